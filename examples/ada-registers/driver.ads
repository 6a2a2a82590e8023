with Board;

package Driver with Preelaborate is
   procedure Start;
   procedure Send (Item : Board.uint16_t);
end Driver;

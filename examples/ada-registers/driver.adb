--  All of package Board is generated.

with Board;        use Board;
with Interfaces.C; use Interfaces.C;

package body Driver is

   procedure Start is
   begin
      CLOCK_GATE := CLOCK_GATE or CLOCK_SERIAL;
      SERIAL.control.bit.divisor := 417;
      SERIAL.control.bit.enable := 1;
   end Start;

   procedure Send (Item : uint16_t) is
   begin
      while SERIAL.status.busy = 1 loop
         null;
      end loop;
      SERIAL.data := Item;
   end Send;

end Driver;

--  The parent of the two bindings to device.h.

with Interfaces.C; use Interfaces.C;

package Device is
   type Kind is (Key, Wheel, Quit) with Convention => C;
   for Kind use (1, 4, 9);

   type Point is record
      X, Y : int;
   end record with Convention => C;

   type Kinds is array (Positive range <>) of Kind;
   Inputs : constant Kinds := (Key, Wheel);  --  GNAT 12 crashes as it reports on this.
end Device;

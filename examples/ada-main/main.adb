with Ada.Text_IO;  use Ada.Text_IO;
with Interfaces.C; use Interfaces.C;
with Sensors;      use Sensors;

procedure Main is
   Place : aliased reading := measure (POSITION);
begin
   move (Place'Access, 10);
   Put_Line ("position:" & Place.position_x'Image & Place.position_y'Image);
   Put_Line ("celsius:" & int (celsius (measure (TEMPERATURE)))'Image);
   Put_Line ("celsius:" & int (celsius (Place))'Image);
exception
   when Constraint_Error =>
      Put_Line ("a position has no temperature");
end Main;

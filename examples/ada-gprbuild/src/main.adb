with Ada.Text_IO; use Ada.Text_IO;
with Span;        use Span;

procedure Main is
begin
   Put_Line ("from" & widest.low'Image & ", of length" & length_of (widest)'Image);
end Main;

with Ada.Exceptions; use Ada.Exceptions;
with Ada.Text_IO;    use Ada.Text_IO;

procedure Catches is
   function Raise_In_C (What : Integer) return Integer with Import, Convention => C;
begin
   for What in 0 .. 4 loop
      begin
         Put_Line ("handled" & Raise_In_C (What)'Image);
      exception
         when E : Program_Error | Constraint_Error =>
            Put_Line (Exception_Name (E) & " " & Exception_Message (E));
      end;
   end loop;
end Catches;

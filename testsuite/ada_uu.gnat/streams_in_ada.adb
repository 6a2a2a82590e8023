--  streams_in_ada write|read FILE

with Ada.Command_Line;      use Ada.Command_Line;
with Ada.Streams.Stream_IO; use Ada.Streams.Stream_IO;
with Interfaces.C;          use Interfaces.C;

procedure Streams_In_Ada is
   type Color is (Red, Green, Blue) with Convention => C;
   for Color use (1, 1000, 2000);
   type Square is array (1 .. 2, 1 .. 2) of short;

   type Plain (Kind : Color) is record
      Initial : char;
      Last    : unsigned_char;
      case Kind is
         when Red =>
            Flag : Boolean;
            Bits : int range -16 .. 15;
            Grid : Square;
         when Green =>
            Real   : double;
            Single : C_float;
            Wide   : long_long;
         when Blue =>
            null;
      end case;
   end record;

   type Defaulted (Kind : Color := Blue) is record
      Rest : Plain (Kind);
   end record;

   File : File_Type;

   procedure Move (Value : Plain) is
      Whole : constant Defaulted := (Value.Kind, Value);
      Copy  : Defaulted;
      Part  : Plain (Value.Kind);
   begin
      if Mode (File) = Out_File then
         Defaulted'Write (Stream (File), Whole);
         Defaulted'Output (Stream (File), Whole);
         Plain'Write (Stream (File), Value);
         Plain'Output (Stream (File), Value);
      else
         Defaulted'Read (Stream (File), Copy);
         pragma Assert (Copy = Whole);
         pragma Assert (Defaulted'Input (Stream (File)) = Whole);
         Plain'Read (Stream (File), Part);
         pragma Assert (Part = Value);
         pragma Assert (Plain'Input (Stream (File)) = Value);
      end if;
   end Move;
begin
   if Argument (1) = "write" then
      Create (File, Out_File, Argument (2));
   else
      Open (File, In_File, Argument (2));
   end if;
   Move ((Red, 'r', 1, True, -9, ((1, -2), (3, 4))));
   Move ((Green, 'g', 2, 1.5, -0.25, -5_000_000_000));
   Move ((Blue, 'b', 255));
   pragma Assert (Mode (File) = Out_File or else End_Of_File (File));
   Close (File);
end Streams_In_Ada;

--  What the generated main asks of C, and a stream whose bytes C can see.

with Ada.Streams; use Ada.Streams;
with Interfaces.C; use Interfaces.C;

package Agreement is

   Size          : constant := 0;
   Alignment     : constant := 1;
   Fill          : constant := 2;
   Verify        : constant := 3;
   Echoed        : constant := 4;
   Compare       : constant := 5;
   Write         : constant := 6;
   Output        : constant := 7;
   Fill_Relative : constant := 8;
   Verify_Relative : constant := 9;
   Prepare_A     : constant := 10;
   Prepare_B     : constant := 11;
   Fill_And_Keep : constant := 12;
   Same_Overlays : constant := 13;
   Defaults      : constant := 14;
   Image         : constant := 15;
   Places        : constant := 16;

   procedure Start (Id : Natural);
   procedure Check (What : String; Holds : Boolean);
   procedure Place (In_C : long; Position, First_Bit, Last_Bit : long);
   procedure Finish;

   function Emptied return access Root_Stream_Type'Class;
   function Rewound return access Root_Stream_Type'Class;

end Agreement;

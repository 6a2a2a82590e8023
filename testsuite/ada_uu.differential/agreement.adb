with Ada.Command_Line; use Ada.Command_Line;
with Ada.Text_IO; use Ada.Text_IO;

package body Agreement is

   Bytes  : Stream_Element_Array (1 .. 2 ** 16) with Export, External_Name => "agreement_bytes";
   Length : long := 0 with Export, External_Name => "agreement_length";
   Is_XDR : C_bool := C_bool (Argument_Count > 0) with Export, External_Name => "agreement_is_xdr";
   Taken  : Stream_Element_Offset := 0;

   Current, Types, Checks, Failures : Natural := 0;

   package Buffers is
      type Buffer is new Root_Stream_Type with null record;
      overriding procedure Read
        (Stream : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
      overriding procedure Write (Stream : in out Buffer; Item : Stream_Element_Array);
   end Buffers;

   package body Buffers is
      overriding procedure Read
        (Stream : in out Buffer; Item : out Stream_Element_Array; Last : out Stream_Element_Offset) is
      begin
         Item := Bytes (Taken + 1 .. Taken + Item'Length);
         Taken := Taken + Item'Length;
         Last := Item'Last;
      end Read;

      overriding procedure Write (Stream : in out Buffer; Item : Stream_Element_Array) is
         Before : constant Stream_Element_Offset := Stream_Element_Offset (Length);
      begin
         Bytes (Before + 1 .. Before + Item'Length) := Item;
         Length := Length + Item'Length;
      end Write;
   end Buffers;

   The_Buffer : aliased Buffers.Buffer;

   function Rewound return access Root_Stream_Type'Class is
   begin
      Taken := 0;
      return The_Buffer'Access;
   end Rewound;

   function Emptied return access Root_Stream_Type'Class is
   begin
      Length := 0;
      return Rewound;
   end Emptied;

   procedure Start (Id : Natural) is
   begin
      Current := Id;
      Types := Types + 1;
   end Start;

   procedure Check (What : String; Holds : Boolean) is
   begin
      Checks := Checks + 1;
      if not Holds then
         Failures := Failures + 1;
         Put_Line ("type" & Current'Image & " disagrees on " & What);
      end if;
   end Check;

   procedure Place (In_C : long; Position, First_Bit, Last_Bit : long) is
   begin
      Check ("a place", In_C = (8 * Position + First_Bit) * 1_000_000 + Last_Bit - First_Bit + 1);
   end Place;

   procedure Finish is
   begin
      Put_Line (Types'Image & " types," & Checks'Image & " checks," & Failures'Image & " failures");
      Set_Exit_Status (if Failures = 0 then Success else Failure);
   end Finish;

end Agreement;

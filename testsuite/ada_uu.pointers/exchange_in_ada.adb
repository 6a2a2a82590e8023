--  exchange_in_ada write|read FILE: the list of exchange.c, with Ada's own attributes.
with Ada.Command_Line;      use Ada.Command_Line;
with Ada.Streams.Stream_IO; use Ada.Streams.Stream_IO;
with Ada.Text_IO;

procedure Exchange_In_Ada is
   type Shorts is array (Positive range <>) of Short_Integer;
   File : File_Type;

   function Text return String is
     (if Boolean'Input (Stream (File)) then '"' & String'Input (Stream (File)) & '"' else "null");

   procedure Print_Item is
      Name  : constant String := Text;
      Alias : constant String := Text;
      Sizes : Shorts (1 .. Integer'Input (Stream (File)));
   begin
      Shorts'Read (Stream (File), Sizes);
      Ada.Text_IO.Put (Name & " " & Alias);
      for Size of Sizes loop
         Ada.Text_IO.Put (" " & Short_Integer'Image (Size));
      end loop;
      Ada.Text_IO.New_Line;
   end Print_Item;

   procedure Put_Text (Value : String) is
   begin
      Boolean'Write (Stream (File), True);
      String'Output (Stream (File), Value);
   end Put_Text;

   Words : constant String := "a bolt";
   More  : Boolean := True;
begin
   if Argument (1) = "read" then
      Open (File, In_File, Argument (2));
      while More loop
         Print_Item;
         Boolean'Read (Stream (File), More);
      end loop;
      pragma Assert (End_Of_File (File));
   else
      Create (File, Out_File, Argument (2));
      Put_Text (Words (3 .. 6));
      Boolean'Write (Stream (File), False);
      Integer'Write (Stream (File), 2);
      Shorts'Write (Stream (File), (8, -300));
      Boolean'Write (Stream (File), True);
      Put_Text (Words (4 .. 1));
      Put_Text ("spare");
      Integer'Write (Stream (File), 0);
      Boolean'Write (Stream (File), False);
   end if;
   Close (File);
end Exchange_In_Ada;

with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Conversion;
with Interfaces;
with System.Storage_Elements;

package body Shown is

   procedure Show (Items : Numbers) is
   begin
      for Item of Items loop
         Put_Line (Item'Image);
      end loop;
   end Show;

   procedure Show (Item : Long_Float) is
      function Bits is new Ada.Unchecked_Conversion (Long_Float, Interfaces.Unsigned_64);
   begin
      Put_Line (Bits (Item)'Image);
   end Show;

   procedure Show (Item : String) is
   begin
      for Byte of Item loop
         Put (Character'Pos (Byte)'Image);
      end loop;
      New_Line;
   end Show;

   procedure Show_Pointer_At (Place : System.Address) is
      Pointer : System.Storage_Elements.Integer_Address with Import, Volatile, Address => Place;
   begin
      Put_Line (Pointer'Image);
   end Show_Pointer_At;

end Shown;

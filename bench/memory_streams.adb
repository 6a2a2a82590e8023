with Ada.IO_Exceptions;
with System.Storage_Elements; use System.Storage_Elements;

package body Memory_Streams is

   function Take (Stream : in out Memory_Stream; Size : size_t) return Address is
   begin
      if Stream.Room - Stream.Moved < Size then
         raise Ada.IO_Exceptions.End_Error;
      end if;
      Stream.Moved := Stream.Moved + Size;
      return Stream.Start + Storage_Offset (Stream.Moved - Size);
   end Take;

   overriding procedure Read
     (Stream : in out Memory_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset)
   is
      Place : constant Address := Take (Stream, Item'Length);
      Bytes : Stream_Element_Array (Item'Range) with Import, Address => Place;
   begin
      Item := Bytes;
      Last := Item'Last;
   end Read;

   overriding procedure Write (Stream : in out Memory_Stream; Item : Stream_Element_Array) is
      Place : constant Address := Take (Stream, Item'Length);
      Bytes : Stream_Element_Array (Item'Range) with Import, Address => Place;
   begin
      Bytes := Item;
   end Write;

end Memory_Streams;

with Ada.Streams;  use Ada.Streams;
with Interfaces.C; use Interfaces.C;
with System;       use System;

package Memory_Streams is

   type Memory_Stream is new Root_Stream_Type with record
      Start       : Address;
      Room, Moved : size_t;
   end record;

   function Over (Start : Address; Room : size_t) return Memory_Stream is
     (Root_Stream_Type with Start, Room, 0);

   overriding procedure Read
     (Stream : in out Memory_Stream; Item : out Stream_Element_Array; Last : out Stream_Element_Offset);
   overriding procedure Write (Stream : in out Memory_Stream; Item : Stream_Element_Array);

end Memory_Streams;

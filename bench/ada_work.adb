with Memory_Streams; use Memory_Streams;

package body Ada_Work is

   type Items is array (size_t range <>) of Item;

   function Equal (From, To : Address; Count, Room : size_t) return size_t is
      A    : Items (1 .. Count) with Import, Address => From;
      B    : Items (1 .. Count) with Import, Address => To;
      Same : size_t := 0;
   begin
      for I in A'Range loop
         Same := Same + Boolean'Pos (A (I) = B (I));
      end loop;
      return Same;
   end Equal;

   function Write (From, To : Address; Count, Room : size_t) return size_t is
      Records : Items (1 .. Count) with Import, Address => From;
      Stream  : aliased Memory_Stream := Over (To, Room);
   begin
      for Each of Records loop
         Item'Write (Stream'Access, Each);
      end loop;
      return Stream.Moved;
   end Write;

   function Read (From, To : Address; Count, Room : size_t) return size_t is
      Records : Items (1 .. Count) with Import, Address => To;
      Stream  : aliased Memory_Stream := Over (From, Room);
   begin
      for Each of Records loop
         Item'Read (Stream'Access, Each);
      end loop;
      return Stream.Moved;
   end Read;

end Ada_Work;

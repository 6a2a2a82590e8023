--  ada_side FROM TO reads shapes, and writes them back at twice the size.

with Ada.Command_Line;      use Ada.Command_Line;
with Ada.Streams.Stream_IO; use Ada.Streams.Stream_IO;
with Ada.Text_IO;
with Interfaces.C;          use Interfaces.C;
with Shapes;                use Shapes;

procedure Ada_Side is
   From, To : File_Type;
   Item     : shape;
begin
   Open (From, In_File, Argument (1));
   Create (To, Out_File, Argument (2));
   while not End_Of_File (From) loop
      shape'Read (Stream (From), Item);
      Ada.Text_IO.Put_Line ("Ada read " & To_Ada (Item.label) & ": " & Item.kind'Image);
      case Item.kind is
         when CIRCLE =>
            Item.radius := 2.0 * Item.radius;
         when RECTANGLE =>
            Item := (RECTANGLE, Item.label, 2 * Item.width, 2 * Item.height);
         when POINT =>
            null;
      end case;
      shape'Write (Stream (To), Item);
   end loop;
   Close (From);
   Close (To);
end Ada_Side;

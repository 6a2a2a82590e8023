--  Package Layer takes its types from Whole.

with Interfaces.C;         use Interfaces.C;
with Interfaces.C.Strings; use Interfaces.C.Strings;
with Layer;                use Layer;
with Whole;                use Whole;

procedure Uses_Whole is
   Name : constant chars_ptr := New_String ("four");
   Seen : int := 0 with Volatile;

   procedure Note (Of_Session : access session; Length : int) with Convention => C;
   procedure Note (Of_Session : access session; Length : int) is
   begin
      Seen := Length;
   end Note;

   Length : constant size_t := width_of (Name);
   E      : aliased event;
   Key    : aliased event := (KEY_UP, key_time => 0, key_code => 2);
   P      : aliased pen;
begin
   visit (open_session (Name), Note'Unrestricted_Access);
   pragma Assert (Seen = 4 and opened = 1 and Length = Strlen (Name) and last_error = 4 and banner = 'w');
   pragma Assert (sum (1, 41.0) = 42 and SUM_2 = -1);

   next_event (E'Access);
   pragma Assert (head (E).time = 1234);
   P.width := 1;
   increment (P.width'Access);
   pragma Assert (P.width = 2);

   P.colour := FAVOURITE;
   P.style := BOLD or WIDE;
   P.letter := wchar_t'Val (65);
   pragma Assert (P.colour'Image = "GREEN" and LIMIT = 8 and LETTER = char'('q'));

   pragma Assert (code_of (Key'Access) = 2 and then shifted ((1, 2)) = point'(2, 3));
   pragma Assert (ticket'(tag => KEY_DOWN, pressed => Key).pressed.tag = KEY_UP);
end Uses_Whole;

with Interfaces.C;         use Interfaces.C;
with Interfaces.C.Strings; use Interfaces.C.Strings;
with System;               use System;
with Wrapped;              use Wrapped;

procedure Uses_Wrapped is
   Items : aliased stack := filled (7);
   Row   : aliased int_Array_8 := (3, 4, others => 0);
   Minus : constant int := echo (-5);
begin
   pragma Assert (Items.items (0) = 7 and then push (Items'Access, 8) = 8);
   pragma Assert (shove (Items'Access, -9) = -9 and then SWAP_IN (Items'Access, item => 1) = 1);
   pop (s => Items'Access, n => 1);
   pragma Assert (TOP_OF (Items'Access) = 3 and is_positive (Items'Access, 2) = 0);
   clear (Items'Access);
   pragma Assert (Items.top = 0 and WITH_TOP (6).top = 6 and low_byte (200) = 200);
   pragma Assert (apply (double_it'Access, Row (0)'Access) = 8);

   pragma Assert (FIRST_SLOT = 34 and FIRST_SLOT_2 = 32 and TITLE = "abc" and NO_HOOK /= null);
   last_error_Access.all := 11;
   pragma Assert (last_error = 11 and all_rights = BOTH);
   pragma Assert (echo (F_ONE or F_TWO) = 3 and (echo (7) and not F_TWO) = 5);
   pragma Assert (echo (Flags_To_int (F_TOP or F_ONE)) = int'First + 1);

   pragma Assert (To_Ada (SETTINGS_INIT.name) = "ab" and SETTINGS_INIT.low = 5 and SETTINGS_INIT.high = 300);
   pragma Assert (SETTINGS_INIT.pairs (0).b = 2 and SETTINGS_INIT.pairs (1) = (3, 0));
   pragma Assert (SETTINGS_INIT.ratio.ratio = 0.5 and SETTINGS_INIT.visit = null);
   pragma Assert (SPARSE.pairs (1).b = -2 and SPARSE.high = 7 and SPARSE.low = 0);
   pragma Assert (WITH_VISITOR.visit (item => 4, context => Null_Address) = 8);

   pragma Assert (add_words (1, -1) = -1 and add_words (1, Minus) = -5);
   pragma Assert (add_words (8, 1, 2, 3, 4, 5, 6, 7, long (Minus)) = 23);
   pragma Assert (add_mixed (New_String ("idsd"), -1, 0.5, Variadic_Word (New_String ("A")), 0.25) = 64.75);

   pragma Assert (maybe'Address = Null_Address);
   stop (0);
end Uses_Wrapped;

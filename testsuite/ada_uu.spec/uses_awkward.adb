--  The generated names, which programs depend on.

with Awkward;      use Awkward;
with Interfaces.C; use Interfaces.C;

procedure Uses_Awkward is
   M : constant mixed := make_mixed;
   H : aliased holder (c_END);
   R : begun;
begin
   pragma Assert (M.code = 16#102# and M.big (1) = 4 and M.native.value = 5);
   pragma Assert (renamed (H'Access) = -3 and FINISH = c_END and kind'Enum_Rep (KIND_2) = 7);
   pragma Assert (d_u00e9_j_u00e0 ((discr => 0, a => 6)) = 6);
   pragma Assert (snug_sum ((d => 0, wide => 100, narrow => 20, one => char'Val (3))) = 123);
   R.c_type := 1;
   R.caf_u00e9 := 2;
   R.c_begin := 3;
   R.second.letter := 'q';
   pragma Assert (R.c_is and stray in kind);
end Uses_Awkward;

--  Ada's side of confirm.tcl.

with System;

package Shown is
   type Numbers is array (Positive range <>) of Long_Long_Long_Integer;
   procedure Show (Items : Numbers);
   procedure Show (Item : Long_Float);
   procedure Show (Item : String);
   procedure Show_Pointer_At (Place : System.Address);
end Shown;

with Ada_Work;
with Shapes;

--  C reaches these by GNAT's own names, such as in_ada__of_scalars__equal.

package In_Ada is
   package Of_Scalars is new Ada_Work (Shapes.scalars);
   package Of_Adjoining is new Ada_Work (Shapes.adjoining);
   package Of_Bits is new Ada_Work (Shapes.bits);
   package Of_Array is new Ada_Work (Shapes.c_array);
   package Of_Nested is new Ada_Work (Shapes.nested);
end In_Ada;

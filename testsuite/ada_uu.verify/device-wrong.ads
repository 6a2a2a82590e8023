--  Each comment has the tag of a finding at its line.

with System;

package Device.Wrong is
   type Key_Events is record  --  size
      Time    : unsigned;
      Pressed : Boolean;  --  width
      Repeat  : Boolean;  --  place
      Text    : System.Address;  --  place
   end record with Convention => C;

   type Event (Kind : Device.Kind := Quit) is record  --  size
      case Kind is
         when Key   => Key  : Key_Events;
         when Quit  => Turn : C_float;  --  choices
         when Wheel => null;
      end case;
   end record with Convention => C;

   type Cell (Letter : char := 'n') is record
      case Letter is
         when 'n'    => Number : int;  --  choices
         when others => Real   : double;  --  choices
      end case;
   end record with Unchecked_Union, Convention => C;

   type Point_T is record  --  alignment
      Both : long_long;  --  width
   end record with Convention => C;

   type Words is array (1 .. 1) of int;
   type Box is record  --  uncovered
      Top     : int;  --  place
      Left    : int;  --  place
      Size    : Words;  --  width
      Is_Open : Boolean;
      Depth   : unsigned range 0 .. 63;  --  width
   end record with Convention => C, Size => 28 * 8;
   for Box use record
      Top     at 0 range 0 .. 31;
      Left    at 4 range 0 .. 31;
      Size    at 8 range 0 .. 31;
      Is_Open at 16 range 0 .. 0;
      Depth   at 16 range 1 .. 6;
   end record;

   type Header is record
      Port    : unsigned_short;  --  byte-order
      Version : unsigned_char range 0 .. 15;  --  place
      Length  : unsigned_char range 0 .. 15;  --  place
      Rest    : unsigned_char;
   end record with Alignment => 2;
   for Header use record
      Port    at 0 range 0 .. 15;
      Version at 2 range 0 .. 3;
      Length  at 2 range 4 .. 7;
      Rest    at 3 range 0 .. 7;
   end record;

   Inputs : constant Kinds := (Key, Wheel);  --  As in the parent.
end Device.Wrong;

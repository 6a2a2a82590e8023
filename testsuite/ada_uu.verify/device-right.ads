--  Each record agrees with device.h, though it groups or names things in its own way.

with System;

package Device.Right is
   type Key_Events is record
      Time_Stamp : unsigned;
      Pressed    : int;
      Repeat     : Boolean;
      Spare      : char_array (1 .. 7);
      Text       : System.Address;
   end record with Convention => C;

   type Event (Kind : Device.Kind := Quit) is record
      case Kind is
         when Key    => Key  : Key_Events;
         when Wheel  => Turn : C_float;
         when others => null;
      end case;
   end record with Convention => C;

   type Cell (Letter : char := 'n') is record
      case Letter is
         when 'n' | char'Val (16#E9#) => Number : int;
         when others                  => Real   : double;
      end case;
   end record with Unchecked_Union, Convention => C;

   type Any (Selector : Boolean := False) is record
      case Selector is
         when False => Keyboard : Key_Events;
         when True  => Raw      : char_array (1 .. 32);
      end case;
   end record with Unchecked_Union, Convention => C;

   type Box is private;

   type Header is record
      Port            : unsigned_short;
      Version, Length : unsigned_char range 0 .. 15;
      Rest            : unsigned_char;
   end record with Alignment => 2, Bit_Order => System.High_Order_First, Scalar_Storage_Order => System.High_Order_First;
   for Header use record
      Port    at 0 range 0 .. 15;
      Version at 2 range 0 .. 3;
      Length  at 2 range 4 .. 7;
      Rest    at 3 range 0 .. 7;
   end record;

   type Points is array (long range <>) of Point;
   type List (Count : long) is record
      Items : Points (1 .. Count);
   end record with Convention => C;

   type Words is array (1 .. 4) of int;
   type Either (Is_Long : Boolean := False) is record
      case Is_Long is
         when False => IPv4 : int;
         when True  => IPv6 : Words;
      end case;
   end record with Unchecked_Union, Convention => C;
   type Address is record
      IPv4 : Either;
   end record with Convention => C;

   type Handle is limited null record;

   package Thick is
      type Header is tagged record
         Name : String (1 .. 9);
      end record;
   end Thick;

   procedure Needs_A_Body;
private
   type Box is record
      Corner            : Point;
      Width, Height     : short;
      Is_Shown, Is_Dark : Boolean;
      State             : unsigned_char;
   end record with Convention => C, Size => 28 * 8, Alignment => 4;
   for Box use record
      Corner   at 0 range 0 .. 63;
      Width    at 8 range 0 .. 15;
      Height   at 10 range 0 .. 15;
      Is_Shown at 12 range 0 .. 0;
      Is_Dark  at 12 range 1 .. 1;
      State    at 16 range 0 .. 7;
   end record;
end Device.Right;

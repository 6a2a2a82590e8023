--  GNAT's "=", 'Write and 'Read over many records, as the work of contenders.h.

with Interfaces.C; use Interfaces.C;
with System;       use System;

generic
   type Item is private;
package Ada_Work is
   function Equal (From, To : Address; Count, Room : size_t) return size_t with Convention => C;
   function Write (From, To : Address; Count, Room : size_t) return size_t with Convention => C;
   function Read (From, To : Address; Count, Room : size_t) return size_t with Convention => C;
end Ada_Work;

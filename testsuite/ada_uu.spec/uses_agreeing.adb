--  With an argument, it was bound for XDR and tries only that.

with Ada.Command_Line;
with Ada.IO_Exceptions;
with Ada.Streams;                 use Ada.Streams;
with Ada.Streams.Storage.Bounded; use Ada.Streams.Storage.Bounded;
with Agreeing;                    use Agreeing;
with Interfaces.C;                use Interfaces.C;
with Interfaces.C.Strings;        use Interfaces.C.Strings;
with System;                      use System;

procedure Uses_Agreeing is
   Is_XDR : constant Boolean := Ada.Command_Line.Argument_Count > 0;
   Wire   : Stream_Element_Array (1 .. 64) with Import, Volatile, External_Name => "wire";
   S      : aliased Stream_Type (64);
   Tiny   : aliased Stream_Type (1);

   --  Whether S holds just what C wrote. It still does afterwards.
   function Is_As_In_C (Size : Agreeing.size_t) return Boolean is
      Bytes : Stream_Element_Array (1 .. S.Element_Count);
      Last  : Stream_Element_Offset;
   begin
      S.Read (Bytes, Last);
      S.Write (Bytes);
      return Size > 0 and Bytes = Wire (1 .. Stream_Element_Offset (Size));
   end Is_As_In_C;

   H    : aliased constant holder := ('b', (1, 2), ((3, 4), (5, 6)), (7, 8));
   Back : holder;
   W, V : aliased word;
begin
   holder'Write (S'Access, H);
   pragma Assert (Is_As_In_C (c_writes_holder (H'Access, C_bool (Is_XDR))) and S.Element_Count = 9);
   holder'Read (S'Access, Back);
   pragma Assert (Back = H and Back.many (1).ignored = 77 and Back.frame.c_body = 8);
   if Is_XDR then
      return;
   end if;
   pragma Assert (Back.many = H.many and loose'(1, 0) /= (2, 0));

   begin
      loose'Write (S'Access, (-1, 0));
      raise Program_Error;
   exception
      when Constraint_Error => null;
   end;
   begin
      loose'Read (S'Access, Back.one);
      raise Program_Error;
   exception
      when Ada.IO_Exceptions.End_Error => null;
   end;
   begin
      loose'Write (Tiny'Access, (1, 0));
      raise Program_Error;
   exception
      when Constraint_Error => null;  --  the stream's own
   end;
   begin
      holds_bare'Write (S'Access, (1, (1, 2.5)));
      raise Constraint_Error;
   exception
      when Program_Error => S.Clear;
   end;

   pragma Assert (To_Ada (W.text) = "hi" and Value (W.name) = """x""" & ASCII.LF);
   pragma Assert (W.data = Null_Address and Boolean (W.is_set));
   W := (3, "abcdefghijklmnop", others => <>);
   V := (3, "abc-------------", others => <>);
   pragma Assert (W = V and W /= (3, "abd-------------", others => <>));
   word'Write (S'Access, W);
   pragma Assert (Is_As_In_C (c_writes_word (V'Access)));
   V := (0, others => <>);
   word'Read (S'Access, V);
   pragma Assert (V = W);
   V := (0, others => <>);
   pragma Assert (Boolean (c_reads_word (V'Access)) and then V = W);
   S.Write ((1 => 17, 2 .. 40 => 0));
   begin
      word'Read (S'Access, V);
      raise Program_Error;
   exception
      when Constraint_Error => pragma Assert (V = W); S.Clear;
   end;

   declare
      A : aliased constant samples := (2, 5, (1.5, 2.5));
      B : aliased constant message := (3, 'f', "xyz");
      P : aliased constant packet := (2, 'k', (8, 9));

      New_A   : aliased samples := (2, 0, (0.0, 0.0));
      New_B   : constant access message := new message'(3, '-', "---");
      New_P   : aliased packet := (2, '-', (0, 0));
      Short_P : aliased packet := (1, '-', (1 => 0));
      Last    : Stream_Element_Offset;

      function C_Inputs (Into : access packet) return Boolean is
        (Boolean (c_inputs_tails (Agreeing.size_t (Last), New_A'Access, New_B, Into)));
   begin
      samples'Output (S'Access, A);
      message'Output (S'Access, B);
      packet'Output (S'Access, P);
      S.Read (Wire, Last);
      pragma Assert (C_Inputs (New_P'Access) and then (New_A = A and New_B.all = B and New_P = P));
      pragma Assert (not C_Inputs (Short_P'Access) and then Short_P = (1, '-', (1 => 0)));

      samples'Output (S'Access, A);
      message'Output (S'Access, B);
      packet'Output (S'Access, P);
      pragma Assert (Is_As_In_C (c_outputs_tails (A'Access, B'Access, P'Access)));
      pragma Assert (samples'Input (S'Access) = A);
      message'Read (S'Access, New_B.all);
      pragma Assert (New_B.all = B and then packet'Input (S'Access) = P);
   end;

   declare
      Both : two_parts;
   begin
      S.Clear;
      int'Write (S'Access, 1);
      int'Write (S'Access, 10);
      int'Write (S'Access, 20);
      two_parts'Read (S'Access, Both);
      pragma Assert (Both.first = 10 and Both.b.inner.k = 7 and Both.b.inner.number = 20);
   end;

   declare
      Bell  : constant box_Access := ring_soon;
      Twice : constant box := doubled (1, (2, 3, 4));
   begin
      while Bell.ready = 0 loop
         null;
      end loop;
      pragma Assert (Twice.k = 3 and Twice.ready = 6 and Twice.users = 8);
   end;
   pragma Assert (plus ((0, 1_000), H, 200.0, 30) = 1_235);
end Uses_Agreeing;

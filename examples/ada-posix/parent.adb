--  Waits for a child's message with select, and for its end with waitpid. All of package Posix is
--  generated. Ada ignores case, so the macro FD_SET is FD_SET_2, after the type fd_set.

with Ada.Text_IO;  use Ada.Text_IO;
with Interfaces.C; use Interfaces.C;
with Posix;        use Posix;

procedure Parent is
   Ends     : array (0 .. 1) of aliased int;
   Readable : aliased fd_set;
   Patience : aliased timeval := (tv_sec => 60, tv_usec => 0);
   Message  : String := "-----";
   Child    : int;
   Status   : aliased int;

   procedure Require (Holds : Boolean) is
   begin
      if not Holds then
         raise Device_Error with "errno is" & errno'Image;
      end if;
   end Require;
begin
   Require (pipe (Ends (0)'Access) = 0);
   Child := fork;
   Require (Child >= 0);
   if Child = 0 then
      Message := "hello";
      Exit_Now (int (write (Ends (1), Message'Address, Message'Length)));
   end if;

   FD_ZERO (Readable'Access);
   FD_SET_2 (Ends (0), Readable'Access);
   Require (c_select (Ends (0) + 1, Readable'Access, null, null, Patience'Access) = 1);
   if FD_ISSET (Ends (0), Readable'Access) then
      Require (read (Ends (0), Message'Address, Message'Length) = Message'Length);
      Put_Line ("read " & Message);
   end if;

   Require (waitpid (Child, Status'Access, WUNTRACED or WCONTINUED) = Child);
   if WIFEXITED (Status) then
      Put_Line ("exit status" & WEXITSTATUS (Status)'Image);
   end if;
   Require (waitpid (Child, Status'Access, WNOHANG) = -1);
   Put_Line ("no child is left: " & Boolean'Image (errno = ECHILD));
end Parent;

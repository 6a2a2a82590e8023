--  Waits on a pipe with epoll. All of package Linux is generated.

with Ada.Text_IO;  use Ada.Text_IO;
with Interfaces.C; use Interfaces.C;
with Linux;        use Linux;

procedure Wait is
   Ends    : array (0 .. 1) of aliased int;
   Poller  : constant int := epoll_create1 (EPOLL_CLOEXEC);
   Event   : aliased epoll_event;
   Message : String := "hello";

   procedure Require (Holds : Boolean) is
   begin
      if not Holds then
         raise Device_Error;
      end if;
   end Require;
begin
   Require (Poller >= 0 and then pipe (Ends (0)'Access) = 0);
   Event := (events => EPOLLIN or EPOLLET, data => (kind => ADA_EPOLL_FD, fd => Ends (0)));
   Require (epoll_ctl (Poller, EPOLL_CTL_ADD, Ends (0), Event'Access) = 0);
   Put_Line ("ready before the write:" & epoll_wait (Poller, Event'Access, 1, 0)'Image);

   Require (write (Ends (1), Message'Address, Message'Length) = Message'Length);
   Message := "-----";
   Event.data.fd := -1;
   Put_Line ("ready after it:" & epoll_wait (Poller, Event'Access, 1, 5_000)'Image);
   Require ((Event.events and EPOLLIN) /= 0);
   Require (read (Event.data.fd, Message'Address, Message'Length) = Message'Length);
   Put_Line ("read " & Message);
end Wait;

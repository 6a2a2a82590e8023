--  Pushes three events into SDL's queue and polls them. All of package SDL is generated.

with Ada.Text_IO;          use Ada.Text_IO;
with Interfaces.C;         use Interfaces.C;
with Interfaces.C.Strings; use Interfaces.C.Strings;
with SDL;                  use SDL;

procedure Events is
   Event : aliased SDL_Event;

   procedure Push (Given : SDL_Event) is
   begin
      Event := Given;
      if SDL_PushEvent (Event'Access) /= 1 then
         raise Program_Error with Value (SDL_GetError);
      end if;
   end Push;

   Key   : SDL_Event (SDL_KEYDOWN);
   Wheel : SDL_Event (SDL_MOUSEWHEEL);
begin
   if SDL_Init (SDL_INIT_VIDEO or SDL_INIT_EVENTS) /= 0 then
      raise Program_Error with Value (SDL_GetError);
   end if;
   Key.key_keysym := (SDL_SCANCODE_RETURN, SDLK_RETURN, KMOD_LSHIFT or KMOD_LCTRL, 0);
   Wheel.wheel_y := -3;
   Push (Key);
   Push (Wheel);
   Push ((c_type => SDL_QUIT, quit_timestamp => 0));

   while SDL_PollEvent (Event'Access) = 1 loop
      case Event.c_type is
         when SDL_KEYDOWN =>
            Put_Line ("key " & Value (SDL_GetKeyName (Event.key_keysym.sym))
                      & (if (Event.key_keysym.c_mod and KMOD_SHIFT) /= 0 then " with shift" else ""));
         when SDL_MOUSEWHEEL =>
            Put_Line ("wheel " & Event.wheel_y'Image);
         when SDL_QUIT =>
            Put_Line ("quit" & (if common (Event).timestamp <= SDL_GetTicks then " in time" else ""));
         when others =>
            null;
      end case;
   end loop;

   --  C's SDL_Quit differs from SDL_QUIT only in case.
   SDL_Quit_2;
end Events;

--  Calls a Lua function, and catches a Lua error. In C, lua_pcall, lua_pop, lua_tointeger,
--  lua_tostring and luaL_dostring are macros. All of package Lua is generated.

with Ada.Text_IO;          use Ada.Text_IO;
with Interfaces.C;         use Interfaces.C;
with Interfaces.C.Strings; use Interfaces.C.Strings;
with Lua;                  use Lua;

procedure Script is
   State : constant lua_State_Access := luaL_newstate;
   Name  : constant chars_ptr := New_String ("half");
   Text  : constant chars_ptr :=
     New_String ("function half (n) if n % 2 == 1 then error ('odd', 0) end return n // 2 end");

   procedure Halve (Number : lua_Integer) is
   begin
      if lua_getglobal (State, Name) = LUA_TFUNCTION then
         lua_pushinteger (State, Number);
         if lua_pcall (State, 1, 1, 0) = LUA_OK then
            Put_Line ("half of" & Number'Image & " is" & lua_tointeger (State, -1)'Image);
         else
            Put_Line ("error: " & Value (lua_tostring (State, -1)));
         end if;
      end if;
      lua_pop (State, 1);
   end Halve;
begin
   luaL_openlibs (State);
   if luaL_dostring (State, Text) = 0 then
      Halve (42);
      Halve (7);
   end if;
   Put_Line ("left on the stack:" & lua_gettop (State)'Image);
   lua_close (State);
end Script;

# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union
LUA = lua5.4
CFLAGS = $(shell pkg-config --cflags $(LUA))

run: script
	./script

lua.ads:
	$(CC) $(PLUGIN) $(CFLAGS) $(OPTION)-ada-spec=$@ $(OPTION)-ada-spec-wrappers=wrappers.c \
	  $(OPTION)-ada-spec-from='lua*.h' $(OPTION)-ada-spec-from=lauxlib.h \
	  -include lauxlib.h -include lualib.h -fsyntax-only -x c /dev/null

wrappers.c: lua.ads ;

script: script.adb lua.ads wrappers.o
	gnatmake -q script.adb -largs wrappers.o $(shell pkg-config --libs $(LUA))

.PHONY: run

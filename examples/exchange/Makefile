# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union

run: c_side ada_side
	./c_side write from_c.bin
	./ada_side from_c.bin from_ada.bin
	./c_side read from_ada.bin

c_side: c_side.c shape.h
	$(CC) $(PLUGIN) $(OPTION)-ada-spec=shapes.ads -Wall -Wextra c_side.c -o $@

ada_side: ada_side.adb c_side
	gnatmake -q ada_side.adb

.PHONY: run

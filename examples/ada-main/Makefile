# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union

run: main
	./main

reading.o: reading.c reading.h
	$(CC) $(PLUGIN) $(OPTION)-ada-spec=sensors.ads $(OPTION)-check -Wall -Wextra -c reading.c

main: main.adb reading.o
	gnatmake -q -f main.adb -largs reading.o

.PHONY: run

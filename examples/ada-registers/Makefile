# "make" compiles a driver for a bare run time against the installed plugin, as far as assembly.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union

driver.s: driver.adb driver.ads board.ads gnat.adc
	gnatmake -q -c -u -gnatwa board.ads
	gnatmake -q -c -u -O2 -S driver.adb

board.ads: board.h
	$(CC) $(PLUGIN) $(OPTION)-ada-spec=$@ $(OPTION)-ada-spec-from=board.h $(OPTION)-ada-spec-bare \
	  -fsyntax-only -x c board.h

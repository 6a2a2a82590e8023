# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union
HEADERS = errno*.h sys/select.h sys/wait.h bits/waitflags.h unistd.h

run: parent
	./parent

posix.ads: posix.h
	$(CC) $(PLUGIN) $(OPTION)-ada-spec=$@ $(OPTION)-ada-spec-wrappers=wrappers.c \
	  $(HEADERS:%=$(OPTION)-ada-spec-from=%) $(OPTION)-ada-spec-rename=_exit:Exit_Now -fsyntax-only -x c posix.h

wrappers.c: posix.ads ;

wrappers.o: wrappers.c
	$(CC) $(filter -I%,$(PLUGIN)) -c wrappers.c

parent: parent.adb posix.ads wrappers.o
	gnatmake -q parent.adb -largs wrappers.o

.PHONY: run

# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union

run: wait
	./wait

linux.ads:
	$(CC) $(PLUGIN) $(OPTION)-ada-spec=$@ $(OPTION)-ada-spec-from='*epoll.h' \
	  $(OPTION)-ada-spec-from=unistd.h -include unistd.h -include ada/annotate/epoll.h -fsyntax-only -x c /dev/null

wait: wait.adb linux.ads
	gnatmake -q wait.adb

.PHONY: run

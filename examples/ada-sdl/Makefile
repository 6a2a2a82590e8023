# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union

run: events
	SDL_VIDEODRIVER=dummy ./events

sdl.ads:
	$(CC) $(PLUGIN) $(OPTION)-ada-spec=$@ $(OPTION)-ada-spec-from='SDL2/*' \
	  -DSDL_DISABLE_IMMINTRIN_H -include SDL2/SDL.h -include ada/annotate/sdl2.h -fsyntax-only -x c /dev/null

events: events.adb sdl.ads
	gnatmake -q events.adb -largs -lSDL2

.PHONY: run

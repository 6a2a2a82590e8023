# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union

run: outline
	./outline sample.yaml

yaml.ads:
	$(CC) $(PLUGIN) $(OPTION)-ada-spec=$@ $(OPTION)-ada-spec-from='yaml.h' \
	  $(OPTION)-ada-spec-from=stdio.h -include ada/annotate/yaml.h -fsyntax-only -x c /dev/null

outline: outline.adb yaml.ads
	gnatmake -q outline.adb -largs -lyaml

.PHONY: run

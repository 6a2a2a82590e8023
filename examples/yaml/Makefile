# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union

run: outline
	./outline sample.yaml

# outline.c knows nothing of the plugin.
outline: outline.c
	$(CC) $(PLUGIN) -include ada/annotate/yaml.h $(OPTION)-check -Wall -Wextra outline.c -lyaml -o $@

.PHONY: run

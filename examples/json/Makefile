# "make" builds this example against the installed plugin, and runs it.
CC = gcc
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)

run: document
	./document sample.json sample.bin

document: document.c annotations.h
	$(CC) $(PLUGIN) -Wall -Wextra document.c -lyajl -o $@

.PHONY: run

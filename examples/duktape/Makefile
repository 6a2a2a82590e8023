# Checks Duktape, a JavaScript engine of 100,000 lines, with no edit. Debian's duktape-dev has its source.
DUKTAPE = /usr/share/duktape
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)
OPTION = -fplugin-arg-ada_unchecked_union-
CHECKS = $(OPTION)annotations=annotations.h $(OPTION)check
CFLAGS = -O1

test: run
	./run values.js objects.js

run: run.c duktape.o
	$(CC) $(CFLAGS) -I$(DUKTAPE) -o $@ $^ -lm

duktape.o: $(DUKTAPE)/duktape.c annotations.h
	$(CC) $(CFLAGS) $(PLUGIN) $(CHECKS) -c -o $@ $<

.PHONY: test

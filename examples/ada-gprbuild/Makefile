# "make" builds this example against the installed plugin, and runs it.
PLUGIN = $(shell pkg-config --cflags ada-unchecked-union)

run: binding
	gprbuild -q -p -P spans.gpr -XADA_UNIONS_INCLUDES="$(filter -I%,$(PLUGIN))"
	obj/main

binding:
	gprbuild -q -p -P binding.gpr -XADA_UNIONS_CFLAGS="$(PLUGIN)"

.PHONY: binding run

#!/bin/sh
# What records.sh and trees.sh share.

# Every loop starts a cache line, so that where the linker puts it does not decide a ratio.
tuning='-O2 -falign-functions=64 -falign-loops=64'

# shellcheck disable=SC2086 # lists of words
build() {
  $CC $tuning -Wall -Wextra -Werror -I"$TOP/include" -I"$TOP/testsuite/lib" -I. "$@"
}

# build_rpc NAME SOURCE: compiles rpcgen's code for bench/NAME.x, and SOURCE that calls it.
build_rpc() {
  cp "$TOP/bench/$1.x" .
  rm -f "$1.h" "$1_xdr.c"
  rpcgen "$1.x"
  build -I"$(pkg-config --variable=includedir libtirpc)/tirpc" -Wno-unused -c "$2" "$1_xdr.c"
}

# Runs a command under callgrind. Its dumps come in pairs, ours first, and each pair is a line.
count_instructions() {
  rm -f counts.out*
  LD_BIND_NOW=1 valgrind -q --tool=callgrind --callgrind-out-file=counts.out "$@"
  dump=1
  while [ -f "counts.out.$dump" ]; do
    sed -n 's/^desc: Trigger: Client Request: //p; s/^summary: //p' "counts.out.$dump"
    dump=$((dump + 1))
  done | paste -d '|' - - - -
}

#!/bin/sh
# records.sh RECORDS: builds the contenders at -O2 in the current directory, and prints their ratios.
set -eu
records=$1
option=-fplugin-arg-ada_unchecked_union

# Every loop starts a cache line, so that where the linker puts it does not decide a ratio.
tuning='-O2 -falign-functions=64 -falign-loops=64'

# shellcheck disable=SC2086 # lists of words
build() {
  $CC $tuning -Wall -Wextra -Werror -I"$TOP/include" -I"$TOP/testsuite/lib" -I. "$@"
}

bench=$TOP/bench
cp "$bench/records.x" .
rm -f records.h records_xdr.c
rpcgen records.x
rpc_flags=-I$(pkg-config --variable=includedir libtirpc)/tirpc
build "$PLUGIN" "$option-ada-spec=shapes.ads" -c "$bench/plugin.c"
build -c "$bench/hand_values.c" "$bench/hand_hashes.c" "$bench/hand_streams.c" "$bench/records.c"
build "$rpc_flags" -Wno-unused -c "$bench/rpc.c" records_xdr.c
# shellcheck disable=SC2086
gnatmake -q -c -gnatws -gnatn -I. "$bench/in_ada.ads" -cargs $tuning
gnatbind -n -static -I"$bench" in_ada.ali
gnatlink in_ada.ali -o records plugin.o hand_values.o hand_hashes.o hand_streams.o records.o rpc.o records_xdr.o \
  -ltirpc

./records time "$records" >times.txt
./records time 30000 | sed -n 's/|predictable|/|cached|/p' >>times.txt
rm -f counts.*
LD_BIND_NOW=1 valgrind -q --tool=callgrind --callgrind-out-file=counts.out ./records count 6000

# The dumps come in pairs, ours first.
dump=1
while [ -f "counts.out.$dump" ]; do
  sed -n 's/^desc: Trigger: Client Request: //p; s/^summary: //p' "counts.out.$dump"
  dump=$((dump + 1))
done | paste -d '|' - - - - >counts.txt

awk -F '|' '
  FILENAME == "counts.txt" { instructions[$1, $2, $3] = $4 / $8; next }
  !($1 in seen) { seen[$1]; works[++work_count] = $1 }
  !(($1, $2) in seen) { seen[$1, $2]; shapes[$1, ++shape_count[$1]] = $2 }
  { time[$1, $2, $3] = $4 }
  END {
    print "| Work / against | Shape | Predictable | Random | In cache | Instructions |"
    print "|---|---|---|---|---|---|"
    for (i = 1; i <= work_count; i++)
      for (j = 1; j <= shape_count[works[i]]; j++) {
        key = works[i] SUBSEP shapes[works[i], j]
        count = instructions[key, "predictable"]
        printf "| %s | %s | %.2f | %.2f | %.2f | %.*f |\n", works[i], shapes[works[i], j],
          time[key, "predictable"], time[key, "random"], time[key, "cached"], count < 0.01 ? 3 : 2, count
      }
  }' counts.txt times.txt

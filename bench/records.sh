#!/bin/sh
# records.sh RECORDS: builds the contenders at -O2 in the current directory, and prints their ratios.
set -eu
records=$1
option=-fplugin-arg-ada_unchecked_union

bench=$TOP/bench
# shellcheck source=bench/common.sh
. "$bench/common.sh"

build "$PLUGIN" "$option-ada-spec=shapes.ads" -c "$bench/plugin.c"
build -c "$bench/hand_values.c" "$bench/hand_hashes.c" "$bench/hand_streams.c" "$bench/records.c"
build_rpc records "$bench/rpc.c"
# shellcheck disable=SC2086
gnatmake -q -c -gnatws -gnatn -I. "$bench/in_ada.ads" -cargs $tuning
gnatbind -n -static -I"$bench" in_ada.ali
gnatlink in_ada.ali -o records plugin.o hand_values.o hand_hashes.o hand_streams.o records.o rpc.o records_xdr.o \
  -ltirpc

./records time "$records" >times.txt
./records time 30000 | sed -n 's/|predictable|/|cached|/p' >>times.txt
count_instructions ./records count 6000 >counts.txt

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

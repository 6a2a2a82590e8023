#!/bin/sh
# trees.sh NODES: as records.sh, for the operations on a tree with strings.
set -eu
bench=$TOP/bench
# shellcheck source=bench/common.sh
. "$bench/common.sh"

build "$PLUGIN" -c "$bench/tree_plugin.c"
build -c "$bench/tree_values.c" "$bench/tree_streams.c" "$bench/tree_image.c" "$bench/trees.c"
build_rpc rpc_tree "$bench/tree_rpc.c"
build -o trees trees.o tree_plugin.o tree_values.o tree_streams.o tree_image.o tree_rpc.o rpc_tree_xdr.o -ltirpc

./trees time "$1" >times.txt
count_instructions ./trees count 6000 >counts.txt
awk -F '|' '
  BEGIN { print "| On a tree / against | Time | Instructions |\n|---|---|---|" }
  FILENAME == "counts.txt" { instructions[$1] = $2 / $4; next }
  { printf "| %s | %.2f | %.2f |\n", $1, $2, instructions[$1] }' counts.txt times.txt

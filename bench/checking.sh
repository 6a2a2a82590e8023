#!/bin/sh
# checking.sh ROUNDS: prints what the warnings, `check`, the sanitizer and ASan cost on Duktape. One
# round only shows that this works, and does not optimize.
set -eu
rounds=$1
level=-O2
[ "$rounds" -gt 1 ] || level=-O0
option=-fplugin-arg-ada_unchecked_union
duktape=/usr/share/duktape
example=$TOP/examples/duktape
scripts="$example/objects.js $example/values.js"
annotated="$PLUGIN -I$TOP/include $option-annotations=$example/annotations.h"
builds='plain warn=all check sanitize sanitize=all ASan'

flags_for() {
  case $1 in
  warn=all) echo "$annotated $option-$1 -w" ;;
  check | sanitize) echo "$annotated $option-$1" ;;
  sanitize=all) echo "$PLUGIN $option-$1 $option-suppress=punning.txt" ;;
  ASan) echo -fsanitize=address ;;
  esac
}

$CC -O2 "$TOP/bench/cost.c" -o cost
echo type:duk_double_union >punning.txt

# Each line of figures.txt is a build, what was measured, and the figure.
# shellcheck disable=SC2046,SC2086 # lists of words
for build in $builds; do
  echo "$build compile $(./cost $CC $level $(flags_for "$build") -c $duktape/duktape.c -o duktape.o)"
  echo "$build size $(size duktape.o | awk 'NR == 2 { print $1 + $2 }')"
  $CC $level $(flags_for "$build") -I$duktape "$example/run.c" "$TOP/bench/stopped_clock.c" \
    duktape.o -lm -o "duktape-$build"
  "./duktape-$build" $scripts >"printed-$build.txt"
  cmp printed-plain.txt "printed-$build.txt" >&2
  [ "$build" = ASan ] && continue # Valgrind cannot run it.
  valgrind -q --tool=callgrind --callgrind-out-file=duktape.out "./duktape-$build" $scripts >/dev/null
  echo "$build instructions $(sed -n 's/^summary: //p' duktape.out)"
done >figures.txt

# shellcheck disable=SC2086
for _ in $(seq $((rounds * rounds))); do
  for build in $builds; do
    echo "$build time $(./cost "./duktape-$build" $scripts $scripts $scripts $scripts | tail -n 1)"
  done
done >>figures.txt

awk -v builds="$builds" '
  function ratio(build, what) {
    return (build, what) in least ? sprintf("%.2f", least[build, what] / least["plain", what]) : "-"
  }
  !(($1, $2) in least) || $3 < least[$1, $2] { least[$1, $2] = $3 }
  END {
    print "| Duktape with / plain | Time | Instructions | Code and data | Compile time |"
    print "|---|---|---|---|---|"
    for (i = 2; i <= split(builds, names, " "); i++)
      printf "| %s | %s | %s | %s | %s |\n", names[i], ratio(names[i], "time"),
        ratio(names[i], "instructions"), ratio(names[i], "size"), ratio(names[i], "compile")
  }' figures.txt

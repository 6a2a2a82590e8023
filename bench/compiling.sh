#!/bin/sh
# compiling.sh COUNT ROUNDS: prints what the plugin costs the compiler. COUNT is the number of types.
set -euf
count=$1
rounds=$2
option=-fplugin-arg-ada_unchecked_union

$CC -O2 "$TOP/bench/cost.c" -o cost

source_of() {
  "$TOP/bench/sources.sh" "$1" "$2" >"$1-$2.c"
  echo "$1-$2.c"
}

compile() {
  # shellcheck disable=SC2086 # lists of words
  $runner $CC -I"$TOP/include" -S -o /dev/null $1
}

# race NAME OURS THEIRS: the ratios of the least time and memory, over rounds that take turns.
race() {
  runner=./cost
  for _ in $(seq "$rounds"); do
    compile "$2"
    compile "$3"
  done >costs.txt
  awk -v name="$1" '
    { who = NR % 2; if (NR <= 2 || $1 < time[who]) time[who] = $1; memory[who] = $2 }
    END { printf "| %s | %.2f | %.2f |\n", name, time[1] / time[0], memory[1] / memory[0] }' costs.txt
}

instructions() {
  rm -rf counts
  mkdir counts
  runner='valgrind -q --tool=callgrind --trace-children=yes --callgrind-out-file=counts/%p'
  compile "$1"
  grep -rh '^summary: ' counts | awk '{ sum += $2 } END { printf "%.0f", sum }'
}

echo '| Compiling / against | Time | Peak memory |'
echo '|---|---|---|'
race "$count types with equality and streams / by hand" "-O2 $PLUGIN $(source_of types "$count")" \
  "-O2 $(source_of types-by-hand "$count")"
# -fsyntax-only leaves the plugin's own work: rules, plans and the flow analysis.
for kind in types variants operations length; do
  small=$(source_of "$kind" "$count")
  large=$(source_of "$kind" $((count * 10)))
  for level in -fsyntax-only -O2; do
    flags="$level $PLUGIN $option-check $option-warn=unguarded"
    race "$kind, $((count * 10)) / $count, $level" "$flags $large" "$flags $small"
  done
done
race "length, $((count * 10)) / $count, -O2 without the plugin" "-O2 $large" "-O2 $small"

# Each is also set against GCC alone, which must parse the same text.
for kind in table chain members; do
  small=$(source_of "$kind" "$count")
  large=$(source_of "$kind" $((count * 10)))
  flags="-fsyntax-only $PLUGIN"
  [ "$kind" != members ] || flags="$flags $option-ada-spec=wide.ads $option-ada-spec-from=members-*.c"
  race "$kind, $((count * 10)) / $count, -fsyntax-only" "$flags $large" "$flags $small"
  race "$kind, $((count * 10)) / without the plugin" "$flags $large" "-fsyntax-only $large"
done

if echo '#include <SDL2/SDL.h>' >sdl.c && $CC -E sdl.c >/dev/null 2>&1; then
  race "binding all of SDL 2 / -fsyntax-only" \
    "-fsyntax-only $PLUGIN $option-ada-spec=sdl.ads $option-ada-spec-from=SDL2/SDL*.h sdl.c" \
    "-fsyntax-only sdl.c"
fi

plain="-O2 $(source_of plain $((count * 3)))"
with=$(instructions "$PLUGIN $plain")
without=$(instructions "$plain")
awk -v with="$with" -v without="$without" -v count=$((count * 3)) 'BEGIN {
  printf "\nA unit of %d functions with no annotation takes %.4f times the instructions with the plugin.\n",
    count, with / without }'

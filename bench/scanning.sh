#!/bin/sh
# scanning.sh SIZE...: prints what `ada-unions scan` costs on Debian's binutils-source, against the
# plain build at -O2 that it wraps. A size is `library` or `all-targets`.
set -eu
jobs=$((($(nproc) + 1) / 2))

$CC -O2 "$TOP/bench/cost.c" -o cost
rm -rf binutils
mkdir binutils binutils/source
tar -xf /usr/src/binutils/binutils-*.tar.xz -C binutils/source --strip-components=1

# measure NAME COMMAND...: runs COMMAND in the new tree NAME. The last line of NAME.txt has its seconds
# and kilobytes.
measure() {
  tree=binutils/$1
  shift
  rm -rf "$tree"
  mkdir "$tree"
  # shellcheck disable=SC2086 # lists of words
  (
    cd "$tree" &&
      ../source/configure CC="$CC" CFLAGS=-O2 MAKEINFO=true --enable-targets="$targets" --disable-nls \
        --disable-werror --disable-libctf --without-debuginfod --without-zstd --without-msgpack &&
      ../../cost "$@" make -j"$jobs" MAKEINFO=true $goals >"../../$tree.txt"
  ) >"$tree.log" 2>&1 || { tail "$tree.log" >&2 && exit 1; }
}

# Each source counts once, and headers do not.
lines_read() {
  sed -n 's/.*"directory":"\([^"]*\)","source":"\([^"]*\)".*/\1 \2/p' binutils/scan/.ada-unions/units/*.json |
    while read -r directory source; do (cd "$directory" && realpath -eq "$source") || true; done |
    sort -u | xargs cat | wc -l
}

echo '| binutils | Lines of C | scan / plain build | Extra seconds for 100,000 lines | Peak MB, plain | Peak MB, scan |'
echo '|---|---|---|---|---|---|'
for size; do
  case $size in
  library) targets=$($CC -dumpmachine) goals=all-libiberty ;;
  all-targets) targets=all goals='all-binutils all-gas' ;;
  esac
  # Side by side, so that a busy machine slows both alike. With --write-baseline a finding is no failure.
  measure plain &
  measure scan "$ADA_UNIONS" scan --write-baseline findings.json --
  wait $!
  cp binutils/scan.txt "scan-$size.txt" # its findings
  echo "$size $(lines_read) $(tail -n 1 binutils/plain.txt) $(tail -n 1 binutils/scan.txt)" | awk '{
    printf "| %s | %d | %.2f | %.1f | %d | %d |\n", $1, $2, $5 / $3, ($5 - $3) * 1e5 / $2, $4 / 1024, $6 / 1024 }'
done

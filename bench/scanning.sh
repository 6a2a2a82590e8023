#!/bin/sh
# scanning.sh SIZE...: prints what `ada-unions scan` costs on Debian's binutils-source, against the
# plain build at -O2 that it wraps. A size is `library`, `native` or `all-targets`.
set -eu
jobs=$(nproc)

$CC -O2 "$TOP/bench/cost.c" -o cost
rm -rf binutils
mkdir binutils binutils/source
tar -xf /usr/src/binutils/binutils-*.tar.xz -C binutils/source --strip-components=1

# measure TARGETS GOALS COMMAND...: prints the seconds and kilobytes of COMMAND in a new tree,
# after GOALS have configured it.
measure() {
  rm -rf binutils/build
  mkdir binutils/build
  (
    cd binutils/build
    ../source/configure CC="$CC" CFLAGS=-O2 MAKEINFO=true --enable-targets="$1" --disable-nls \
      --disable-werror --disable-gprofng --without-debuginfod --without-zstd --without-msgpack
    # shellcheck disable=SC2086 # a list of words
    make -j"$jobs" MAKEINFO=true $2
    shift 2
    ../../cost "$@" >../printed.txt
  ) >binutils/log.txt 2>&1 || { tail binutils/log.txt >&2 && exit 1; }
  tail -n 1 binutils/printed.txt
}

# Each source counts once, and headers do not.
lines_read() {
  sed -n 's/.*"directory":"\([^"]*\)","source":"\([^"]*\)".*/\1 \2/p' binutils/build/.ada-unions/units/*.json |
    while read -r directory source; do (cd "$directory" && realpath -eq "$source") || true; done |
    sort -u | xargs cat | wc -l
}

echo '| binutils | Lines of C | scan / plain build | Extra seconds for 100,000 lines | Peak MB, plain | Peak MB, scan |'
echo '|---|---|---|---|---|---|'
for size; do
  targets=$($CC -dumpmachine)
  parts='libiberty zlib libsframe bfd opcodes libctf binutils gas'
  case $size in
  library) parts=libiberty ;;
  all-targets) targets=all ;;
  esac
  # shellcheck disable=SC2086
  configured=$(printf 'configure-%s ' $parts) goals=$(printf 'all-%s ' $parts)
  # shellcheck disable=SC2086
  plain=$(measure "$targets" "$configured" make -j"$jobs" MAKEINFO=true $goals)
  # With --write-baseline a finding is no failure.
  # shellcheck disable=SC2086
  scan=$(measure "$targets" "$configured" "$ADA_UNIONS" scan --write-baseline ../findings.json -- \
    make -j"$jobs" MAKEINFO=true $goals)
  cp binutils/printed.txt "binutils-$size.txt"
  echo "$size $(lines_read) $plain $scan" | awk '{
    printf "| %s | %d | %.2f | %.1f | %d | %d |\n", $1, $2, $5 / $3, ($5 - $3) * 1e5 / $2, $4 / 1024, $6 / 1024 }'
done

#!/bin/sh
# The CPU time of `ada-unions verify` over that of compiling the same spec and header.
# CC, TOP and BUILD are the compiler, the source tree and the build tree.
set -eu
runs=${1:-5}
option=-fplugin-arg-ada_unchecked_union

# The seconds of user and system time that RUNS runs of a command take.
seconds_of() {
  (
    for _ in $(seq "$runs"); do "$@" >/dev/null; done
    times
  ) | awk -F '[ms ]+' 'END { print 60 * ($1 + $3) + $2 + $4 }'
}

# shellcheck disable=SC2317 # seconds_of calls it
compile_both() {
  gnatmake -q -c -u -f -gnatws "$1.ads"
  $CC -I"$TOP/include" -c -x c "$1.h" -o "$1_in_c.o"
}

compare() {
  printf '#include <%s>\n' "$2" >"$1.h"
  $CC -fplugin="$BUILD/.libs/ada_unchecked_union.so" -I"$TOP/include" -w -fsyntax-only -x c "$1.h" \
    "$option-ada-spec=$1.ads" "$option-ada-spec-from=$3"
  "$BUILD/ada-unions" verify "$1.ads" "$1.h" >/dev/null
  echo "$2 $(seconds_of "$BUILD/ada-unions" verify "$1.ads" "$1.h") $(seconds_of compile_both "$1")" |
    awk '{ printf "%-24s %.2f\n", $1, $2 / $3 }'
}

echo "verify, as a multiple of compiling"
compare epoll ada/annotate/epoll.h '*epoll.h'
compare yaml ada/annotate/yaml.h yaml.h
compare bpf linux/bpf.h 'linux/bpf*.h'
compare videodev linux/videodev2.h 'linux/v*.h'
compare xlib ada/annotate/x11.h 'X11/*'
compare sdl ada/annotate/sdl2.h 'SDL2/*'

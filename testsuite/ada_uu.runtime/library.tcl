# What links the run-time library of the build tree, by the line that pkg-config would give.
regexp -line {^Libs: (.*)$} [read_text $top_srcdir/runtime/ada-unchecked-union-runtime.pc.in] -> runtime_library
set runtime_library [string map [list {${libdir}} $top_builddir] $runtime_library]

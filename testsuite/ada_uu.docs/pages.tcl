# Reads a page of the manual into its examples, and runs them in order. docs/testing.md has the rules.

proc manual_pages {} {
    return [list $::top_srcdir/README {*}[lsort [glob $::top_srcdir/docs/*.md]]]
}

proc kind_of_block {language text} {
    set first [lindex [split $text \n] 0]
    if {[regexp {^--  In (\S+)$} $first -> name]} { return [list excerpt $name] }
    if {$language eq "sh"} {
        return [list [expr {[regexp {bootstrap|configure|make -C build} $text] ? "build" : "commands"}] ""]
    }
    if {[regexp {^(?:/\*|#|--) +([\w/.-]*\.\w+|Makefile)(?: \*/)?$} $first -> name]} { return [list file $name] }
    return [list [dict get {c unit text output diagram diagram} $language] ""]
}

# Each is a dictionary of its line, kind, name and text.
proc blocks_of {page} {
    set blocks {}
    set number 0
    foreach line [split [read_text $page] \n] {
        incr number
        if {![regexp {^( *)```(.*)$} $line -> margin word]} {
            if {[info exists start]} { append text [string range $line $indent end] \n }
        } elseif {![info exists start]} {
            lassign [list $number [string length $margin] $word ""] start indent language text
        } else {
            lassign [kind_of_block $language $text] kind name
            lappend blocks [dict create line $start kind $kind name $name text $text]
            unset start
        }
    }
    return $blocks
}

# The settings under which `gcc` is the compiler under test, and pkg-config finds this build.
proc reader_environment {} {
    set directory [scratch reader]
    set compiler [lreplace $::ADA_UU_CC 0 0 [auto_execok [lindex $::ADA_UU_CC 0]]]
    foreach name {gcc cc} {
        write_text $directory/$name "#!/bin/sh\nexec $compiler -fdiagnostics-plain-output \"\$@\"\n"
        file attributes $directory/$name -permissions +x
    }
    file link $directory/ada-unions $::ada_unions
    write_text $directory/ada-unchecked-union.pc [string map [list \
        @plugindir@ $::top_builddir/.libs @includedir@ $::top_srcdir/include @pkgdatadir@ $::top_srcdir/dejagnu] \
        [read_text $::top_srcdir/ada-unchecked-union.pc.in]]
    write_text $directory/ada-unchecked-union-runtime.pc [string map [list @libdir@ $::top_builddir] \
        [read_text $::top_srcdir/runtime/ada-unchecked-union-runtime.pc.in]]
    return [list env -u MAKEFLAGS -u MAKELEVEL -u MFLAGS -u CC -u CFLAGS -u DEJAGNU PATH=$directory:$::env(PATH) \
                PKG_CONFIG_PATH=$directory]
}

# Whether each line of SHOWN is a whole line of PRINTED, in order, and no diagnostic is left out.
proc is_shown_truly {shown printed} {
    set wanted [lsearch -all -inline -not -regexp [split $shown \n] {^(\s*\.\.\.)?$}]
    foreach line [split $printed \n] {
        if {[llength $wanted] && [string trimright $line] eq [lindex $wanted 0]} {
            set wanted [lrange $wanted 1 end]
        } elseif {[regexp {: (warning|error): } $line]} {
            return 0
        }
    }
    return [expr {![llength $wanted]}]
}

# The commands of a page share their variables, as in one terminal.
proc commands_hold {directory text shown} {
    set script "set -ae\n. ./.variables\ntrap 'export -p >$directory/.variables' EXIT\n$text"
    if {[lindex [run sh -nc $script] 0]} { return 0 }
    lassign [run_in $directory {*}$::reader sh -c $script] status printed
    return [expr {($status != 0) == [regexp {: error: |(^|\n)(raised |[1-9]\d* (new )?findings?(\.|; the))} $shown] && [is_shown_truly $shown $printed]}]
}

proc unit_holds {directory text} {
    write_text $directory/unit.c $text
    set program [expr {[regexp {\mmain\(} $text] ? "unit.c -o unit && ./unit" : "-c unit.c"}]
    return [commands_hold $directory \
                "gcc -Wall -Wextra \$(pkg-config --cflags ada-unchecked-union) -include ada/unchecked_union.h $program || exit" ""]
}

proc block_holds {directory block previous next} {
    dict with block {}
    switch $kind {
        file {
            file mkdir [file dirname $directory/$name]
            write_text $directory/$name $text
            return 1
        }
        commands {
            return [commands_hold $directory $text [expr {[dict get $next kind] eq "output" ? [dict get $next text] : ""}]]
        }
        output { return [expr {[dict get $previous kind] eq "commands"}] }
        unit { return [unit_holds $directory $text] }
        excerpt {
            return [expr {[file exists $directory/$name] &&
                          [is_shown_truly [regsub {^[^\n]*\n} $text ""] [read_text $directory/$name]]}]
        }
        default { return 1 }
    }
}

# The line of the first block that does not hold, or 0.
proc first_untrue {blocks} {
    set directory [scratch page]
    write_text $directory/.variables ""
    set padded [list {kind none} {*}$blocks {kind none}]
    for {set i 0} {$i < [llength $blocks]} {incr i} {
        lassign [lrange $padded $i $i+2] previous block next
        if {![block_holds $directory $block $previous $next]} { return [dict get $block line] }
    }
    return 0
}

# How much of some headers a binding has. GCC's own listings say what there is.

proc is_bound_file {globs file} {
    foreach glob $globs {
        if {[string match */$glob /$file]} { return 1 }
    }
    return 0
}

# From the output of -aux-info, the functions that are declared extern; or for the KIND `inline`, those
# that are only defined.
proc declared_functions {listing globs {kind extern}} {
    set pattern [dict get {extern {C \*/ extern} inline {F \*/ \w+}} $kind]
    set others [expr {$kind eq "inline" ? [declared_functions $listing $globs] : ""}]
    set names {}
    foreach {- file text} [regexp -all -inline -line "^/\\* (\\S+):\\d+:.$pattern (.*)" $listing] {
        if {[is_bound_file $globs $file] && ([regexp {(\w+) \((?!\*)} $text -> name] || [regexp {(\w+);} $text -> name]) &&
            $name ni $others} { lappend names $name }
    }
    return [lsort -unique $names]
}

# From the name of each macro that has a body to its "file:line". PARAMETERS matches their list.
proc declared_macros {listing globs {parameters {}}} {
    set macros {}
    foreach text [split $listing \n] {
        incr line
        if {[regexp {^# (\d+) "([^"]*)"} $text -> line file]} {
            incr line -1
            set is_bound [is_bound_file $globs $file]
        } elseif {[regexp {^#undef (\w+)} $text -> name]} {
            dict unset macros $name
        } elseif {$is_bound && [regexp "^#define (\\w+)$parameters \\S" $text -> name]} {
            dict set macros $name $file:$line
        }
    }
    return $macros
}

proc count_within {items found} {
    foreach item $found { set is_found($item) 1 }
    return [llength [lmap item $items { expr {[info exists is_found($item)] ? 1 : [continue]} }]]
}

# The names in C, and the symbols, of what SPEC imports or has as a constant.
proc bound_names {spec} {
    set names {}
    foreach {text name} [regexp -all -inline -line {^   (?:function |procedure |subtype )?(\w+)(?:$| : | return | is )[^\n]*(?:\n     .*)*} $spec] {
        lappend names [c_name $name $text] {*}[lrange [regexp -inline {External_Name => "([^"]*)"} $text] 1 end]
    }
    foreach {- codes} [regexp -all -inline {\n   for \w+ use\n     \(([^)]*)\)} $spec] {
        lappend names {*}[regexp -all -inline {\w+} $codes]
    }
    return $names
}

# Returns whether the specs of -fdump-ada-spec compile, and how many FUNCTIONS and MACROS they have.
proc dumped_shares {directory flags functions macros} {
    file mkdir $directory/dump
    run_in $directory/dump {*}$::ADA_UU_CC {*}$flags -c -fdump-ada-spec ../unit.c
    set specs [glob -nocomplain -tails -directory $directory/dump *.ads]
    set text [join [lmap spec $specs { read_text $directory/dump/$spec }] ""]
    set symbols [lmap {- symbol} [regexp -all -inline {External_Name => "\*?([^"]*)"} $text] { set symbol }]
    foreach {- name} [regexp -all -inline {\n   (?:function|procedure) (\w+)} $text] { lappend symbols $name }
    set lines [lmap {- line} [regexp -all -inline -line {^   \w+ (?::|renames) .*  --  (\S+:\d+)$} $text] { set line }]
    set compiles [expr {[lindex [run_in $directory/dump gnatmake -q -c -gnatws {*}$specs] 0] == 0}]
    return [list $compiles [count_within $functions $symbols] [count_within [dict values $macros] $lines]]
}

# Seeds one bug at a time: a member that a preprocessed unit names becomes one of another variant.

# A seeded generator of our own, so that each Tcl draws the same.
proc draw {count} {
    set ::draw_state [expr {($::draw_state * 6364136223846793005 + 1442695040888963407) % (1 << 64)}]
    return [expr {($::draw_state >> 33) % $count}]
}

proc shuffled {items} {
    return [lmap pair [lsort -integer -index 0 [lmap item $items { list [draw 1000000000] $item }]] { lindex $pair 1 }]
}

# From the path of each component of a variant to those of its rivals, the ones of its own type first.
proc rivals_in {layout} {
    set query {.. | .variants? // empty | [.[] | [.components[] | {name, type}]] as $all | range($all | length) as $own
        | $all[$own][] as $it | [$it.name] + ([$all | del(.[$own])[][]] | sort_by(.type != $it.type) | map(.name)) | join(" ")}
    set rivals {}
    foreach line [split [exec jq -r $query $layout] \n] {
        if {[llength $line] > 1} { dict lappend rivals [lindex $line 0] {*}[lrange $line 1 end] }
    }
    return $rivals
}

# Each place in the program's own files where TEXT selects one of PATHS, as {place path first last}.
proc selections_in {text paths} {
    set patterns [lmap path [lsort -decreasing $paths] { string map {. {\s*\.\s*}} $path }]
    set selections {}
    set offset 0
    set is_own 0
    foreach line [split $text \n] {
        if {[regexp {^# (\d+) "(.*)"(.*)$} $line -> number file marks]} {
            set is_own [expr {[file pathtype $file] eq "relative" && ![string match <* $file]}]
        } else {
            set count 0
            foreach {- span} [expr {$is_own ? [regexp -all -indices -inline "(?:->|\\.)\\s*([join $patterns |])\\M" $line] : {}}] {
                lappend selections [list $file:$number:[incr count] [regsub -all {\s} [string range $line {*}$span] ""] \
                                        {*}[lmap index $span { expr {$offset + $index} }]]
            }
            incr number
        }
        incr offset [expr {[string length $line] + 1}]
    }
    return $selections
}

# A component that is a struct stands for each of its members that the program names.
proc with_members {rivals texts} {
    set leaves {}
    foreach path [dict keys $rivals] {
        set names {}
        foreach text $texts {
            foreach {- name} [regexp -all -inline "(?:->|\\.)[string map {. \\.} $path]\\.(\\w+)" $text] { lappend names $path.$name }
        }
        dict set leaves $path [expr {[llength $names] ? [lsort -unique $names] : $path}]
    }
    set expanded {}
    dict for {path others} $rivals {
        foreach leaf [dict get $leaves $path] {
            dict set expanded $leaf [concat {*}[lmap other $others { dict get $leaves $other }]]
        }
    }
    return $expanded
}

# All the bugs that could be seeded, in a random order. Each is a dictionary.
proc candidates_of {program} {
    dict with program {}
    set ::draw_state [first_seed 1]
    set candidates {}
    set units [unit_numbers $program]
    set texts [lmap unit $units { read_text $work/$unit.i }]
    set layouts [lmap unit $units { rivals_in $work/$unit.json }]
    set all [with_members [dict merge {*}$layouts] $texts]
    foreach unit $units text $texts layout $layouts {
        set rivals [dict filter $all script {path -} { expr {[dict exists $layout $path] || [dict exists $layout [file rootname $path]]} }]
        if {![dict size $rivals]} { continue }
        foreach selection [selections_in $text [dict keys $rivals]] {
            lassign $selection place path first last
            set others [dict get $rivals $path]
            # A header's function is seeded once.
            dict set candidates $place [dict create unit $unit place $place path $path first $first last $last \
                                            rivals [list [lindex $others 0] {*}[lrange [shuffled $others] 0 2]]]
        }
    }
    return [shuffled [dict values $candidates]]
}

# Writes STEM.i and STEM-annotated.i. The annotations follow the text that the two share.
proc write_bug {program bug stem} {
    dict with bug {}
    foreach suffix {.i -annotated.i} {
        write_text $stem$suffix [string replace [read_text [dict get $program work]/$unit$suffix] $first $last $rival]
    }
}

# The first COUNT candidates that a programmer could have written: the compiler has nothing against them.
# Each gets the key `rival`, and `warnings` under warn=all.
proc seed_bugs {program count} {
    dict with program {}
    set waiting [candidates_of $program]
    set bugs {}
    while {[llength $bugs] < $count && [llength $waiting]} {
        set size [expr {$count - [llength $bugs]}]
        set batch [lmap bug [lrange $waiting 0 $size-1] {
            dict set bug rivals [lassign [dict get $bug rivals] rival]
            dict set bug rival $rival
        }]
        set waiting [lrange $waiting $size end]
        set commands [lmap bug $batch number [lsearch -all $batch *] {
            write_bug $program $bug $work/bug$number
            list {*}[compiler_for $program warn=all $work/bug$number] -fsyntax-only \
                -Werror=incompatible-pointer-types -Werror=int-conversion
        }]
        foreach bug $batch result [run_all $source $commands] {
            if {![lindex $result 0]} {
                lappend bugs [dict set bug warnings [warnings_in [lindex $result 1]]]
            } elseif {[reports_crash $result]} {
                fail "$::subdir: $name: a bug at [dict get $bug place] crashes the compiler"
            } elseif {[llength [dict get $bug rivals]]} {
                set waiting [linsert $waiting 0 $bug]
            }
        }
    }
    return $bugs
}

# Whether FOUND has a warning or report of a kind and on a line where KNOWN has none.
proc has_news {found known} {
    set old [lmap item $known { lrange $item 0 1 }]
    return [expr {0 in [lmap item $found { expr {[lrange $item 0 1] in $old} }]}]
}

# Those of BUGS whose access the workload executes. A line break before each gives gcov a line for it.
proc bugs_that_run {program bugs} {
    dict with program {}
    set objects [objects_of $program covered]
    set commands {}
    foreach unit [unit_numbers $program] object $objects {
        set text [read_text $work/$unit.i]
        set own [lmap bug $bugs { expr {[dict get $bug unit] == $unit ? [list [dict get $bug first] $bug] : [continue]} }]
        foreach pair [lsort -integer -decreasing -index 0 $own] {
            set start [lindex [regexp -indices -inline {(?:->|\.)\s*$} [string range $text 0 [lindex $pair 0]-1]] 0 0]
            set text [string replace $text $start $start "\n/*[dict get [lindex $pair 1] place]*/[string index $text $start]"]
        }
        write_text $work/covered$unit.c [regsub -all -line {^# \d.*$} $text ""]
        lappend commands [list {*}$::ADA_UU_CC -w -x cpp-output --coverage -c $work/covered$unit.c -o $object]
    }
    set results [run_all $source $commands]
    foreach command [list [linker_for $program $objects $work/covered --coverage] [runner_for $program $work/covered]] {
        lappend results {*}[run_all $source [list $command]]
    }
    all_succeed "$name runs for coverage" $results
    set counts [exec gcov -t {*}$objects 2>/dev/null]
    set ran [lmap {- place} [regexp -all -inline -line {^ *\d+\*?: *\d+:/\*(\S+?)\*/} $counts] { set place }]
    return [lmap bug $bugs { expr {[dict get $bug place] in $ran ? $bug : [continue]} }]
}

# How many of BUGS draw a new report. The other units are those that were tested from SUFFIX.
proc count_reported {program suffix bugs known} {
    dict with program {}
    set commands [lmap bug $bugs number [lsearch -all $bugs *] {
        set stem $work/bug$number
        write_bug $program $bug $stem
        set objects [lreplace [objects_of $program tested$suffix] [dict get $bug unit] [dict get $bug unit] $stem.o]
        tester_for $program $stem [list $stem] $suffix [list $stem.o] $objects
    }]
    set results [run_all $source $commands]
    check "$name is tested with each bug from $suffix" {2 ni [lmap result $results { lindex $result 0 }]}
    return [tcl::mathop::+ {*}[lmap bug $bugs result $results {
        set is_found [has_news [reports_in [lindex $result 1]] $known]
        verbose -log "$name $suffix: [dict get $bug place] [dict get $bug path] as [dict get $bug rival]: $is_found"
        set is_found
    }]]
}

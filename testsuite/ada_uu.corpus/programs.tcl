# Prepares, builds and runs a program of the corpus. testsuite/corpus/README describes its recipe.

proc quoted {command} {
    return [join [lmap word $command { string cat ' [string map {' {'\''}} $word] ' }]]
}

# Runs each command in DIRECTORY, as many at once as there are processors. Returns their results.
proc run_all {directory commands} {
    set jobs [scratch jobs]
    for {set i 0} {$i < [llength $commands]} {incr i} {
        write_text $jobs/$i.sh "[quoted [lindex $commands $i]] >$jobs/$i.out 2>&1 </dev/null; echo \$? >$jobs/$i.status\n"
        append scripts $jobs/$i.sh\n
    }
    if {![llength $commands]} { return }
    exec env -C $directory LC_ALL=C xargs -n 1 -P [exec getconf _NPROCESSORS_ONLN] sh << $scripts 2>@1
    for {set i 0} {$i < [llength $commands]} {incr i} {
        lappend results [list [string trim [read_text $jobs/$i.status]] [read_text $jobs/$i.out]]
    }
    return $results
}

proc all_succeed {name results} {
    set failures [lsearch -all -inline -not -index 0 $results 0]
    verbose -log [join $failures \n]
    return [check $name {![llength $failures]}]
}

proc read_recipe {name} {
    set folder $::srcdir/corpus/$name
    set program [dict merge {prepare true except {} flags {} libraries {} suppress {}} [read_text $folder/recipe]]
    dict set program name $name
    dict set program recipe $folder
    dict set program source [setting ADA_CI_CACHE /var/tmp/ada-unchecked-union]/corpus/$name
    dict set program work [scratch corpus/$name]
    return $program
}

# Fetches and prepares it, unless that was done by the same recipe.
proc obtain {program} {
    dict with program {}
    if {[file exists $source/.prepared] && [read_text $source/.prepared] eq $prepare} { return 1 }
    file mkdir [file dirname $source]
    if {![succeeds "$name is fetched" [run flock [file dirname $source] $::srcdir/corpus/fetch $name $source] {}] ||
        ![check "$name is version $version" {[regexp "^\\S+ \\($version" [read_text $source/debian/changelog]]}] ||
        ![succeeds "$name is prepared" [run_in $source env -u MAKEFLAGS -u MAKELEVEL -u MFLAGS sh -c $prepare] {}]} {
        return 0
    }
    write_text $source/.prepared $prepare
    return 1
}

proc sources_of {program} {
    dict with program {}
    set all {}
    foreach pattern [string map [list {$top} $::top_srcdir {$recipe} $recipe] $units] {
        set is_own [expr {[file pathtype $pattern] eq "absolute"}]
        foreach file [expr {$is_own ? $pattern : [lsort [glob -tails -directory $source $pattern]]}] {
            if {$file ni $all && 1 ni [lmap unwanted $except { string match $unwanted $file }]} { lappend all $file }
        }
    }
    return $all
}

# Each unit is preprocessed once, as N.i, and once more with the annotations, as N-annotated.i.
proc preprocess {program} {
    dict with program {}
    write_text $work/quiet.txt [join $suppress \n]
    set number 0
    foreach file [sources_of $program] {
        set command [list {*}$::ADA_UU_CC {*}$::plugin -E {*}$flags $file -o]
        lappend commands [list {*}$command $work/$number.i] \
            [list {*}$command $work/$number-annotated.i [option annotations=$recipe/unions.h]]
        incr number
    }
    return [all_succeed "$name is preprocessed" [run_all $source $commands]]
}

proc unit_numbers {program} {
    return [lsearch -all [sources_of $program] *]
}

# The command that compiles STEM.i or STEM-annotated.i in a mode, less its output.
proc compiler_for {program mode stem} {
    set keys [dict get {
        plain {} warn=all warn=all check {check recover} sanitize {sanitize recover} 
        sanitize=all {sanitize=all recover}
    } $mode]
    if {$mode eq "plain"} { return [list {*}$::ADA_UU_CC $stem.i] }
    if {$mode eq "sanitize=all"} { lappend keys suppress=[dict get $program work]/quiet.txt }
    return [list {*}$::ADA_UU_CC {*}$::plugin -fdiagnostics-plain-output {*}[option {*}$keys] \
                $stem[expr {$mode eq "sanitize=all" ? "" : "-annotated"}].i]
}

proc objects_of {program label} {
    return [lmap number [unit_numbers $program] { string cat [dict get $program work]/$number-$label.o }]
}

proc linker_for {program objects executable args} {
    return [list {*}$::ADA_UU_CC {*}$args {*}$objects {*}[dict get $program libraries] -o $executable]
}

# Returns the executable, which is called LABEL, or "".
proc build_program {program mode label args} {
    dict with program {}
    set objects [objects_of $program $label]
    set commands [lmap number [unit_numbers $program] object $objects {
        list {*}[compiler_for $program $mode $work/$number] -w {*}$args -c -o $object
    }]
    set results [concat [run_all $source $commands] [run_all $source [list [linker_for $program $objects $work/$label {*}$args]]]]
    return [expr {[all_succeed "$name builds for $label" $results] ? "$work/$label" : ""}]
}

proc runner_for {program executable} {
    return [list env program=$executable recipe=[dict get $program recipe] top=$::top_srcdir \
                timeout 300 sh -c [dict get $program run]]
}

# The `ada-unions test` that compiles each of STEMS with SUFFIX into one of MADE, links OBJECTS and runs
# them. A bug may make the program fail, loop, or print without end.
proc tester_for {program executable stems suffix made objects} {
    set steps [lmap stem $stems object $made { quoted [list {*}$::ADA_UU_CC -w -c $stem$suffix -o $object] }]
    lappend steps [quoted [linker_for $program $objects $executable]]
    lappend steps "(ulimit -t 10; ulimit -v 4000000; [quoted [runner_for $program $executable]] 2>&1 | head -c 5000000 >/dev/null)"
    return [list $::top_builddir/ada-unions test --state $executable$suffix.state -- sh -c [join $steps " && "]]
}

# The warnings of ours in what a compiler printed, each as {tag place text}.
proc warnings_in {output} {
    return [lmap {- place text tag} [regexp -all -inline -line {^(\S+:\d+):\d+: warning: (.*) \[([a-z][a-z-]*)\]$} $output] {
        list $tag $place $text
    }]
}

proc is_default {warning} {
    return [expr {[lindex $warning 0] ni {unguarded unguarded-write dead-bytes bare-union}}]
}

# The sites that `ada-unions test` lists, likewise, once for each line.
proc reports_in {output} {
    set reports {}
    foreach {- place text} [regexp -all -inline -line {^(\S+:\d+):\d+: note: (.*)$} $output] {
        set tag [expr {[string match discriminant* $text] ? "check" : "sanitize"}]
        dict set reports "$tag $place" [list $tag $place $text]
    }
    return [dict values $reports]
}

# GCC's own tests that have a union, from Debian's gcc-N-source. WANTED is "all", or how many.
proc gcc_tests {directory wanted} {
    set archive [lindex [lsort [glob -nocomplain /usr/src/gcc-*/gcc-*.tar.xz]] 0]
    if {$wanted eq ""} { return }
    if {$archive eq ""} {
        unsupported "$::subdir: GCC's source is not installed"
        return
    }
    set folders {gcc.c-torture/compile gcc.c-torture/execute gcc.dg gcc.dg/torture}
    run tar -C $directory -xf $archive --strip-components=3 --wildcards --no-wildcards-match-slash \
        {*}[lmap folder $folders { string cat */gcc/testsuite/$folder/*.\[ch\] }]
    set tests {}
    foreach folder $folders {
        foreach test [lsort [glob $directory/$folder/*.c]] {
            if {[string match *union* [read_text $test]]} { lappend tests $test }
        }
    }
    check "[llength $tests] of GCC's tests have a union" {[llength $tests] > 400}
    set stride [expr {$wanted eq "all" ? 1 : max(1, [llength $tests] / $wanted)}]
    for {set i [expr {[first_seed 1] % $stride}]} {$i < [llength $tests]} {incr i $stride} {
        lappend chosen [lindex $tests $i]
    }
    return $chosen
}

proc own_options_of {test} {
    set own {}
    regexp {dg-options "([^"]*)" *\}} [read_text $test] -> own
    return [lsearch -all -inline -not $own -fdump*]
}

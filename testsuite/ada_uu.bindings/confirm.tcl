# Confirms a whole binding against C. The spec gives only the names: sizes, places and values come
# from GNAT on one side and from a program built without the plugin on the other.

# The name in C that the comment on LINE gives, or else NAME.
proc c_name {name line} {
    regexp {  --  C: (.*?)(?:  --  .*?)?$} [lindex [regexp -inline -line {  --  C: .*} $line] 0] -> name
    return $name
}

# Fills the caller's arrays `spelling`, `components` and `definition`, which are indexed by type.
proc read_types {spec} {
    upvar spelling spelling components components definition definition
    set is_in_record 0
    foreach line [split $spec \n] {
        if {[regexp {is record$|^   end record} $line]} { set is_in_record [string match *is?record $line] }
        if {[regexp {^   (?:sub)?type (\w+) (.*)} $line -> type rest]} {
            set definition($type) $rest
            set components($type) {}
            if {[regexp {^   subtype} $line]} { set spelling($type) [c_name $type $line] }
        } elseif {[regexp {^ {6,}(\w+) : (?:aliased )?([\w.]+).*;(?:  --|$)} $line -> name mark] && $is_in_record} {
            lappend components($type) $name [c_name $name $line] $mark
        } elseif {[regexp {^ +(?:with Convention => C, )?Size => } $line]} {
            set spelling($type) [c_name $type $line]
        }
    }
}

# From "type" or "type.component", in lower case, to {size alignment} or {first_bit size}.
proc read_representation {report} {
    set places {}
    set size 0
    foreach line [split [string tolower $report] \n] {
        if {[regexp {^for (\w+)'(?:object_)?size use (\d+)} $line -> type size]} {
        } elseif {[regexp {^for (\w+)'alignment use (\d+)} $line -> aligned alignment]} {
            dict set places $aligned [list $size $alignment]
        } elseif {[regexp {^   (\w+) +at +(\d+) range +(\d+) \.\. +(-?\d+);} $line -> name byte first last]} {
            dict set places $type.$name [list [expr {8 * $byte + $first}] [expr {$last - $first + 1}]]
        }
    }
    return $places
}

# The checks for Ada's record TYPE, which lies at bit BASE of C's OUTER and is reached by PREFIX.
proc place_checks {type outer prefix base} {
    upvar spelling spelling components components definition definition places places
    set checks ""
    foreach {name path mark} $components($type) {
        if {$name eq "Overlaid_Bytes"} { continue }
        lassign [dict get $places [string tolower $type.$name]] first size
        incr first $base
        if {[regexp {^no name(?:, in (.*))?} $path -> holder]} {
            set inner $prefix[expr {$holder eq "" ? "" : "$holder."}]
        } else {
            set check [expr {[regsub { : \d+} $path {} path] ? "BITS" : $size ? "BYTES" : "START"}]
            append checks "$check\($outer, $prefix$path, $first, $size)\n"
            set inner $prefix$path
            if {[info exists definition($mark)] &&
                [regexp {^is array \((.*)\) of (?:aliased )?(\w+)} $definition($mark) -> bounds mark]} {
                append inner [string repeat {[0]} [llength [split $bounds ,]]]
            }
            append inner .
        }
        if {[info exists spelling($mark)] && $spelling($mark) eq "no name"} {
            append checks [place_checks $mark $outer $inner $first]
        }
    }
    return $checks
}

# The first type that TYPE leads to which is no subtype.
proc root_definition {type} {
    upvar definition definition
    while {[regexp {^is (\w+);} $definition($type) -> parent] && [info exists definition($parent)]} {
        set type $parent
    }
    return $definition($type)
}

# The macros with a value and the enumerators of a unit, as the keys of a dictionary.
proc constants_in_c {unit flags} {
    run {*}$::ADA_UU_CC -w {*}$flags -E -P -dD $unit -o $unit.i
    set text [read_text $unit.i]
    set names {}
    foreach {- name} [regexp -all -inline -line {^#define (\w+) \S} $text] { dict set names $name 1 }
    foreach {- items} [regexp -all -inline {\menum\M[^;(){}]*(\{[^{}]*\})} [regsub -all -line {^#.*} $text {}]] {
        foreach {- name} [regexp -all -inline {[\{,]\s*(\w+)} $items] { dict set names $name 1 }
    }
    return $names
}

# Pairs of an Ada name and a C name. If C has the Ada name, that is what a reader takes it for,
# whatever the comment says. A macro hides an enumerator of the same name.
proc constants_of {spec kind} {
    upvar declared declared
    set patterns {
        integer {^   (\w+) : constant := -?\d+;.*$}
        real {^   (\w+) : constant := -?\d+\..*$}
        string {^   (\w+) : constant (?:Standard\.)?String := [^\n]*(?:\n     [^\n]*)*$}
        address {^   (\w+) : constant [\w.]+ :=\n.*To_Address.*$}
        access {^   function (\w+) return [\w.]+\n     is .*To_Address.*$}
        coded {^   (\w+) : constant (?!(?:Standard\.)?String )[\w.]+ := .*$}
    }
    set found [regexp -all -inline -line [dict get $patterns $kind] $spec]
    foreach {- codes} [regexp -all -inline {\n   for \w+ use\n     \(([^)]*)\)} $spec] {
        foreach {- name} [expr {$kind eq "coded" ? [regexp -all -inline {(\w+) =>} $codes] : ""}] {
            set at [string first "\n   --  $name  --  C: " $spec]
            lappend found [expr {$at < 0 ? "" : [lindex [split [string range $spec $at $at+200] \n] 1]}] $name
        }
    }
    set pairs {}
    foreach {text name} $found {
        set in_c [expr {[dict exists $declared $name] ? $name : [c_name $name $text]}]
        if {$name eq $in_c || ![regexp "_\\d+\$" $name] || [string first "\n   $in_c : constant" $spec] < 0} {
            lappend pairs $name $in_c
        }
    }
    return $pairs
}

# Writes in_c.c and in_ada.adb, which must print the same. Returns how many facts they confirm.
proc write_confirmation {directory package flags} {
    set declared [constants_in_c $directory/unit.c $flags]
    set spec [read_text $directory/$package.ads]
    set places [read_representation [read_text $directory/$package.ads.rep]]
    read_types $spec
    set values ""
    set types ""
    set numbers {0}
    set statements ""
    foreach {kind suffix} {integer {} coded 'Enum_Rep} {
        foreach {name in_c} [constants_of $spec $kind] {
            set is_character [regexp "\n   $name : constant (Interfaces.C.)?char " [expr {$suffix eq "" ? "" : $spec}]]
            append values "NUMBER(\"$name\", [expr {$is_character ? {(unsigned char)} : {}}]($in_c))\n"
            lappend numbers $package.$name$suffix
        }
    }
    foreach type [lsort [array names spelling]] {
        set in_c $spelling($type)
        if {$in_c in {{no name} {struct __va_list_tag}} || [regexp {_Overlay$} $type] ||
            [regexp {limited null record|^is access (function|procedure)} [root_definition $type]]} { continue }
        if {[regexp {^\(|is record$} $definition($type)]} {
            lassign [dict get $places [string tolower $type]] size alignment
            if {[set at [string first "Give each object of $in_c an" $spec]] >= 0} {
                regexp -start $at {alignment of (\d+)} $spec -> alignment
            }
            append types "WHOLE($in_c, $size, $alignment)\n"
            append types [place_checks $type $in_c "" 0]
        } else {
            append values "NUMBER(\"$type\", 8 * sizeof($in_c))\n"
            lappend numbers $package.$type'Object_Size
        }
    }
    set others ""
    set shows {real {Show (Long_Float'(%s))} string {Show (%s)} address {Show_Pointer_At (%s'Address)}
               access {declare P : constant %2$s := %1$s; begin Show_Pointer_At (P'Address); end}}
    foreach kind [dict keys $shows] {
        foreach {name in_c} [constants_of $spec $kind] {
            append others "[string toupper $kind](\"$name\", $in_c)\n"
            set mark [lindex [regexp -inline "\n   function $name return (\\S+)" [expr {$kind eq "access" ? $spec : ""}]] 1]
            set mark [expr {[string match *.* $mark] ? $mark : "$package.$mark"}]
            append statements "   [format [dict get $shows $kind] $package.$name $mark];\n"
        }
    }
    # A library may define the name of a member as a macro.
    set words [lsort -unique [regexp -all -inline {[A-Za-z_]\w*} [regsub -all -line {^\w+} $types {}]]]
    set undefined [join [lmap word $words { expr {$word eq "defined" ? [continue] : "#undef $word\n"} }] ""]
    write_text $directory/in_c.c "#include \"unit.c\"\n#include \"confirm.h\"\nint main(void) \{\n$others\
                                  NUMBER(\"0\", 0)\n$values$undefined$types\}\n"
    write_text $directory/in_ada.adb "with Interfaces.C.Strings, Shown; use Shown; with $package;\nprocedure In_Ada is\nbegin\n$statements\
                                      Show (Numbers'(1 => [join [numbered $numbers] ",\n"]));\nend In_Ada;\n"
    return [regexp -all \n $values$types$others]
}

proc numbered {items} {
    set number 0
    return [lmap item $items { expr {[incr number] == 1 ? $item : "$number => $item"} }]
}

# The lines of C that Ada does not have at the same place. C's start with a name.
proc disagreements {in_c in_ada} {
    set wrong [lsearch -all -inline [split $in_c \n] {misplaced *}]
    foreach c [lsearch -all -inline -not [split $in_c \n] {misplaced *}] ada [split $in_ada \n] {
        if {[string trim [regsub {^\S+} $c {}]] ne [string trim $ada]} { lappend wrong "$c, but in Ada $ada" }
    }
    return $wrong
}

# DIRECTORY has the spec, and the unit.c that it was made from. Returns how many facts agree.
proc confirm_package {package directory flags} {
    set support -I$::srcdir/ada_uu.bindings
    if {![succeeds "$package: it compiles in silence" \
              [run_in $directory gnatmake -q -c -u -gnatwa -gnatR1s $package.ads]]} { return 0 }
    set wrappers [glob -nocomplain $directory/wrappers.c]
    if {$wrappers ne "" &&
        ![succeeds "$package: its wrappers compile in silence" \
              [run {*}$::ADA_UU_CC -c -Wall -Wextra -ffunction-sections {*}$flags $wrappers -o $directory/wrappers.o]]} {
        return 0
    }
    set objects [expr {$wrappers eq "" ? "" : "-largs wrappers.o -Wl,--gc-sections"}]
    set facts [write_confirmation $directory $package $flags]
    if {![succeeds "$package: C's side builds" \
              [run {*}$::ADA_UU_CC -w {*}$flags $support $directory/in_c.c -o $directory/in_c] {}] ||
        ![succeeds "$package: Ada's side builds" [run_in $directory gnatmake -q -gnatws $support in_ada.adb {*}$objects]]} {
        return 0
    }
    set wrong [disagreements [lindex [run $directory/in_c] 1] [lindex [run $directory/in_ada] 1]]
    verbose -log [join $wrong \n]
    return [expr {[check "$package: sizes, places and constants agree" {$facts > 0 && $wrong eq ""}] ? $facts : 0}]
}

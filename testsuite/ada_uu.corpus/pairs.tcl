# Compares inferred annotations with written ones, by their layout reports.

# From "TYPE UNION" to its discriminant, and the choices and views of each member, as lists of bounds.
proc parts_in {layouts} {
    set query {def bounds: [.choices[]? | .low, .high] | join(" ");
        .types[] | .spelling as $type | .. | objects | select(has("variants"))
        | "{\($type) \(.member // "")} {\(.discriminant) {\([.variants[] | select(.member) | "{\(.member)} {\(bounds)}"] | join(" "))}"
          + " {\([(.variants[] | select(.view) | {member, choices: .view.choices}), (.overlays[] | {member: .name, choices})
                 | "{\(.member)} {\(bounds)}"] | join(" "))}}"}
    return [dict merge {*}[split [exec jq -r $query {*}$layouts] \n]]
}

proc inferred_parts {program label} {
    dict with program {}
    set layouts [lmap unit [unit_numbers $program] { string cat $work/$unit-$label.json }]
    all_succeed "$name compiles with what was inferred from its $label" [run_all $source [lmap file [sources_of $program] layout $layouts {
        list {*}$::ADA_UU_CC {*}$::plugin -w -fsyntax-only {*}$flags {*}[option annotations=$work/$label.h layout-json=$layout] $file
    }]]
    return [parts_in $layouts]
}

# A wide range, such as ADA_OTHERS, counts as one choice.
proc choices_of {bounds} {
    set narrow {}
    set wide {}
    foreach {low high} $bounds {
        if {$high - $low >= 16} { lappend wide $low $high; continue }
        for {set value $low} {$value <= $high} {incr value} { lappend narrow [list $value $value] }
    }
    return [expr {[llength $wide] ? [list $bounds] : $narrow}]
}

# Whether a value within WRITTEN has bits under MASK that lie within INFERRED.
proc bounds_meet {written inferred mask} {
    foreach {low high} $written {
        foreach {first last} $inferred {
            if {$mask == -1 && $low <= $last && $first <= $high} { return 1 }
            for {set value $low} {$mask != -1 && $value <= min($high, $low + 255)} {incr value} {
                if {($value & $mask) >= $first && ($value & $mask) <= $last} { return 1 }
            }
        }
    }
    return 0
}

proc bounds_for {members member} {
    return [expr {[dict exists $members $member] ? [dict get $members $member] : {}}]
}

# Returns the number of written tags and of those found, then of written pairs, of those found, and
# of inferred pairs that are wrong. The inferred tags are logged, for a reader to judge.
proc compare_parts {name written inferred} {
    lassign {0 0 0 0} tags pairs found wrong
    dict for {key part} $inferred { verbose -log "tag: $name $key: [lindex $part 0], written: [lindex [bounds_for $written $key] 0]" }
    dict for {key part} $written {
        lassign $part - members views
        lassign [bounds_for $inferred $key] tag their_members their_views
        incr tags [expr {$tag ne ""}]
        if {![regexp {_and_(0x\w+)$} $tag -> mask]} { set mask -1 }
        dict for {member bounds} $members {
            foreach choice [choices_of $bounds] {
                set is_found [bounds_meet $choice [concat [bounds_for $their_members $member] [bounds_for $their_views $member]] $mask]
                if {!$is_found} { verbose -log "missed: $name $key $member $choice" }
                incr pairs
                incr found $is_found
            }
        }
        dict for {member bounds} $their_members {
            foreach choice [choices_of $bounds] {
                if {[bounds_meet [concat [bounds_for $members $member] [bounds_for $views $member]] $choice $mask]} { continue }
                verbose -log "wrong: $name $key $member $choice"
                incr wrong
            }
        }
    }
    return [list [dict size $written] $tags $pairs $found $wrong]
}

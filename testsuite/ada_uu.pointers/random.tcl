# Writes random types that hold each other, with a function that fills each, for property.h.

proc random_below {limit} { return [expr {int(rand() * $limit)}] }
proc random_item {items} { return [lindex $items [random_below [llength $items]]] }

# A member's declaration, and the statements that fill it. In both, @ is its name, $ the way to it,
# and % a random type; ^ is one that is complete already.
set member_forms {
    {int @;} {$@ = leaf(1000);}
    {bool @;} {$@ = leaf(2);}
    {unsigned @ : 3;} {$@ = leaf(8);}
    {double @;} {$@ = leaf(100);}
    {char *@ ADA_STRING;} {$@ = some_text();}
    {char *@[2] ADA_STRING;} {EACH(2) $@[i] = some_text();}
    {short *@ ADA_OWNED;} {MAYBE($@) *$@ = leaf(100);}
    {long long *@ ADA_COUNT(@n); unsigned char @n;} {SOME($@, $@n) $@[i] = leaf(100);}
    {int @n; bool *@ ADA_COUNT(@n);} {SOME($@, $@n) $@[i] = leaf(2);}
    {char *@ ADA_COUNT(@n) ADA_STRING; short @n;} {$@ = some_text(); $@n = $@ ? strlen($@) : 0;}
    {unsigned @n; char **@ ADA_COUNT(@n) ADA_STRING;} {SOME($@, $@n) $@[i] = some_text();}
    {struct % *@ ADA_OWNED;} {MAYBE($@) fill_%($@);}
    {struct % *@ ADA_OWNED;} {MAYBE($@) fill_%($@);}
    {struct % *@ ADA_OWNED;} {MAYBE($@) fill_%($@);}
    {struct % *@[2] ADA_OWNED;} {EACH(2) MAYBE($@[i]) fill_%($@[i]);}
    {struct % *@ ADA_COUNT(@n); long long @n;} {SOME($@, $@n) fill_%(&$@[i]);}
    {char @n; struct % **@ ADA_COUNT(@n) ADA_OWNED;} {SOME($@, $@n) MAYBE($@[i]) fill_%($@[i]);}
    {struct ^ @;} {fill_^(&$@);}
    {struct ^ @;} {fill_^(&$@);}
    {struct ^ @[2];} {EACH(2) fill_^(&$@[i]);}
}

# The declarations and the statements for up to MOST members of the type at INDEX in FAMILY.
proc random_members {family index prefix way most} {
    set parts {"" ""}
    for {set i [random_below $most]} {$i >= 0} {incr i -1} {
        set form [expr {2 * [random_below [expr {[llength $::member_forms] / 2 - ($index ? 0 : 3)}]]}]
        set names [list @ $prefix$i \$ $way % [random_item $family] ^ [lindex $family [random_below $index]]]
        set parts [lmap part $parts text [lrange $::member_forms $form $form+1] {
            string cat $part " " [string map $names $text]
        }]
    }
    return $parts
}

proc random_type {family index} {
    set name [lindex $family $index]
    lassign [random_members $family $index a v-> 3] members fill
    set annotation ""
    if {[random_below 3]} {
        set annotation "ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind[random_item {{} {, FIRST}}]))"
        append members " enum kind kind; union ADA_CASE(kind) ADA_NULL_WHEN(NONE) {"
        append fill " v->kind = random_below(3);"
        foreach choice {FIRST SECOND} {
            lassign [random_members $family $index b v->u.$choice. 3] inner statements
            append members " struct {$inner } $choice ADA_WHEN($choice);"
            append fill " if (v->kind == $choice) {$statements }"
        }
        append members " } u;"
        if {[random_below 2]} {
            lassign [random_members $family $index c v-> 1] inner statements
            append members $inner
            append fill $statements
        }
    }
    return [list "struct $annotation $name {$members };\n" "static void fill_${name}(struct $name *v) {$fill }\n"]
}

# One family of types for each seed.
proc random_program {seeds} {
    set text "#include \"property.h\"\n"
    foreach seed $seeds {
        expr {srand($seed * 7919)}
        set family [lmap letter [lrange {a b c d} 0 [random_below 4]] { string cat $letter $seed }]
        set functions ""
        foreach name $family { append text "struct $name; static void fill_${name}(struct $name *) __attribute__((unused));\n" }
        for {set index 0} {$index < [llength $family]} {incr index} {
            lassign [random_type $family $index] type function
            append text $type
            append functions $function
        }
        append text $functions "OPERATIONS([lindex $family end])\n"
        append calls "  test_type(&operations_[lindex $family end], $seed);\n"
    }
    return "${text}int main(void) {\n$calls  return 0;\n}\n"
}

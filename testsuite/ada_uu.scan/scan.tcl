# What the tests of ada-unions share.

# Runs it in DIRECTORY. `gcc` there is the compiler under test.
proc command {directory args} {
    return [run_in $directory env -u MAKEFLAGS -u MAKELEVEL -u MFLAGS -u CFLAGS -u DEJAGNU CC=gcc PATH=$::compiler_path:$::env(PATH) $::ada_unions {*}$args]
}

proc ends_with_status {name result status pattern} {
    return [check $name {[lindex $result 0] == $status && [regexp -- $pattern [lindex $result 1]]}]
}

# A directory with these files.
proc project {name args} {
    set directory [scratch $name]
    foreach {file text} $args {
        file mkdir [file dirname $directory/$file]
        write_text $directory/$file $text
    }
    return $directory
}

set compiler_path [scratch compiler]
file attributes [write_text $compiler_path/gcc "#!/bin/sh\nexec [lreplace $ADA_UU_CC 0 0 [auto_execok [lindex $ADA_UU_CC 0]]] \"\$@\"\n"] -permissions +x

# The evidence lies in one unit, and the bug in another.
set value_h {struct value { enum { NUMBER, TEXT } kind; union { double number; char *text; } as; };
}
set value_c {#include "value.h"
void set_number(struct value *v, double d) { v->kind = NUMBER; v->as.number = d; }
void set_text(struct value *v, char *s) { v->kind = TEXT; v->as.text = s; }
double size(struct value *v) { return v->kind == NUMBER ? v->as.number : *v->as.text; }
}
set main_c {#include "value.h"
int is_empty(struct value *v) { return v->kind == NUMBER && !v->as.text; }
int main(void) { return 0; }
}
set sources [list value.h $value_h value.c $value_c main.c $main_c]
set finding {main.c:2:\d+: warning: 'as.text' is read, but 'kind' is 'NUMBER' \[wrong-variant\]}

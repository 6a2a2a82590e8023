#include <ada/annotations.h>

#if defined(ADA_UNIT_compile_c) || defined(ADA_UNIT_execute_c) || defined(ADA_UNIT_debug_c)
ADA_ANNOTATE(struct sed_cmd, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(cmd)));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x, ADA_CASE(cmd) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.cmd_txt, ADA_WHEN('a', 'i', 'c', 'e'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.int_arg, ADA_WHEN('l', 'L', 'q', 'Q'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.jump_index, ADA_WHEN('{', 'b', 't', 'T'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.readcmd, ADA_WHEN('r'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.cmd_subst, ADA_WHEN('s'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.outf, ADA_WHEN('w', 'W'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.inf, ADA_WHEN('R'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.translate, ADA_WHEN('y'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.translatemb, ADA_OVERLAY_WHEN('y'));
ADA_ANNOTATE_MEMBER(struct sed_cmd, x.label_name, ADA_WHEN(':'));
#endif

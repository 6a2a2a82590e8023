#include "core/model/annotation.h"

#include "core/base/report.h"

#include <string.h>

enum {
  RECORDS = ADA_ON_STRUCT | ADA_ON_UNION,
  MEMBERS = ADA_ON_MEMBER | ADA_ON_UNION_MEMBER,
  UNIONS = ADA_ON_UNION | ADA_ON_UNION_MEMBER,
  /* An anonymous member carries its annotations on its type. */
  ANY_MEMBER = MEMBERS | RECORDS,
  TYPES = RECORDS | ADA_ON_ENUM | ADA_ON_TYPEDEF
};

typedef struct syntax {
  const char *attribute, *macro, *rule;
  unsigned targets;
  const char *place;
  /* The arguments are a sequence of these alternatives. Each letter is one argument: s(tring),
     i(nteger), t(ype), f(unction), e(xpression), any c(onstant), or the strings that stand for
     o(thers) and r(ange). */
  const char *forms[4];
  size_t least, most;
  const char *expected;
} syntax;

#define ANY SIZE_MAX
#define ON_TYPE "a struct or union, after its keyword or its closing brace"
#define DISCRIMINANTS "discriminants, each `ADA_DISCRIMINANT(name[, type[, default]])`"
#define CHOICES "constants, `ADA_THROUGH(low, high)` or `ADA_OTHERS`"

/* clang-format off */
static const syntax syntaxes[ADA_ANNOTATION_COUNT] = {
    {"ada_unchecked_union", "ADA_UNCHECKED_UNION", "B.3.3(3.1)", RECORDS, ON_TYPE,
     {"sti", "st", "si", "s"}, 0, ANY, DISCRIMINANTS},
    {"ada_variant_record", "ADA_VARIANT_RECORD", "3.7", RECORDS, ON_TYPE,
     {"sti", "st", "si", "s"}, 1, ANY, DISCRIMINANTS},
    {"ada_range", "ADA_RANGE", "3.5", ADA_ON_TYPEDEF, "a typedef of a discrete type",
     {"ii"}, 1, 1, "two integer constants"},
    {"ada_case", "ADA_CASE", "3.8.1", UNIONS, "a union",
     {"s"}, 1, 1, "the name of a discriminant"},
    {"ada_when", "ADA_WHEN", "3.8.1", ANY_MEMBER, "a member of a variant part",
     {"rii", "o", "i"}, 1, ANY, CHOICES},
    {"ada_null_when", "ADA_NULL_WHEN", "3.8.1", UNIONS, "a union that is a variant part",
     {"rii", "o", "i"}, 1, ANY, CHOICES},
    {"ada_overlay", "ADA_OVERLAY", "3.8.1", ANY_MEMBER, "a member of a variant part",
     {0}, 0, 0, "no arguments"},
    {"ada_overlay_when", "ADA_OVERLAY_WHEN", "3.8.1", ANY_MEMBER, "a member of a variant part",
     {"rii", "o", "i"}, 1, ANY, CHOICES},
    {"ada_common_prefix", "ADA_COMMON_PREFIX", "3.8.1", UNIONS, "a union that is a variant part",
     {0}, 0, 0, "no arguments"},
    {"ada_compute", "ADA_COMPUTE", "3.7", RECORDS, "a struct or union",
     {"se"}, 1, 1, "a type, the name of a discriminant and a discrete expression"},
    {"ada_constraint", "ADA_CONSTRAINT", "3.7.1", MEMBERS | ADA_ON_TYPEDEF | ADA_ON_OBJECT,
     "a typedef, variable, parameter or member, after its declarator",
     {"s", "i", "e"}, 1, ANY, "a value or `ADA_OWN(name)` for each discriminant"},
    {"ada_derive_checked", "ADA_DERIVE_CHECKED", "3.4", ADA_ON_TYPEDEF, "a typedef",
     {"t"}, 1, 1, "a parent type"},
    {"ada_derive_unchecked", "ADA_DERIVE_UNCHECKED", "3.4", ADA_ON_TYPEDEF, "a typedef",
     {"t"}, 1, 1, "a parent type"},
    {"ada_derived_from", "ADA_DERIVED_FROM", "3.4", RECORDS, ON_TYPE,
     {"t"}, 1, 1, "a parent type"},
    {"ada_controlled", "ADA_CONTROLLED", "7.6", RECORDS, ON_TYPE,
     {0}, 0, 0, "no arguments"},
    {"ada_known_discriminants", "ADA_KNOWN_DISCRIMINANTS", "3.7", ADA_ON_TYPEDEF, "a typedef",
     {0}, 0, 0, "no arguments"},
    {"ada_at", "ADA_AT", "13.5.1", ANY_MEMBER, "a member",
     {"iii"}, 1, 1, "three integer constants: position, first bit and last bit"},
    {"ada_size", "ADA_SIZE", "13.3", TYPES, "a type",
     {"i"}, 1, 1, "one integer constant, in bits"},
    {"ada_alignment", "ADA_ALIGNMENT", "13.3", TYPES, "a type",
     {"i"}, 1, 1, "one integer constant, in bytes"},
    {"ada_override", "ADA_OVERRIDE", "13.3", RECORDS, "a struct or union",
     {"sf"}, 1, 1, "a type, an operation and the name of a function"},
    {"ada_suppress", "ADA_SUPPRESS", "11.5", ADA_ON_FUNCTION, "a function",
     {0}, 0, 0, "no arguments"},
    {"ada_length", "ADA_LENGTH", "3.8", MEMBERS, "a member that is an array",
     {"s"}, 1, 1, "the name of a discriminant"},
    {"ada_default", "ADA_DEFAULT", "3.8", MEMBERS, "a member",
     {"c"}, 1, 1, "one constant: a finite number, a string or a null pointer"},
    {"ada_flags", "ADA_FLAGS", "3.5.4", ADA_ON_ENUM, "an enum, after its keyword or its closing brace",
     {0}, 0, 0, "no arguments"},
    {"ada_unknown_when", "ADA_UNKNOWN_WHEN", "3.8.1", UNIONS, "a union that is a variant part",
     {"rii", "o", "i"}, 1, ANY, CHOICES},
    {"ada_string", "ADA_STRING", "3.10", MEMBERS, "a member that is a `char *`",
     {0}, 0, 0, "no arguments"},
    {"ada_count", "ADA_COUNT", "3.10", MEMBERS, "a member that is a pointer",
     {"s"}, 1, 1, "the name of an integer member"},
    {"ada_owned", "ADA_OWNED", "3.10", MEMBERS, "a member that is a pointer",
     {0}, 0, 0, "no arguments"},
};
/* clang-format on */

const char *ada_attribute_name(ada_annotation_kind kind) {
  return syntaxes[kind].attribute;
}

ada_annotation *ada_find_annotation(ada_annotations annotations, ada_annotation_kind kind) {
  ADA_EACH (i, annotations)
    if (annotations.items[i]->kind == kind)
      return annotations.items[i];
  return NULL;
}

bool ada_check_placement(ada_annotation_kind kind, ada_target target, ada_location location) {
  const syntax *syntax = &syntaxes[kind];
  if (syntax->targets & target)
    return true;
  ada_error(location, syntax->rule, "`%s` belongs on %s", syntax->macro, syntax->place);
  return false;
}

static bool matches_letter(const ada_argument *argument, char letter) {
  switch (letter) {
  case 'o': return ada_same_string(argument->string, "others");
  case 'r': return ada_same_string(argument->string, "..");
  case 's': return argument->kind == ADA_ARG_STRING;
  case 'i': return argument->kind == ADA_ARG_INTEGER;
  case 't': return argument->kind == ADA_ARG_TYPE;
  case 'c': return argument->kind <= ADA_ARG_REAL && argument->kind != ADA_ARG_FUNCTION;
  case 'e': return argument->kind == ADA_ARG_EXPRESSION;
  default: return argument->kind == ADA_ARG_FUNCTION;
  }
}

/* The number of arguments from FIRST on that one of the forms takes, or zero. */
static size_t match_form(const syntax *syntax, const ada_annotation *annotation, size_t first) {
  for (size_t f = 0; f < ADA_COUNT(syntax->forms) && syntax->forms[f]; f++) {
    const char *form = syntax->forms[f];
    size_t n = 0;
    while (form[n] && first + n < annotation->arguments.count &&
           matches_letter(&annotation->arguments.items[first + n], form[n]))
      n++;
    if (!form[n])
      return n;
  }
  return 0;
}

static bool has_argument(const ada_annotation *annotation, ada_argument_kind kind) {
  ADA_EACH (i, annotation->arguments)
    if (annotation->arguments.items[i].kind == kind)
      return true;
  return false;
}

bool ada_check_arguments(const ada_annotation *annotation) {
  if (has_argument(annotation, ADA_ARG_ERRONEOUS))
    return false;
  const syntax *syntax = &syntaxes[annotation->kind];
  size_t next = 0;
  size_t forms = 0;
  for (size_t taken; (taken = match_form(syntax, annotation, next)) != 0; forms++)
    next += taken;
  if (next == annotation->arguments.count && forms >= syntax->least && forms <= syntax->most)
    return true;
  bool is_not_static = syntax->most && annotation->kind != ADA_A_DEFAULT &&
                       has_argument(annotation, ADA_ARG_NOT_STATIC);
  ada_error(annotation->location, annotation->kind == ADA_A_UNCHECKED_UNION ? "3.7" : syntax->rule,
            "`%s` takes %s%s", syntax->macro, syntax->expected,
            is_not_static ? "; an argument here is not a static discrete value" : "");
  return false;
}

bool ada_is_repeatable(ada_annotation_kind kind) {
  return kind == ADA_A_OVERRIDE || kind == ADA_A_SUPPRESS || kind == ADA_A_NULL_WHEN ||
         kind == ADA_A_UNKNOWN_WHEN || kind == ADA_A_COMPUTE;
}

ada_topic ada_topic_of(ada_annotation_kind kind) {
  switch (kind) {
  case ADA_A_WHEN:
  case ADA_A_OVERLAY:
  case ADA_A_OVERLAY_WHEN: return ADA_TOPIC_CHOICES;
  case ADA_A_CASE:
  case ADA_A_NULL_WHEN:
  case ADA_A_UNKNOWN_WHEN:
  case ADA_A_COMMON_PREFIX: return ADA_TOPIC_VARIANT_PART;
  default: return ADA_NO_TOPIC;
  }
}

void ada_report_repeated(ada_annotation_kind kind, ada_location location, ada_location first) {
  ada_error(location, kind == ADA_A_UNCHECKED_UNION ? "3.7" : syntaxes[kind].rule,
            "`%s` is given twice", syntaxes[kind].macro);
  if (first != location)
    ada_note(first, "first given here");
}

void ada_report_frozen(ada_annotation_kind kind, ada_location location, const char *type,
                       ada_location frozen_at) {
  ada_error(location, "13.14", "`%s` comes too late: `%s` is already frozen", syntaxes[kind].macro,
            type);
  ada_note(frozen_at, "frozen by its use here");
}

bool ada_needs_enclosing_type(const ada_annotation *annotation) {
  switch (annotation->kind) {
  case ADA_A_STRING: /* any type will do for these three, once it has been checked */
  case ADA_A_COUNT:
  case ADA_A_OWNED:
  case ADA_A_LENGTH:
  case ADA_A_AT: return true;
  case ADA_A_CONSTRAINT: return has_argument(annotation, ADA_ARG_STRING);
  default: return ada_topic_of(annotation->kind) != ADA_NO_TOPIC;
  }
}

void ada_report_unclaimed(const ada_annotation *annotation) {
  const syntax *syntax = &syntaxes[annotation->kind];
  ada_error(annotation->location, syntax->rule, "`%s` stands outside any %s",
            annotation->kind == ADA_A_CONSTRAINT ? "ADA_OWN" : syntax->macro,
            strstr(syntax->place, "variant part") ? "variant part" : "type with discriminants");
  ada_note(annotation->location, "the enclosing type needs `ADA_UNCHECKED_UNION` or "
                                 "`ADA_VARIANT_RECORD`, and each variant part `ADA_CASE`");
}

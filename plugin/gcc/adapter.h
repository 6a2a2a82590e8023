/* The adapter: reads trees into the core's model, and turns its plans into trees. */
#ifndef ADA_GCC_ADAPTER_H
#define ADA_GCC_ADAPTER_H

#include "gcc/base/compat.h"

extern "C" {
#include "core/rules/freeze.h"
#include "core/operations/operation.h"
#include "core/base/options.h"
}

inline tree as_tree(ada_handle handle) {
  return static_cast<tree>(handle);
}

/* host.cc */

/* Notes are grouped with the diagnostic before them. Each entry from GCC has one of these, which
   ends the last group. */
struct report_scope {
  ~report_scope();
};

void install_host();
void describe_target();
bool is_cxx();
ada_value value_of(const_tree integer);
tree integer_of(tree type, ada_value value);
const char *identifier_text(tree identifier);

/* ada_stream, or null if its header is not included. */
tree stream_type();

void report_pointer_operand(const char *operation, tree operand, location_t location);

/* Where the user wrote what lies at LOCATION inside one of our macros. */
location_t users_location(location_t location);

/* registry.cc: lists of trees that a precompiled header carries along. */
enum registry {
  ANNOTATED_TYPES,    /* a type */
  ENCLOSED,           /* an annotation, and the member or type that it stands on */
  DEFERRED_SUBTYPES,  /* an annotation, and the type that its declaration has */
  INCOMPLETE_VIEWS,   /* likewise, where that type was incomplete */
  FROZEN_TYPES,       /* a type and a location */
  DECLARED_FUNCTIONS, /* a function */
  SUPPORT,            /* a function or variable of <ada/...>, or one that the plugin declared */
  MARKERS,            /* empty unless some function holds a marker */
  REGISTRY_COUNT
};

void register_roots(const char *plugin_name);
void enroll(registry list, tree value, tree purpose = NULL_TREE);

/* A TREE_LIST, newest first. */
tree enrolled(registry list);
void enrolled_in_order(registry list, auto_vec<tree> &items);
tree find_support(const char *name);

/* Protects a tree from the garbage collector, so that the model can point to it. */
tree keep(tree node);

/* annotations.cc: annotations as they are stored, in attributes. */
tree encode_annotation(ada_annotation_kind kind, location_t location, tree arguments);
void attach_annotation(tree target, tree encoded);

/* TARGET gives the location of an annotation that has none of its own. */
ada_annotation *decode_annotation(tree encoded, tree target);
ada_annotations annotations_of(tree target);
bool has_annotations(const_tree target);
bool has_annotation(tree target, ada_annotation_kind kind);

/* The type that an argument names, as a null pointer to it; null if it is no such argument. */
tree type_argument(tree argument);
const char *string_argument(tree argument);

/* attributes.cc */
void register_attributes();

/* annotate.cc: ADA_ANNOTATE and its kin. */
void begin_proxy(tree proxy, tree arguments);
bool is_proxy(tree node);

/* The type or member that the proxy stands for, or null after an error. */
tree resolve_proxy(ada_annotation_kind kind, location_t location);
bool check_override(tree type, tree encoded, location_t location);

/* spelling.cc */
tree typedef_of(tree type);
bool has_tag_syntax(tree type);
const char *name_of_type(tree type);
const char *spelling_of_type(tree type);
location_t location_of_entity(tree entity);

/* types.cc. Reading a type freezes it. */
ada_type *read_type(tree type);
const ada_subtype *read_subtype(tree type);
const ada_subtype *read_declared_subtype(tree decl);
const ada_member *read_member(const ada_type *record, tree field);
void set_freezing_point(location_t location);
bool is_frozen(tree type, location_t *where);

ada_target target_of(tree node);
bool is_array_parameter(tree decl);

/* Whether TYPE has discriminants, without reading it. */
bool is_annotated_record(tree type);
bool contains_annotated_record(tree type);

/* derive.cc */
tree lay_out_derived(tree typedef_decl, const ada_type *parent, bool is_checked,
                     location_t location);

/* cxx.cc: what only the C++ front end knows. */
bool cxx_is_standard_layout(tree type);
bool cxx_has_destructor(tree type);
bool cxx_is_member_function_pointer(tree type);
void cxx_complete(tree type);
tree cxx_begin_record(tree_code code, tree name);
tree cxx_finish_record(tree type, tree fields, bool is_anonymous_member);

/* names.cc */
struct view_finder {
  /* The arguments of the view marker that POINTER comes from. Returns false if there is none. */
  virtual bool find(tree pointer, auto_vec<tree> &arguments) const;
  virtual ~view_finder() = default;
};

const ada_name *read_name(tree reference, const view_finder &views = view_finder());

/* The same, but what encloses an operand is read, and so frozen, only if it constrains it. */
const ada_name *read_operand(tree reference);
bool has_per_object_constraint(tree field);
ada_associations read_associations(const ada_name *object, tree constructor);
bool mentions_annotated_record(tree reference);

/* Wraps a pointer in a call that carries a nominal constraint. The flow pass removes it. */
tree mark_view(tree pointer, const vec<tree> &values, bool is_run_time, location_t location);
bool is_view_marker(tree function);

/* A statement which says that an operation reads REFERENCE. The flow pass removes it too. */
tree mark_read(tree reference, location_t location);
bool is_read_marker(tree function);

tree select_path(tree object, ada_path path);

/* The part of OBJECT that an initializer's INDEX stands for, or null. */
tree select_element(tree object, tree index);
bool selects_variant(tree reference);

/* ada_unchecked selects through copies of a union's fields, until the flow pass. */
tree unchecked_field(tree field);
tree original_field(tree field);
bool is_unchecked(tree reference);

/* operands.cc: evaluating operands exactly once. */
class operand_list {
public:
  explicit operand_list(location_t location) : m_location(location) {}

  /* A reference to EXPRESSION's object that has no side effects. Keeping its constraint freezes
     its type. */
  tree pin(tree expression, bool keeps_constraint = true);
  tree temporary(tree type, tree value);
  void append(tree statement);

  /* EXPRESSION as an operand whose address can be taken. */
  const ada_name *object(tree expression, bool is_read = true);

  /* Copies the last such operand back, if it was a copy. */
  tree write_back() const {
    return m_write_back;
  }
  tree statements();

private:
  tree pin_indirect(tree reference, bool keeps_constraint);
  tree pin_address(tree reference, bool keeps_constraint);

  location_t m_location;
  tree m_statements = NULL_TREE;
  tree m_write_back = NULL_TREE;
};

/* Undoes what C does to an argument: the loss of qualifiers and the decay of arrays. */
tree original_operand(tree argument);
tree address_of(tree object);
tree dereference(tree pointer);
bool is_misaligned(tree reference);

/* The value of the temporary RESULT after STATEMENTS. It keeps RESULT's nominal subtype. */
tree mark_result(tree statements, tree result);

/* in_place.cc. FUNCTION is a routine with ADA_ROUTINE_FILLS. */
void mark_as_filling(tree function);
void fill_in_place(function *body);

/* generate.cc */
tree generate_expression(const ada_expr *expression);
tree generate_routine(ada_routine *routine);

/* Declares CODE's variables and returns a BIND_EXPR of its statements. */
tree generate_site(ada_routine *code, location_t location);

/* operations.cc */
void install_operations();
void make_operation_builtin(tree function);
void explain_static_initializer(tree decl);

/* initializers.cc */
struct initializer {
  tree constructor;
  bool has_blanks; /* it had a `{0}` */
};

/* Returns VALUE without what `{0}` seems to choose, and remembers it for the flow pass. */
tree note_initializer(tree value, location_t location);
const initializer *initializer_at(location_t location);
void list_constants(tree value, tree target, auto_vec<tree> &references, auto_vec<tree> &constants);

/* bodies.cc */
void check_bodies();
bool is_memcmp(tree call);
bool is_suppressed(tree function);

/* pass.cc */
void register_flow_pass(const char *plugin_name);
void require_analysis(tree function);

/* For -fsyntax-only, under which GCC runs no pass. */
void analyze_without_compiling();

/* Says that a function holds a marker, even if the unit has no annotated type. */
void request_flow_pass();

/* outputs.cc. The texts are made after the parse, and written once the unit has proved sound. */
void note_function(tree function);
void prepare_outputs();
void write_outputs();
FILE *terminal();

/* unit.cc */
void check_redeclaration(tree variable);
void finish_unit();

#endif

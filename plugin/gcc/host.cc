#include "gcc/host.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/flow/members.h"
#include "gcc/frontend/complete.h"

extern "C" {
#include "core/base/options.h"
}

static ada_position position(ada_location location) {
  expanded_location expanded = expand_location(static_cast<location_t>(location));
  const char *file = expanded.file ? expanded.file : "";
  /* ada-unions has to find the file. */
  return {ada_format("%s", ada_options.record_file ? file : remap_macro_filename(file)),
          expanded.line, expanded.column};
}

/* The model lasts, even if the analysis of one function asks for it. */
static const ada_subtype *designated(const ada_type *pointer) {
  ada_arena *outer = ada_arena_use(nullptr);
  const ada_subtype *target = read_subtype(TREE_TYPE(as_tree(pointer->handle)));
  ada_arena_use(outer);
  return target;
}

static const ada_subtype *constrained_target(ada_handle member) {
  return read_designated_subtype(as_tree(member));
}

static uint64_t stream_offset(const char *member) {
  tree field = TYPE_FIELDS(stream_type());
  while (!id_equal(DECL_NAME(field), member))
    field = DECL_CHAIN(field);
  return int_byte_position(field);
}

static const ada_subtype *unsigned_subtype() {
  return read_subtype(unsigned_type_node);
}

static const char *written_choices(ada_location location) {
  static auto *texts = new hash_map<int_hash<location_t, UNKNOWN_LOCATION>, const char *>;
  static tree newest;
  for (tree item = enrolled(CHOICE_NAMES); item != newest; item = TREE_CHAIN(item)) {
    location_t place = location_of_entity(TREE_PURPOSE(item));
    if (place && TREE_TYPE(TREE_VALUE(item))) {
      ada_arena *outer = ada_arena_use(nullptr);
      texts->put(place, texts->get(place) ? nullptr : string_argument(TREE_VALUE(item)));
      ada_arena_use(outer);
    }
  }
  newest = enrolled(CHOICE_NAMES);
  const char **text = location ? texts->get(static_cast<location_t>(location)) : nullptr;
  return text ? *text : nullptr;
}

static void enter_function(ada_handle function) {
  current_function_decl = as_tree(function);
}

static const char *function_name() {
  return current_function_decl ? identifier_text(DECL_NAME(current_function_decl)) : nullptr;
}

static const ada_complete_type *complete_type_of(const ada_type *type) {
  return find_complete_type(as_tree(type->handle));
}

static unsigned number_of(const ada_member *member) {
  ada_arena *outer = ada_arena_use(nullptr);
  unsigned number = number_of_member(as_tree(member->handle));
  ada_arena_use(outer);
  return number;
}

static void dump(const char *text) {
  fputs(text, stderr);
}

void install_host() {
  ada_host.dump = dump;
  ada_host.function_name = function_name;
  ada_host.complete_type = complete_type_of;
  ada_host.number_of = number_of;
  ada_host.written_choices = written_choices;
  ada_host.enter_function = enter_function;
  ada_host.report = report_diagnostic;
  ada_host.position = position;
  ada_host.designated = designated;
  ada_host.constrained_target = constrained_target;
  ada_host.stream_offset = stream_offset;
  ada_host.unsigned_subtype = unsigned_subtype;
}

void describe_target() {
  ada_host.is_big_endian = BYTES_BIG_ENDIAN;
  ada_host.is_hosted = flag_hosted;
  ada_host.long_double_bits = TYPE_PRECISION(long_double_type_node);
  ada_host.int_bytes = int_size_in_bytes(integer_type_node);
  ada_host.pointer_bytes = int_size_in_bytes(ptr_type_node);
  ada_host.word_bytes = MIN(UNITS_PER_WORD, 8);
}

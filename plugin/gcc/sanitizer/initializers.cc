#include "gcc/sanitizer/initializers.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/expressions/generate.h"
#include "gcc/expressions/references.h"

/* Each is code, so a large table is followed only this far. */
static const size_t most_calls = 256;

/* Zeros choose nothing, since `{0}` means them for the whole object. */
void on_initializer(ada_event *event, tree object, tree constructor) {
  if (event->after.count >= most_calls || initializer_zerop(constructor))
    return;
  const ada_name *name = name_in_granule(object);
  if (TREE_CODE(constructor) == CONSTRUCTOR && (name || with_granules(TREE_TYPE(object)))) {
    for (const constructor_elt &element : *CONSTRUCTOR_ELTS(constructor))
      if (tree part = select_element(object, element.index))
        on_initializer(event, part, element.value);
  } else if (name) {
    event->name = name;
    ada_on_write(event);
  }
}

void watch_initial_value(tree variable) {
  static auto *seen = new hash_set<tree>;
  if (!VAR_P(variable) || !TREE_STATIC(variable) || DECL_EXTERNAL(variable) ||
      DECL_IN_CONSTANT_POOL(variable) || DECL_THREAD_LOCAL_P(variable) || !DECL_INITIAL(variable) ||
      TREE_CODE(DECL_INITIAL(variable)) != CONSTRUCTOR || !with_granules(TREE_TYPE(variable)) ||
      !decl_binds_to_current_def_p(variable) || seen->contains(variable))
    return;
  seen->add(keep(variable));
  ada_event event = {};
  event.is_silent = true;
  event.location = users_location(DECL_SOURCE_LOCATION(variable));
  on_initializer(&event, variable, DECL_INITIAL(variable));
  if (event.after.count)
    generate_routine(ada_at_start(event.after));
}

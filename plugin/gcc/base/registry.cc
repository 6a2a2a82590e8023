/* Attribute handlers do not run again for a precompiled header, and a plugin's own roots are not
   saved in one. Identifiers are, so each list hangs from an identifier that no program can spell.
 */
#include "gcc/base/registry.h"

static tree anchors[REGISTRY_COUNT];
static tree kept;

static const ggc_root_tab roots[] = {
    {anchors, REGISTRY_COUNT, sizeof(tree), &gt_ggc_mx_tree_node, nullptr},
    {&kept, 1, sizeof(tree), &gt_ggc_mx_tree_node, nullptr},
    LAST_GGC_ROOT_TAB};

void register_roots(const char *plugin_name) {
  register_callback(plugin_name, PLUGIN_REGISTER_GGC_ROOTS, nullptr,
                    const_cast<ggc_root_tab *>(roots));
}

/* Looked up on first use, which is after any precompiled header has replaced the heap. */
static tree &head(registry list) {
  if (!anchors[list])
    anchors[list] = get_identifier(ada_format("ada registry %d", static_cast<int>(list)));
  return TREE_TYPE(anchors[list]);
}

void enroll(registry list, tree value, tree purpose) {
  head(list) = tree_cons(purpose, value, head(list));
}

tree enrolled(registry list) {
  return head(list);
}

void enrolled_in_order(registry list, auto_vec<tree> &items) {
  for (tree item = head(list); item; item = TREE_CHAIN(item))
    items.safe_push(item);
  items.reverse();
}

tree find_support(const char *name) {
  for (tree item = head(SUPPORT); item; item = TREE_CHAIN(item))
    if (id_equal(DECL_NAME(TREE_VALUE(item)), name))
      return TREE_VALUE(item);
  return NULL_TREE;
}

tree stream_type() {
  tree run = find_support("__ada_stream_run");
  return run ? TREE_TYPE(TREE_VALUE(TYPE_ARG_TYPES(TREE_TYPE(run)))) : NULL_TREE;
}

tree keep(tree node) {
  kept = tree_cons(NULL_TREE, node, kept);
  return node;
}

/* Lists of trees that a precompiled header carries along. */
#ifndef ADA_GCC_BASE_REGISTRY_H
#define ADA_GCC_BASE_REGISTRY_H

#include "gcc/base/trees.h"

enum registry {
  ANNOTATED_TYPES,   /* a type */
  ENCLOSED,          /* an annotation, and the member or type that it stands on */
  DEFERRED_SUBTYPES, /* an annotation, and the type that its declaration has */
  INCOMPLETE_VIEWS,  /* likewise, where that type was incomplete */
  FROZEN_TYPES,      /* a type and a location */
  DECLARATIONS,      /* a declaration or a tagged type, and where it was seen */
  CHOICE_NAMES,      /* the text of some choices, and what they stand on */
  PARAMETER_NAMES,   /* those of one declarator, and its function type */
  SUPPORT,           /* a function or variable of <ada/...>, or one that the plugin declared */
  EXPRESSIONS,       /* one that an annotation holds, and what stands for it there */
  UNION_HOLDERS,     /* a union, or a struct with one inside */
  PARAMETERS,        /* a function, and the name of a parameter with an annotation for it */
  NAMED_TYPES,       /* an enum, or the declaration of a typedef of an integer */
  MARKERS,           /* empty unless some function holds a marker */
  REGISTRY_COUNT
};

void register_roots(const char *plugin_name);
void enroll(registry list, tree value, tree purpose = NULL_TREE);

/* A TREE_LIST, newest first. */
tree enrolled(registry list);
void enrolled_in_order(registry list, auto_vec<tree> &items);
tree find_support(const char *name);

/* ada_stream, or null if its header is not included. */
tree stream_type();

/* Protects a tree from the garbage collector, so that the model can point to it. */
tree keep(tree node);

#endif

#include "core/spec/clashes.h"

#include "core/spec/gnat/obstacles.h"
#include "core/spec/names/chosen.h"

typedef struct named {
  const char *in_c;
  const ada_identifier *request;
  ada_location location;
  bool is_call;  /* a function with no parameters, which reads like a constant */
  bool is_value; /* that, a constant or a variable */
} named;

typedef ADA_VECTOR(named) named_entities;

static void add(named_entities *all, const ada_spec *spec, ada_key key, named entity) {
  entity.request = ada_request_for(spec->names, key);
  if (entity.request && !ada_chosen_name(entity.in_c))
    ADA_PUSH(*all, entity);
}

static void add_declaration(named_entities *all, const ada_spec *spec,
                            const ada_declaration *item) {
  if (item->kind == ADA_D_TYPE) {
    const ada_type *type = item->subtype->type;
    for (size_t i = 0; !item->subtype->name && i < type->literals.count; i++) {
      const char *name = type->literals.items[i].name;
      add(all, spec, ADA_KEY("literal", ADA_PART(type->identity), ADA_TEXT_PART(name)),
          (named){name, .location = item->location, .is_value = true});
    }
    return;
  }
  bool is_function = item->kind == ADA_D_FUNCTION;
  const ada_type *profile = is_function ? item->subtype->type : NULL;
  bool is_call = profile && !profile->parameters.count && !ada_is_void(profile->element->type);
  const char *kind = is_function                                                  ? "function"
                     : item->kind == ADA_D_VARIABLE || item->kind == ADA_D_PLACED ? "variable"
                                                                                  : "constant";
  add(all, spec, ADA_KEY(kind, ADA_TEXT_PART(item->name)),
      (named){item->name, NULL, item->location, is_call, is_call || !is_function});
}

/* The first release gave `c_exit` to whichever of `exit` and `_exit` came first. */
static bool has_changed_hands(const named *loser, const named *winner) {
  return loser->request->rank / 2 == ADA_RANK_STRIPPED &&
         winner->request->rank / 2 == ADA_RANK_OTHER &&
         loser->request->order < winner->request->order;
}

static bool reads_alike(const named *loser, const named *winner) {
  return ada_same_identifier(loser->in_c, winner->in_c) && loser->is_value && winner->is_value &&
         !ada_same_string(loser->in_c, winner->in_c) && (loser->is_call || winner->is_call);
}

void ada_report_clashes(const ada_spec *spec) {
  named_entities all = {0};
  ada_map winners = {0};
  ADA_EACH (i, spec->binding->declarations)
    add_declaration(&all, spec, spec->binding->declarations.items[i]);
  ADA_EACH (i, all)
    ada_map_put(&winners, ada_folded(all.items[i].request->given), &all.items[i]);
  ADA_EACH (i, all) {
    const named *loser = &all.items[i];
    const named *winner = ada_map_get(&winners, ada_folded(loser->request->wanted));
    if (!winner || winner == loser ||
        !(reads_alike(loser, winner) || has_changed_hands(loser, winner)))
      continue;
    ada_caution(loser->location, "ada-spec", "in Ada, `%s` means `%s`, and `%s` is `%s`",
                loser->request->wanted, winner->in_c, loser->in_c, loser->request->given);
    ada_note(winner->location, "choose another name for either with `ada-spec-rename=%s:NAME`",
             winner->in_c);
  }
}

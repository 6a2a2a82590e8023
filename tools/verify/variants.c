#include "verify/variants.h"

#include "core/base/table.h"
#include "verify/layouts.h"
#include "verify/names.h"

/* The number of Ada's discriminant for GOVERNOR, or 0. That of an unchecked union has no place, and
   is often only a selector with values of its own. So it must have C's name. */
static size_t counterpart_of(const matching *all, const c_discriminant *governor) {
  ADA_EACH (i, all->claims) {
    const claim *one = &all->claims.items[i];
    if (one->component->discriminant && one->node && one->node->member->stores == governor)
      return one->component->discriminant;
  }
  const char *wanted = name_key(governor->name);
  for (int is_mangled = 0; is_mangled < 2; is_mangled++) {
    const entity *own;
    for (size_t number = 1; (own = discriminant_of(all->in_ada->entity, number)); number++)
      if (ada_same_string(name_key(is_mangled ? unmangled(own->name) : own->name), wanted))
        return number;
  }
  return 0;
}

static bool has_data(const node *member) {
  if (member->is_spare || !member->size || member->member->is_overlay)
    return false;
  ADA_EACH (i, member->children)
    if (has_data(member->children.items[i]))
      return true;
  return !member->children.count &&
         !(member->member->record && !member->member->record->members.count);
}

/* A component of another variant does not count. ALTERNATIVE is the member of a union that holds
 * MEMBER. */
static bool is_overlapped(const matching *all, const node *member, const node *alternative) {
  ADA_EACH (i, all->claims) {
    const claim *one = &all->claims.items[i];
    const component *own = one->component;
    int64_t start = offset_as_in_c(own, 0, all->in_ada->order, member->member);
    bool counts = !one->node || (!own->variant && alternative->parent) || !one->node->size ||
                  (is_within(one->node, alternative) &&
                   (one->offset == one->node->offset || is_within(one->node, member)));
    if (counts &&
        (own->offset == UNKNOWN || (start < member->offset + member->size &&
                                    (own->size == UNKNOWN || start + own->size > member->offset))))
      return true;
  }
  return false;
}

/* Members in a row make one finding, with a note for each. */
static void report_uncovered(const matching *all, findings *found, const node *member,
                             finding **row) {
  const char *text = ada_format("no component of `%s` covers `%s` of `%s`", all->in_ada->name,
                                member->path, all->spelling);
  if (!*row)
    *row =
        add_finding(found, "verify-uncovered", all->in_ada->full_name, all->in_ada->position, text);
  add_remark(*row, member->member->position,
             ada_format("%s`%s`%s has %s at %s", (*row)->remarks.count > 1 ? "nor " : "",
                        member->path, (*row)->remarks.count > 1 ? ", which" : "",
                        size_image(member->size), place_image(member->offset)));
}

/* A binding need not have each member of a union, unless C says when that member is live. */
static bool is_expected(const matching *all, const node *alternative) {
  const c_member *member = alternative->member;
  return alternative->has_claim ||
         (member->governor && member->choices.count && counterpart_of(all, member->governor));
}

static void check_covered(const matching *all, findings *found, const node *whole,
                          const node *alternative) {
  finding *row = NULL;
  ADA_EACH (i, whole->children) {
    const node *member = whole->children.items[i];
    const node *holder = whole->is_union ? member : alternative;
    bool is_wanted =
        !member->is_claimed && has_data(member) && (!whole->is_union || is_expected(all, member));
    if (is_wanted && !member->has_claim && !is_overlapped(all, member, holder) &&
        (member->member->name || member->is_union)) {
      report_uncovered(all, found, member->member->name ? member : member->children.items[0], &row);
      continue;
    }
    row = NULL;
    if (is_wanted)
      check_covered(all, found, member, holder);
  }
}

void compare_coverage(const matching *all, findings *found) {
  check_covered(all, found, all->root, all->root);
}

/* One discriminant, on both sides. */
typedef struct governing {
  const matching *all;
  const c_discriminant *in_c;
  size_t in_ada;
  bool is_signed; /* Ada's characters are not, where C's may be */
  findings found;
  ada_table reported; /* Ada's variants */
} governing;

static ada_choices as_in_ada(const governing *at, ada_choices values) {
  return at->is_signed == at->in_c->is_signed
             ? values
             : ada_choices_shift(values, ada_value_of(0), at->in_c->size, at->is_signed);
}

static ada_choices values_of_member(const governing *at, const node *member, bool is_allowed) {
  ada_choices values = at->in_c->values;
  for (; member->member; member = member->parent)
    if (member->member->governor == at->in_c)
      values = ada_choices_intersect(values, is_allowed ? member->member->allowed
                                                        : member->member->choices);
  return as_in_ada(at, values);
}

static ada_choices values_of_component(const governing *at, const component *one) {
  ada_choices values = as_in_ada(at, at->in_c->values);
  for (const variant *holder = one->variant; holder; holder = holder->outer)
    if (holder->discriminant == at->in_ada)
      values = ada_choices_intersect(values, holder->choices);
  return values;
}

static bool is_governed(const governing *at, const component *one) {
  for (const variant *holder = one->variant; holder; holder = holder->outer)
    if (holder->discriminant == at->in_ada)
      return true;
  return false;
}

static bool has_known_choices(const component *one) {
  for (const variant *holder = one->variant; holder; holder = holder->outer)
    if (!holder->are_choices_known)
      return false;
  return true;
}

static bool is_in_overlay(const node *member) {
  while (member->member && !member->member->is_overlay)
    member = member->parent;
  return member->member != NULL;
}

/* Whether ONE may stand for MEMBER too, as one component may for the like members of several
 * variants. */
static bool may_stand_for(const claim *one, const node *member) {
  if (one->node == member)
    return true;
  if (one->is_spare || one->offset != member->offset || one->component->size != member->size)
    return false;
  return one->by <= BY_PLACE || ((one->by == BY_LAST_NAME || !one->component->variant) &&
                                 ada_same_string(one->node->member->name, member->member->name));
}

static ada_choices values_allowed(const governing *at, const claim *one) {
  ada_choices values = {0};
  ADA_EACH (i, at->all->nodes) {
    const node *member = at->all->nodes.items[i];
    bool is_twin = one->node && one->offset == member->offset &&
                   one->component->size == member->size &&
                   ada_same_string(one->node->member->name, member->member->name);
    if ((is_twin || may_stand_for(one, member)) && !is_in_overlay(member))
      values = ada_choices_union(values, values_of_member(at, member, true));
  }
  return values;
}

static ada_choices values_provided(const governing *at, const node *member) {
  ada_choices values = {0};
  ADA_EACH (i, at->all->claims)
    if (may_stand_for(&at->all->claims.items[i], member))
      values =
          ada_choices_union(values, values_of_component(at, at->all->claims.items[i].component));
  return values;
}

static const char *values_image(ada_choices values) {
  enum { MOST_SHOWN = 4 };
  ada_strings items = {0};
  for (size_t i = 0; i < values.count && i < MOST_SHOWN; i++) {
    ada_range range = values.items[i];
    ADA_PUSH(items,
             mpz_cmp(range.low, range.high) == 0
                 ? ada_value_image(range.low)
                 : ada_format("%s .. %s", ada_value_image(range.low), ada_value_image(range.high)));
  }
  if (values.count > MOST_SHOWN)
    ADA_PUSH(items, "more");
  return ada_enumerate(items, "or");
}

static void check_component(governing *at, const claim *one) {
  const component *own = one->component;
  if (!one->node || !is_governed(at, own) || is_in_overlay(one->node) ||
      one->node->member->stores || ada_table_get(&at->reported, own->variant))
    return;
  ada_choices extra = has_known_choices(own) ? ada_choices_subtract(values_of_component(at, own),
                                                                    values_allowed(at, one))
                                             : (ada_choices){0};
  ada_choices missing = one->by > BY_PLACE
                            ? ada_choices_subtract(values_of_member(at, one->node, false),
                                                   values_provided(at, one->node))
                            : (ada_choices){0};
  if (!extra.count && !missing.count)
    return;
  ada_table_put(&at->reported, own->variant, own);
  finding *made = add_finding(
      &at->found, "verify-choices", at->all->in_ada->full_name, own->position,
      ada_format("component `%s` of `%s` %s when `%s` is %s, but in C it %s", own->name,
                 at->all->in_ada->name, extra.count ? "exists" : "does not exist", at->in_c->name,
                 values_image(extra.count ? extra : missing), extra.count ? "does not" : "does"));
  ada_choices in_c = values_of_member(at, one->node, false);
  add_remark(made, one->node->member->position,
             ada_format("`%s` of `%s` is %s", one->node->path, at->all->spelling,
                        in_c.count
                            ? ada_format("live when `%s` is %s", at->in_c->name, values_image(in_c))
                            : "never live"));
}

static findings differences(governing at) {
  ADA_EACH (i, at.all->claims)
    check_component(&at, &at.all->claims.items[i]);
  return at.found;
}

/* Whether components stand for parts of the variant MEMBER, and not for something around it. */
static bool is_flattened(const node *member) {
  for (const node *holder = member->parent; holder; holder = holder->parent)
    if (holder->is_claimed)
      return false;
  return member->member->governor && member->has_claim;
}

const char *compare_choices(const matching *all, findings *found) {
  const char *why_not = NULL;
  ada_table done = {0};
  bool are_known = true;
  bool has_variants = false;
  ADA_EACH (i, all->in_ada->components) {
    has_variants |= all->in_ada->components.items[i].variant != NULL;
    are_known &= has_known_choices(&all->in_ada->components.items[i]);
  }
  if (!has_variants)
    return NULL;
  ADA_EACH (i, all->nodes) {
    const c_discriminant *governor = all->nodes.items[i]->member->governor;
    if (!is_flattened(all->nodes.items[i]) || ada_table_get(&done, governor))
      continue;
    ada_table_put(&done, governor, governor);
    governing at = {all, governor, counterpart_of(all, governor), .is_signed = governor->is_signed};
    if (!at.in_ada) {
      why_not = ada_format("choices not compared: it has no discriminant `%s`", governor->name);
      continue;
    }
    why_not = why_not || are_known ? why_not : "GNAT does not give all its choices";
    findings fewest = differences(at);
    at.is_signed = !at.is_signed;
    findings other = fewest.count ? differences(at) : fewest;
    fewest = other.count < fewest.count ? other : fewest;
    ADA_EACH (j, fewest)
      ADA_PUSH(*found, fewest.items[j]);
  }
  return why_not;
}

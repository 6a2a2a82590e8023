#include "core/flow/ir/members.h"

bool ada_has_member(ada_member_set set, unsigned member) {
  return set && member && mpz_tstbit(set, member);
}

bool ada_share_member(ada_member_set a, ada_member_set b) {
  for (size_t i = 0; a && b && i < mpz_size(a) && i < mpz_size(b); i++)
    if (mpz_getlimbn(a, (mp_size_t)i) & mpz_getlimbn(b, (mp_size_t)i))
      return true;
  return false;
}

// Under `check`, each bug of warn-reports.c that reads a dead member raises, and its twin does not.
// { dg-do run }
// { dg-plugin-options "check no-warn=wrong-variant no-warn=bytewise" }
#include "check.h"
#include "warn-reports.c" // NOLINT(bugprone-suspicious-include)

int main(void) {
  union event mouse = {.mouse = {MOUSE, 1, 2}};
  value whole = {.type = NUMBER, .as.number = {EXACT, {.whole = 1}}};
  value real = {.type = NUMBER, .as.number = {INEXACT, {.real = 1.5}}};
  value list = {.type = LIST};
  value nil = {.type = NIL};

  RAISES(ADA_CONSTRAINT_ERROR, wrong_case(&mouse));
  CHECK(!strcmp(raised_message, "discriminant check failed: 'key.code' is read, but 'type' is "
                                "1 (MOUSE) and 'mouse' is live"));
  CHECK(strstr(raised.file, "warn-reports.c"));
  RAISES(ADA_CONSTRAINT_ERROR, inner_untested(&whole));
  CHECK(strstr(raised_message, "'exactness' is 0 (EXACT) and 'whole' is live"));
  RAISES(ADA_CONSTRAINT_ERROR, other_object(&list, &whole));
  RAISES(ADA_CONSTRAINT_ERROR, used_early(&mouse));
  RAISES(ADA_CONSTRAINT_ERROR, error_path(&real));
  RAISES(ADA_CONSTRAINT_ERROR, destroy(&nil));
  CHECK(strstr(raised_message, "0 (NIL) and no member is live"));
  RAISES(ADA_CONSTRAINT_ERROR, common_fields(&mouse));

  CHECK(wrong_case_mended(&mouse) == 2 && inner_untested_mended(&whole) == 1);
  CHECK(other_object_mended(&list, &whole) == 0 && used_early_mended(&mouse) == 0);
  CHECK(error_path_mended(&real) > 0 && common_fields_mended(&mouse) == 1);
  destroy_mended(&nil);

  value other = nil;
  other.as.bytes[0] = 1;
  CHECK(!compared(&nil, &other) && compared_mended(&nil, &other));
}

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) \
  ((condition) ? (void)0 : (printf("%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), exit(1)))
#define EXPECT_TEXT(actual, expected) EXPECT(strcmp(actual, expected) == 0)

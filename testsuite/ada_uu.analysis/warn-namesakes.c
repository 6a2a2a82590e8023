// Tags of the same name in different structs.
#include <ada/annotations.h>

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) token {
  int kind;
  union ADA_CASE(kind) {
    int whole ADA_WHEN(0);
    char *text ADA_WHEN(ADA_OTHERS);
  };
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) node {
  int kind;
  union ADA_CASE(kind) {
    int whole ADA_WHEN(0);
    char *text ADA_WHEN(ADA_OTHERS);
  };
};

struct header {
  int kind;
};
union either {
  struct token token;
  struct node node;
};

void log_it(void);
void next(struct token *);

static void start(struct node *node) { node->kind = 1; }

void other_struct(const struct token *token, struct node *node) {
  if (token->kind)
    return;
  node->kind = 1;
  start(node);
  node->text = token->text; // { dg-warning {wrong-variant} }
}

char *same_struct(const struct token *token, struct token *other) {
  if (token->kind)
    return 0;
  other->kind = 1;
  return token->text;
}

char *stored_through_a_header(const struct token *token, struct header *header) {
  if (token->kind)
    return 0;
  header->kind = 1;
  return token->text;
}

char *tested_through_a_header(const struct header *header, struct token *other) {
  if (header->kind)
    return 0;
  other->kind = 1;
  return ((const struct token *)header)->text;
}

char *stored_through_a_union(const struct token *token, union either *either) {
  if (token->kind)
    return 0;
  either->node.kind = 1;
  return token->text;
}

char *assigned_through_a_union(const struct token *token, union either *either, struct node node) {
  if (token->kind)
    return 0;
  either->node = node;
  return token->text;
}

static char *reads_first(const struct token *token, int *count) {
  int zeros[4] = {0};
  char *text = token->text;
  log_it();
  return text + zeros[*count];
}

static char *reads_last(const struct token *token) {
  log_it();
  return token->text;
}

char *handed_out(int count) {
  struct token token;
  next(&token);
  if (token.kind)
    return 0;
  return count ? reads_last(&token) : reads_first(&token, &count); // { dg-warning {'reads_first' reads} }
}

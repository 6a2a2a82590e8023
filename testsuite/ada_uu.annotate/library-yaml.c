// { dg-do run }
// { dg-plugin-options "check" }
// { dg-additional-options "-lyaml" }
#include <ada/annotate/yaml.h>

#include "check.h"

size_t wrong(const yaml_event_t *e) {
  return e->type == YAML_ALIAS_EVENT ? e->data.scalar.length : 0; // { dg-warning {wrong-variant} }
}

static yaml_parser_t *parser_for(const char *text) {
  static yaml_parser_t parser;
  CHECK(yaml_parser_initialize(&parser));
  yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
  return &parser;
}

int main(void) {
  static yaml_token_t token;
  yaml_parser_t *parser = parser_for("word");
  CHECK(yaml_parser_scan(parser, &token) && token.data.stream_start.encoding == YAML_UTF8_ENCODING);
  CHECK(yaml_parser_scan(parser, &token) && token.data.scalar.length == 4 && ada_valid(token));
  RAISES(ADA_CONSTRAINT_ERROR, puts((char *)token.data.tag.handle));

  yaml_document_t document;
  CHECK(yaml_parser_load(parser_for("[a, b]"), &document));
  static yaml_node_t *root;
  root = yaml_document_get_root_node(&document);
  CHECK(root->data.sequence.items.top - root->data.sequence.items.start == 2);
  RAISES(ADA_CONSTRAINT_ERROR, puts((char *)root->data.scalar.value));
}

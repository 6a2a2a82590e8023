/* Prints the scalars and aliases of a YAML file, indented by their depth. Change data.scalar.value
   to data.alias.anchor in text_of, and the run stops at that line. */
#include <stdio.h>
#include <yaml.h>

static const char *text_of(const yaml_event_t *scalar) {
  return (const char *)scalar->data.scalar.value;
}

static int outline(yaml_parser_t *parser) {
  int depth = 0;
  for (yaml_event_type_t type = YAML_NO_EVENT; type != YAML_STREAM_END_EVENT;) {
    yaml_event_t event;
    if (!yaml_parser_parse(parser, &event)) {
      fprintf(stderr, "line %zu: %s\n", parser->problem_mark.line + 1, parser->problem);
      return 1;
    }
    type = event.type;
    if (type == YAML_SCALAR_EVENT)
      printf("%*s%s\n", 2 * depth, "", text_of(&event));
    else if (type == YAML_ALIAS_EVENT)
      printf("%*s*%s\n", 2 * depth, "", (const char *)event.data.alias.anchor);
    depth += type == YAML_MAPPING_START_EVENT || type == YAML_SEQUENCE_START_EVENT;
    depth -= type == YAML_MAPPING_END_EVENT || type == YAML_SEQUENCE_END_EVENT;
    yaml_event_delete(&event);
  }
  return 0;
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  yaml_parser_t parser;
  if (!file || !yaml_parser_initialize(&parser))
    return 2;
  yaml_parser_set_input_file(&parser, file);
  int status = outline(&parser);
  yaml_parser_delete(&parser);
  fclose(file);
  return status;
}

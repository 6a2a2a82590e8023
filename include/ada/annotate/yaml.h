/* The token, event and node of libyaml, by the comment on each member of their unions. */
#ifndef ADA_ANNOTATE_YAML_H
#define ADA_ANNOTATE_YAML_H

#include "../annotations.h"

#include <yaml.h>

ADA_ANNOTATE(yaml_token_t,
             ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, yaml_token_type_t, YAML_NO_TOKEN)));
ADA_ANNOTATE_MEMBER(yaml_token_t, data, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(yaml_token_t, data.stream_start, ADA_WHEN(YAML_STREAM_START_TOKEN));
ADA_ANNOTATE_MEMBER(yaml_token_t, data.version_directive, ADA_WHEN(YAML_VERSION_DIRECTIVE_TOKEN));
ADA_ANNOTATE_MEMBER(yaml_token_t, data.tag_directive, ADA_WHEN(YAML_TAG_DIRECTIVE_TOKEN));
ADA_ANNOTATE_MEMBER(yaml_token_t, data.alias, ADA_WHEN(YAML_ALIAS_TOKEN));
ADA_ANNOTATE_MEMBER(yaml_token_t, data.anchor, ADA_WHEN(YAML_ANCHOR_TOKEN));
ADA_ANNOTATE_MEMBER(yaml_token_t, data.tag, ADA_WHEN(YAML_TAG_TOKEN));
ADA_ANNOTATE_MEMBER(yaml_token_t, data.scalar, ADA_WHEN(YAML_SCALAR_TOKEN));

ADA_ANNOTATE(yaml_event_t,
             ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, yaml_event_type_t, YAML_NO_EVENT)));
ADA_ANNOTATE_MEMBER(yaml_event_t, data, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(yaml_event_t, data.stream_start, ADA_WHEN(YAML_STREAM_START_EVENT));
ADA_ANNOTATE_MEMBER(yaml_event_t, data.document_start, ADA_WHEN(YAML_DOCUMENT_START_EVENT));
ADA_ANNOTATE_MEMBER(yaml_event_t, data.document_end, ADA_WHEN(YAML_DOCUMENT_END_EVENT));
ADA_ANNOTATE_MEMBER(yaml_event_t, data.alias, ADA_WHEN(YAML_ALIAS_EVENT));
ADA_ANNOTATE_MEMBER(yaml_event_t, data.scalar, ADA_WHEN(YAML_SCALAR_EVENT));
ADA_ANNOTATE_MEMBER(yaml_event_t, data.sequence_start, ADA_WHEN(YAML_SEQUENCE_START_EVENT));
ADA_ANNOTATE_MEMBER(yaml_event_t, data.mapping_start, ADA_WHEN(YAML_MAPPING_START_EVENT));

ADA_ANNOTATE(yaml_node_t,
             ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, yaml_node_type_t, YAML_NO_NODE)));
ADA_ANNOTATE_MEMBER(yaml_node_t, data, ADA_CASE(type) ADA_NULL_WHEN(YAML_NO_NODE));
ADA_ANNOTATE_MEMBER(yaml_node_t, data.scalar, ADA_WHEN(YAML_SCALAR_NODE));
ADA_ANNOTATE_MEMBER(yaml_node_t, data.sequence, ADA_WHEN(YAML_SEQUENCE_NODE));
ADA_ANNOTATE_MEMBER(yaml_node_t, data.mapping, ADA_WHEN(YAML_MAPPING_NODE));

#endif

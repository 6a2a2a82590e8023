#include <ada/annotations.h>

#if defined(CMARK_NODE_H)
ADA_ANNOTATE(struct cmark_node, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, cmark_node_type)));
ADA_ANNOTATE_MEMBER(struct cmark_node, as, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct cmark_node, as.list, ADA_WHEN(CMARK_NODE_LIST, CMARK_NODE_ITEM));
ADA_ANNOTATE_MEMBER(struct cmark_node, as.code, ADA_WHEN(CMARK_NODE_CODE_BLOCK));
ADA_ANNOTATE_MEMBER(struct cmark_node, as.heading, ADA_WHEN(CMARK_NODE_HEADING));
ADA_ANNOTATE_MEMBER(struct cmark_node, as.link, ADA_WHEN(CMARK_NODE_LINK, CMARK_NODE_IMAGE));
ADA_ANNOTATE_MEMBER(struct cmark_node, as.custom, ADA_WHEN(CMARK_NODE_CUSTOM_BLOCK, CMARK_NODE_CUSTOM_INLINE));
ADA_ANNOTATE_MEMBER(struct cmark_node, as.html_block_type, ADA_WHEN(CMARK_NODE_HTML_BLOCK));
#endif

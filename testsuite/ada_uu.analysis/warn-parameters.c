// { dg-options "-fplugin-arg-ada_unchecked_union-warn=dead-bytes" }
#include "item.h"

#include <stddef.h>

enum news { DOOR,
            LAMP };
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(news, enum news)) detail {
  int door ADA_WHEN(DOOR);
  float lamp ADA_WHEN(LAMP);
};

float before(const union detail *d, enum news what) { return what == LAMP ? (float)d->door : 0; } // { dg-warning {'door' is read, but 'news' is 'LAMP'} }
ADA_ANNOTATE_PARAMETER(before, d, ADA_CONSTRAINT(ADA_OWN(what)));

float after(union detail d);
ADA_ANNOTATE_PARAMETER(after, d, ADA_CONSTRAINT(DOOR));
float after(union detail d) { return d.lamp; } // { dg-warning {constrained to 'DOOR'} }

float elsewhere(union detail *);
ADA_ANNOTATE_PARAMETER(elsewhere, d, ADA_CONSTRAINT(DOOR));

// A union that goes to a function of the program as a pointer and a size.
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(news)) wish {
  enum news news;
  union ADA_CASE(news) {
    char door ADA_WHEN(DOOR);
    double lamp ADA_WHEN(LAMP);
  } of;
};
struct span {
  const void *at;
  size_t size;
};
unsigned stir(struct span bytes);
unsigned hash(const unsigned char *bytes, size_t size);
void fill(void *bytes, size_t size);

unsigned by_span(const struct wish *w) { return stir((struct span){&w->of, sizeof w->of}); } // { dg-warning {all the bytes of 'of' are passed on, but 'of.door' may be live} }
unsigned by_pair(const struct wish *w) { return hash((const unsigned char *)&w->of, sizeof w->of); } // { dg-warning {dead-bytes} }
unsigned when_whole(const struct wish *w) { return w->news == LAMP ? stir((struct span){&w->of, sizeof w->of}) : 0; }
void for_filling(struct wish *w) { fill(&w->of, sizeof w->of); }

// 3.8.1 with 128-bit discriminants.

#include <ada/unchecked_union.h>

#define TOP (~(unsigned __int128)0)
#define MOST ((__int128)(TOP >> 1))
#define BY(type) union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, type))

BY(unsigned __int128)
whole {
  int a ADA_WHEN(ADA_THROUGH(0, TOP - 1));
  int b ADA_WHEN(TOP);
};
BY(__int128)
signed_whole { int a ADA_WHEN(ADA_THROUGH(-MOST - 1, MOST)); };
BY(unsigned __int128)
top { int a ADA_WHEN(ADA_THROUGH(0, TOP - 1)); }; // { dg-error {cover '340282366920938463463374607431768211455'} }
BY(__int128)
bottom { int a ADA_WHEN(ADA_THROUGH(-MOST, MOST)); }; // { dg-error {cover '-170141183460469231731687303715884105728'} }
BY(__int128)
too_large { int a ADA_WHEN(TOP); }; // { dg-error {choice '340282366920938463463374607431768211455'} }

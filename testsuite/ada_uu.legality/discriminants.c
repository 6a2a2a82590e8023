// 3.7 and 3.5
#include <ada/unchecked_union.h>

enum kind { A,
            B,
            C,
};
enum other { X,
             Y,
             Z,
};
typedef int digit ADA_RANGE(0, 9);
typedef digit low ADA_RANGE(0, 4);
typedef enum kind early ADA_RANGE(A, B);
typedef digit wide ADA_RANGE(0, 10); // { dg-error {bound '10' is not a value of 'digit' \[3.5\]} }
typedef float real ADA_RANGE(0, 1); // { dg-error {needs a discrete type.*\[3.5\]} }
typedef int nothing ADA_RANGE(1, 0);

#define ANY int i ADA_WHEN(ADA_OTHERS);
#define D ADA_DISCRIMINANT

union ADA_UNCHECKED_UNION(D(a, char, 'x'), D(b, bool, true), D(c, low, 4), D(d, early, B)) good {
  ANY
};
union ADA_UNCHECKED_UNION(D(a, float)) t1 { // { dg-error {'a' must be of a discrete type.*\[3.7\]} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, union t2)) t2 { // { dg-error {discrete type} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, int), D(a, int)) t3 { // { dg-error {'a' is declared twice \[3.7\]} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, int, 0), D(b, int)) t4 { // { dg-error {defaults or none.*\[3.7\]} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, int), D(b, int, 0)) t5 { // { dg-error {defaults or none} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, early, C)) t6 { // { dg-error {default 'C' is not a value of 'early'.*\[3.7\]} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, unsigned char, 256)) t7 { // { dg-error {default '256'} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, nothing)) t8 { // { dg-error {has no values} }
  ANY
};
union ADA_UNCHECKED_UNION(D(a, wide)) silent_after_error {
  ANY
};
union ADA_UNCHECKED_UNION(D(a, int)) ADA_VARIANT_RECORD(D(a, int)) t9 { // { dg-error {both unchecked and checked} }
  ANY
};

#define CHECKED struct ADA_VARIANT_RECORD(D(kind, enum kind))
CHECKED narrow { unsigned char kind : 2; };
CHECKED in_header {
  struct {
    int kind;
  } header;
};
CHECKED s1 { int kinds; }; // { dg-error {no member 'kind'.*did you mean 'kinds'\? \[3.7\]} }
CHECKED s2 { signed kind : 2; }; // { dg-error {cannot hold 'C'.*\[3.7\]} }
CHECKED s3 { bool kind; }; // { dg-error {cannot hold 'C'} }
CHECKED s4 { float kind; }; // { dg-error {cannot store its discriminant} }
CHECKED s5 { enum other kind; }; // { dg-error {cannot store its discriminant} }

union ADA_VARIANT_RECORD(D(kind, enum kind)) overlapping {
  int kind;
  double d ADA_WHEN(ADA_OTHERS); // { dg-error {'d' overlaps the stored discriminant 'kind' \[3.7\]} }
};

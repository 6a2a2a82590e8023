// Accesses of each kind to objects that hold a union. The plugin must not change which are volatile.
union any {
  int whole;
  volatile float real;
  volatile unsigned few : 3;
};

struct device {
  volatile unsigned is_ready : 1, count : 7;
  unsigned plain : 4;
  volatile unsigned char whole_byte : 8;
  volatile int word, words[2];
  int other, others[2];
  _Atomic int atomic;
  union any any;
  volatile union any shared;
  struct {
    volatile short deep : 5;
  } inner[2];
} global;

#define TWICE(access) ((access) = 1, (access) = 2, sum += (access), sum += (access))
#define ALL(d)                                                                                      \
  (TWICE((d).is_ready), TWICE((d).count), TWICE((d).plain), TWICE((d).whole_byte), TWICE((d).word), \
   TWICE((d).words[i]), TWICE((d).other), TWICE((d).others[i]), TWICE((d).any.whole),               \
   TWICE((d).any.real), TWICE((d).any.few), TWICE((d).shared.whole), TWICE((d).inner[i].deep),      \
   sum += (d).atomic)

double use(struct device *p, volatile struct device *v, int i) {
  double sum = 0;
  volatile struct device local = {0};
  ALL(*p);
  ALL(*v);
  ALL(global);
  ALL(local);
  *p = *v;
  return sum;
}

// { dg-options "-fplugin-arg-ada_unchecked_union-warn=bare-union" }
struct answer {
  const int *key;
};
struct job {
  int place;
  union {
    struct answer *away;
    struct answer here;
    long number;
    void *any;
    char bytes[8];
  } out;
};
union bits {
  float real;
  unsigned whole;
};
union node {
  int type;
  struct {
    int type;
    char *name;
  } leaf;
  struct {
    int type;
    long count;
  } list;
};

int probes(struct job *j, const int *key) {
  if (j->out.away->key == key)
    return 1;
  return j->out.here.key == key; // { dg-warning {'out.here.key' is read, but another variant was read before \[bare-union\]} }
}

long runs_on(struct job *j) {
  long sum = 0;
  switch (j->place) {
  case 0: sum += *j->out.away->key;
  case 1: sum += j->out.number; // { dg-warning {bare-union} }
  }
  return sum;
}

void overwrites(struct job *j, struct answer *a, long n) {
  j->out.away = a; // { dg-warning {'out.away' is written, but another member overwrites it .*bare-union} }
  j->out.number = n;
}

long chooses(struct job *j) { return j->place ? j->out.number : *j->out.away->key; }
long views(struct job *j) { return j->out.any && j->out.bytes[0] ? j->out.number : 0; }
long header_first(union node *n) { return n->type && n->leaf.type ? n->list.count : 0; }
unsigned puns(float real) {
  union bits b = {real};
  return b.real > 0 ? b.whole : 0;
}
void fills(struct job *j, long n) { j->out.any = 0, j->out.number = n; }

/* C's side of confirm.tcl. It includes nothing, so that it disturbs no header. */
#ifndef CONFIRM_H
#define CONFIRM_H

static void confirm_place(const char *what, long first, long size, long ada_first, long ada_size) {
  if (first != ada_first || size != ada_size)
    __builtin_printf("misplaced %s: %ld and %ld, but in Ada %ld and %ld\n", what, first, size, ada_first, ada_size);
}

static void confirm_bits(const char *what, const void *object, long size, long ada_first, long ada_size) {
  long first = -1;
  long count = 0;
  for (long bit = 0; bit < 8 * size; bit++)
    if (((const unsigned char *)object)[bit / 8] >> bit % 8 & 1)
      first = count++ ? first : bit;
  confirm_place(what, first, count, ada_first, ada_size);
}

static void confirm_number(const char *name, int is_negative, unsigned long long bits) {
  __builtin_printf("%s %s%llu\n", name, is_negative ? "-" : "", is_negative ? -bits : bits);
}

static void confirm_real(const char *name, double value) {
  unsigned long long bits;
  __builtin_memcpy(&bits, &value, sizeof bits);
  confirm_number(name, 0, bits);
}

static void confirm_string(const char *name, const char *bytes, unsigned long size) {
  __builtin_printf("%s", name);
  for (unsigned long i = 0; i + 1 < size; i++)
    __builtin_printf(" %d", (unsigned char)bytes[i]);
  __builtin_printf("\n");
}

#define NUMBER(name, x) confirm_number(name, (x) < 0, x);
#define ADDRESS(name, x) confirm_number(name, 0, (unsigned long)(x));
#define ACCESS ADDRESS
#define REAL(name, x) confirm_real(name, x);
#define STRING(name, x)                   \
  confirm_string(name, (const char *)(x), \
                 __builtin_types_compatible_p(__typeof__(x), char[]) ? sizeof(x) : __builtin_strlen((const char *)(x)) + 1);
#define WHOLE(T, size, alignment) confirm_place(#T, 8 * sizeof(T), _Alignof(T), size, alignment);
#define START(T, path, first, size) confirm_place(#T " " #path, 8 * __builtin_offsetof(T, path), 0, first, size);
#define BYTES(T, path, first, size) \
  confirm_place(#T " " #path, 8 * __builtin_offsetof(T, path), 8 * sizeof(((T *)0)->path), first, size);
#define BITS(T, path, first, size)                                   \
  {                                                                  \
    static T object = {.path = -1};                                  \
    confirm_bits(#T " " #path, &object, sizeof object, first, size); \
  }

#endif

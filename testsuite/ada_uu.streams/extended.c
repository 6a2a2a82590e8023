// long double in XDR is an IEEE quad. GCC's own conversions are the oracle. GCC only.
// { dg-do run }
#include "check.h"
#include "random.h"

int main(void) {
  random_state = 128;
  for (int i = 0; i < 20000; i++) {
    unsigned char bytes[16];
    for (int j = 0; j < 16; j++)
      bytes[j] = (unsigned char)(i % 3 == 0 || j == 9 ? random_bits() : i % 3 == 1 ? 0xff
                                                                                   : 0);
    bytes[0] = (const unsigned char[]){0, 0x7f, 0xff, 0x3f}[random_below(4)];
    bytes[1] = (const unsigned char[]){0, 1, 0xfe, 0xff}[random_below(4)];

    _Float128 quad, widened;
    long double value;
    ada_stream a = ada_memory_stream(bytes, 16);
    ada_stream_set_format(&a, ADA_FORMAT_XDR);
    ada_stream b = a, c = a, d = a;
    CHECK(ada_read(&a, quad) == ADA_OK && ada_read(&b, value) == ADA_OK);
    CHECK(quad != quad ? value != value : value == (long double)quad);
    CHECK(ada_write(&c, value) == ADA_OK && ada_read(&d, widened) == ADA_OK);
    CHECK(quad != quad ? widened != widened : widened == value);
  }
  return 0;
}

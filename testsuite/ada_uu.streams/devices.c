// Files and callbacks, with short reads and writes.
// { dg-do run }
#include "check.h"
#include "number.h"

struct device {
  unsigned char bytes[40000];
  size_t used, size, most;
  int calls;
  bool breaks;
};

static ptrdiff_t limit(struct device *d, size_t size) {
  d->calls++;
  size = size < d->most ? size : d->most;
  size = size < d->size - d->used ? size : d->size - d->used;
  return size == 0 && d->breaks ? -1 : (ptrdiff_t)size;
}
static ptrdiff_t take(void *context, void *buffer, size_t size) {
  struct device *d = context;
  ptrdiff_t count = limit(d, size);
  for (ptrdiff_t i = 0; i < count; i++)
    ((unsigned char *)buffer)[i] = d->bytes[d->used++];
  return count;
}
static ptrdiff_t give(void *context, const void *buffer, size_t size) {
  struct device *d = context;
  ptrdiff_t count = limit(d, size);
  for (ptrdiff_t i = 0; i < count; i++)
    d->bytes[d->used++] = ((const unsigned char *)buffer)[i];
  return count;
}

static struct big {
  tagged items[700];
  char text[9000];
  int words[900];
} big, copy;
static struct device device;

int main(void) {
  for (int i = 0; i < 700; i++)
    big.items[i] = i % 2 ? (tagged){INT, 'i', {.i = i}} : (tagged){REAL, 'r', {.d = i}};
  big.text[8999] = 'z', big.words[899] = 899;

  for (int format = ADA_FORMAT_NATIVE; format <= ADA_FORMAT_XDR; format++)
    for (size_t most = 1; most < 100000; most *= 13) {
      device = (struct device){.size = sizeof device.bytes, .most = most};
      ada_stream s = ada_callback_stream(&device, take, give);
      ada_stream_set_format(&s, (ada_format)format);
      CHECK(ada_write(&s, big) == ADA_OK && ada_write(&s, 'x') == ADA_OK);
      size_t size = 350 * 9 + 350 * 13 + 9000 + 3600;
      CHECK(ada_stream_position(&s) == size + sizeof 'x' && device.used == size + sizeof 'x');
      device.used = 0;
      memset(&copy, 0, sizeof copy);
      CHECK(ada_read(&s, copy) == ADA_OK && ada_equal(big, copy) && device.used == size);

      device.used = 0, device.size = size - 1, copy.text[0] = 1;
      CHECK(ada_read(&s, copy) == ADA_END_ERROR && copy.text[0] == 1);
      device.used = 0;
      CHECK(ada_write(&s, big) == ADA_DEVICE_ERROR);
      device.used = 0, device.breaks = true;
      CHECK(ada_read(&s, copy) == ADA_DEVICE_ERROR);
    }

  device = (struct device){.size = 100, .most = 100};
  ada_stream s = ada_callback_stream(&device, NULL, give);
  CHECK(ada_write(&s, big.items[0]) == ADA_OK && device.calls == 1);
  CHECK(ada_read(&s, copy.items[0]) == ADA_DEVICE_ERROR);

  FILE *file = tmpfile();
  s = ada_file_stream(file);
  CHECK(ada_output(&s, big.items[1]) == ADA_OK && fputc('!', file) == '!');
  rewind(file);
  CHECK(ada_input(&s, copy.items[0]) == ADA_OK && copy.items[0].u.i == 1 && fgetc(file) == '!');
  CHECK(ada_input(&s, copy.items[0]) == ADA_END_ERROR);
  fclose(file);

  file = fopen("/dev/null", "r");
  s = ada_file_stream(file);
  CHECK(ada_write(&s, 1) == ADA_DEVICE_ERROR);
  fclose(file);
  s = ada_file_stream(NULL);
  CHECK(ada_write(&s, 1) == ADA_DEVICE_ERROR);
  return 0;
}

/* Unpacks, packs again, compares and prints a document. The library takes objects by value. GCC only */
#include <msgpack.h>

static void pack_entry(msgpack_packer *packer, int i) {
  msgpack_pack_map(packer, 4);
  msgpack_pack_str_with_body(packer, "name", 4);
  msgpack_pack_int(packer, i % 2 ? -i : i);
  msgpack_pack_true(packer);
  msgpack_pack_double(packer, i / 4.0);
  msgpack_pack_nil(packer);
  msgpack_pack_bin_with_body(packer, "bytes", 5);
  msgpack_pack_float(packer, 0.5F);
  msgpack_pack_ext_with_body(packer, "more", 4, 1);
}

int main(void) {
  msgpack_sbuffer buffer;
  msgpack_packer packer;
  msgpack_sbuffer_init(&buffer);
  msgpack_packer_init(&packer, &buffer, msgpack_sbuffer_write);
  msgpack_pack_array(&packer, 500);
  for (int i = 0; i < 500; i++)
    pack_entry(&packer, i);
  msgpack_zone *zone = msgpack_zone_new(2048);
  msgpack_object first, again;
  msgpack_unpack(buffer.data, buffer.size, NULL, zone, &first);
  int equal = 0;
  for (int round = 0; round < 20; round++) {
    size_t start = buffer.size;
    msgpack_sbuffer copy;
    msgpack_sbuffer_init(&copy);
    msgpack_packer_init(&packer, &copy, msgpack_sbuffer_write);
    msgpack_pack_object(&packer, first);
    msgpack_unpack(copy.data, copy.size, NULL, zone, &again);
    equal += copy.size == start && msgpack_object_equal(first, again);
    msgpack_sbuffer_destroy(&copy);
  }
  char text[200];
  msgpack_object_print_buffer(text, sizeof text, first);
  msgpack_object_print(stdout, first);
  return printf("\n%s\n%d\n", text, equal) < 0;
}

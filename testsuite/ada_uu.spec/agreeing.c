#include "agreeing.h"

#include <signal.h>
#include <unistd.h>

unsigned char wire[64];

bool same_kind(const struct loose *a, const struct loose *b) { return a->k == b->k; }

ada_status write_loose(ada_stream *stream, const struct loose *item) {
  short k = (short)item->k;
  return k < 0 ? ADA_CONSTRAINT_ERROR : ada_write(stream, k);
}

ada_status read_loose(ada_stream *stream, struct loose *item) {
  short k = 0;
  ada_status status = ada_read(stream, k);
  *item = (struct loose){k, 77};
  return status;
}

ada_status output_framed(ada_stream *stream, const struct framed *item) {
  short sum = (short)(100 * item->k + item->body);
  return ada_write(stream, sum);
}

ada_status input_framed(ada_stream *stream, struct framed *item) {
  short sum = 0;
  ada_status status = ada_read(stream, sum);
  *item = (struct framed){(short)(sum / 100), (short)(sum % 100)};
  return status;
}

size_t c_writes_holder(const struct holder *item, bool is_xdr) {
  ada_stream out = ada_memory_stream(wire, sizeof wire);
  ada_stream_set_format(&out, is_xdr ? ADA_FORMAT_XDR : ADA_FORMAT_NATIVE);
  return ada_write(&out, *item) ? 0 : ada_stream_position(&out);
}

size_t c_outputs_tails(const struct samples *a, const struct message *b, const struct packet *c) {
  ada_stream out = ada_memory_stream(wire, sizeof wire);
  return ada_output(&out, *a) || ada_output(&out, *b) || ada_output(&out, *c) ? 0 : ada_stream_position(&out);
}

bool c_inputs_tails(size_t size, struct samples *a, struct message *b, struct packet *c) {
  ada_stream in = ada_memory_stream(wire, size);
  return !ada_input(&in, *a) && !ada_input(&in, *b) && !ada_input(&in, *c) && ada_stream_position(&in) == size;
}

size_t c_writes_word(const struct word *item) {
  ada_stream out = ada_memory_stream(wire, sizeof wire);
  return ada_write(&out, *item) ? 0 : ada_stream_position(&out);
}

bool c_reads_word(struct word *item) {
  ada_stream in = ada_memory_stream(wire, sizeof wire);
  return ada_read(&in, *item) == ADA_OK;
}

static struct box the_box;

static void ring(int signal_number) { the_box.ready = signal_number; }

struct box *ring_soon(void) {
  if (signal(SIGALRM, ring) != SIG_ERR)
    ualarm(20000, 0);
  return &the_box;
}

struct box doubled(int before, struct box box) {
  return (struct box){box.k + before, 2 * box.ready, 2 * box.users};
}

#ifdef __x86_64__
__attribute__((ms_abi))
#endif
int
plus(struct loose small, struct holder large, double real, int last) {
  return small.ignored + large.many[1].k + (int)real + last;
}

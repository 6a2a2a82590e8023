/* Stack traces: addresses from GCC's unwinder, and names from its libbacktrace if that exists. */
#include "runtime/library/library.h"

#include <string.h>
#include <unwind.h>

enum { MOST_FRAMES = 64 };

typedef struct walk {
  rt_size caller;
  unsigned frames;
  bool (*visit)(const rt_frame *, void *);
  void *data;
  bool is_found, is_over;
} walk;

static bool starts_with(const char *text, const char *start) {
  return text && strncmp(text, start, strlen(start)) == 0;
}

/* The plugin's routines are not the program's, and nothing above main is. */
static void offer(walk *it, const rt_frame *frame) {
  if (it->is_over || starts_with(frame->function, "ada.") ||
      starts_with(frame->function, "__ada1.") || starts_with(frame->function, "__ada_rt_"))
    return;
  it->is_found = it->visit(frame, it->data);
  it->is_over = it->is_found || (frame->function && strcmp(frame->function, "main") == 0);
}

#if HAVE_LIBBACKTRACE
#include <backtrace.h>

static struct backtrace_state *state;

typedef struct lookup {
  walk *walk;
  const char *symbol;
  bool is_offered;
} lookup;

static void on_error(void *data, const char *message, int number) {
  (void)data, (void)message, (void)number;
}

static void on_symbol(void *data, uintptr_t address, const char *name, uintptr_t start,
                      uintptr_t size) {
  (void)address, (void)start, (void)size;
  ((lookup *)data)->symbol = name;
}

/* Once for each function that is inlined there. */
static int on_line(void *data, uintptr_t address, const char *file, int line,
                   const char *function) {
  lookup *it = data;
  offer(it->walk, &(rt_frame){address, function ? function : it->symbol, file, line});
  it->is_offered = true;
  return 0;
}

void rt_prepare_stack_traces(void) {
  state = backtrace_create_state(NULL, 1, on_error, NULL);
}

static void describe(walk *it, rt_size address) {
  lookup found = {it, NULL, false};
  if (state) {
    backtrace_syminfo(state, address, on_symbol, on_error, &found);
    backtrace_pcinfo(state, address, on_line, on_error, &found);
  }
  if (!found.is_offered)
    offer(it, &(rt_frame){.address = address, .function = found.symbol});
}

#else

void rt_prepare_stack_traces(void) {}

static void describe(walk *it, rt_size address) {
  offer(it, &(rt_frame){.address = address});
}

#endif

static _Unwind_Reason_Code on_frame(struct _Unwind_Context *context, void *data) {
  walk *it = data;
  int is_interrupted = 0;
  rt_size address = _Unwind_GetIPInfo(context, &is_interrupted);
  if (address && (it->frames || address == it->caller)) {
    it->frames++;
    /* A return address may belong to the line after the call. */
    describe(it, address - !is_interrupted);
  }
  return it->is_over || it->frames == MOST_FRAMES ? _URC_END_OF_STACK : _URC_NO_REASON;
}

bool rt_walk_stack(const void *caller, bool (*visit)(const rt_frame *, void *), void *data) {
  walk it = {.caller = (rt_size)caller, .visit = visit, .data = data};
  _Unwind_Backtrace(on_frame, &it);
  /* Without unwind tables, that frame is all that is known. */
  if (!it.frames)
    describe(&it, it.caller - 1);
  return it.is_found;
}

/* A serial port, as a chip's vendor would describe it. Its bus takes only whole registers. */
#include <stdint.h>

typedef union {
  struct {
    uint32_t enable : 1, parity : 2, : 5, divisor : 16;
  } bit;
  uint32_t word;
} control_register;

typedef struct {
  volatile uint32_t busy : 1, error : 1, : 30;
} status_register;

typedef struct {
  volatile control_register control;
  status_register status;
  volatile uint16_t data;
} serial_port;

#define SERIAL ((serial_port *)0x40001000)
#define CLOCK_GATE (*(volatile uint32_t *)0x40002000)
#define CLOCK_SERIAL 0x4

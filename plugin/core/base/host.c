#include "core/base/host.h"

ada_host_interface ada_host;

ada_unions_SOURCES += \
  tools/test/causes.c \
  tools/test/causes.h \
  tools/test/command.c \
  tools/test/command.h \
  tools/test/logs.c \
  tools/test/logs.h

/* These macros pass their parameters to no function, so only POSIX says what their types are. */
#include <ada/annotations.h>

#include <errno.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>

ADA_MACRO(void, FD_ZERO, (fd_set * set));
ADA_MACRO(void, FD_SET, (int fd, fd_set *set));
ADA_MACRO(_Bool, FD_ISSET, (int fd, fd_set *set));
ADA_MACRO(_Bool, WIFEXITED, (int status));
ADA_MACRO(int, WEXITSTATUS, (int status));

// Preloaded, this makes setlocale behave as gettext's does on macOS. Asked for the default locale when the environment
// names none, that one calls CoreFoundation, which can crash in a process that has forked. This one always does.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <locale.h>
#include <stdlib.h>
#include <unistd.h>

static pid_t first_process;

static int is_set(const char *name) {
  const char *value = getenv(name);
  return value && *value;
}

char *setlocale(int category, const char *name) {
  char *(*real)(int, const char *) = dlsym(RTLD_NEXT, "setlocale");
  if (!first_process) first_process = getpid();
  int is_named = is_set("LC_ALL") || is_set("LANG") || (category == LC_CTYPE && is_set("LC_CTYPE"));
  if (name && !*name && !is_named && getpid() != first_process) _exit(139);
  return real(category, name);
}

# Prints what an immediate option was asked for.

# args::_print_and_exit TEXT
# A reader that has seen enough, such as head, is no error.
args::_print_and_exit() {
  trap '' PIPE
  if [[ -p /dev/stdout ]]; then printf %s "$1" 2>/dev/null || :; else printf %s "$1" || exit; fi
  exit 0
}

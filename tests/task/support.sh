# What the suites of task.sh share.
# shellcheck shell=bash
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"

# script CODE
# Runs CODE in a new Bash that has task.sh.
script() { lib=$test_lib_dir test::run "$BASH" -c 'source "$lib/task.sh"; '"$1" tool; }

# gives CODE STATUS STDOUT [PART_OF_STDERR]
gives() {
  script "$1"
  test::status "$2"
  test::equal "${test_stdout%$'\n'}" "$3"
  if (($# > 3)); then test::contains "$test_stderr" "$4"; else test::equal "$test_stderr" ''; fi
}

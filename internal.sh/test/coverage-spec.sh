# Lists the commands and options of a project that no test used. These functions are clean.
#
# Under --coverage, the project's entry script adds a line to the file "uses" for the command that it has parsed, and for
# each option that got a value from any source but its default.

# test::_report_unused PROJECT
test::_report_unused() {
  local _unused _line
  : >>"$_test_folder/uses"
  _unused=$("${TEST_BASH:-$BASH}" -c 'cli_root=$1 cli_lib=$2 && source "$2/args.sh" && source "$1/generated/definitions.sh" &&
    _module::load project/uses && cli::_list_unused "$3"' - "$1" "$test_lib_dir" "$_test_folder/uses") || return 0
  [[ -n $_unused ]] || { test::_comment 'The tests used every command and option.' && return; }
  test::_comment 'No test used:'
  while IFS='' read -r _line; do test::_comment "  $_line"; done <<<"$_unused"
}

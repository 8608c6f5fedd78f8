# Lists the commands and options of a project that no test used. These functions are clean.
#
# Under --coverage, the project's entry script adds a line to the file "uses" for the command that it has parsed, and for
# each option that got a value from any source but its default.

# test::_report_unused PROJECT
test::_report_unused() {
  local _project=$1 _unused _line _code='cli_root=$1 cli_lib=$2
    source "$cli_lib/args.sh" && source "$cli_root/generated/definitions.sh" && _module::load project/uses && cli::_list_unused "$3"'
  : >>"$_test_folder/uses"
  if ! _unused=$("${TEST_BASH:-$BASH}" -c "$_code" - "$_project" "$test_lib_dir" "$_test_folder/uses"); then
    test::_record fail 'cannot list the commands and options that no test used'
  elif [[ -z $_unused ]]; then
    test::_comment 'The tests used every command and option.'
  else
    test::_comment 'No test used:'
    while IFS='' read -r _line; do test::_comment "  $_line"; done <<<"$_unused"
  fi
}

# The command line of test::run_suites. These functions are clean.

_test_files=()
_module::state _test_filter _test_lists _test_parallel _test_bails _test_junit _test_coverage

# test::_read_options [OPTION...] FILE...
# With options and no FILE, the suites are those beside the script, as they are for a run.sh that is given nothing.
test::_read_options() {
  local _name _value _has_options=''
  _test_files=() _test_parallel=1
  while (($#)); do
    _name=${1%%=*} _value=${1#*=}
    case $1 in
      --filter | --jobs | --junit | --coverage) _value=${2-} && shift "$(($# > 1))" ;;
      --filter=* | --jobs=* | --junit=* | --coverage=*) ;;
      --) shift && _test_files+=("$@") && break ;;
      -?*) _name=$1 ;;
      *) _test_files+=("$1") && shift && continue ;;
    esac
    shift
    _has_options=1
    [[ -n $_value && ($_name == --filter || $_value == "$_name" || $_value != --*) ]] || test::_refuse_usage "option '$_name' needs a value"
    case $_name in
      --filter) _test_filter=$_value ;;
      --list) _test_lists=1 ;;
      --bail) _test_bails=1 ;;
      --junit) _test_junit=$_value ;;
      --coverage) _test_coverage=$_value ;;
      --jobs)
        [[ $_value == [1-9]* && $_value != *[!0-9]* && ${#_value} -lt 4 ]] || test::_refuse_usage "--jobs takes a number from 1 to 999, not '$_value'"
        _test_parallel=$_value
        ;;
      -h | --help) test::_print_usage && test::_leave 0 ;;
      *) test::_refuse_usage "unknown option '$_name'" ;;
    esac
  done
  [[ -z $_test_lists ]] || _test_parallel=1 _test_junit='' _test_coverage=''
  [[ ${#_test_files[@]} == 0 && -n $_has_options ]] || return 0
  case $0 in */*) _value=${0%/*} ;; *) _value=. ;; esac
  for _name in "$_value"/test-*.sh "$_value"/*/test-*.sh; do
    [[ ! -f $_name ]] || _test_files+=("$_name")
  done
}

# test::_print_usage
test::_print_usage() {
  test::_print "Usage: ${0##*/} [options] [suite]...

Runs the suites named, or all. Each is a Bash script that sources test.sh.

Options:
  --filter <text>    Run only the cases whose name has the text
  --list             Print the cases, and run none
  --jobs <n>         Run that many suites at once
  --bail             Stop at the first failure
  --junit <file>     Write a JUnit XML report
  --coverage <file>  Write the lines that ran as lcov, and print a summary
  --help, -h         Show this help

Environment:
  TEST_BASH          The Bash that runs the suites
  TEST_TIMEOUT       The seconds that one suite may take (default: 300)
  TEST_TAP=1         Print TAP
  TEST_VERBOSE=1     Print passes too
  TEST_UPDATE=1      Write the snapshots"
}

# test::_refuse_usage MESSAGE
test::_refuse_usage() {
  printf '%s\n' "${0##*/}: $1." "Try '${0##*/} --help' for more information." >&2
  test::_leave 2
}

# test::_leave STATUS
# Exits without a verdict.
test::_leave() {
  trap - EXIT
  test::_clean_up
  builtin exit "$1"
}

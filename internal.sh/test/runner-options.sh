# The command line of test::run_suites. These functions are clean.

_test_files=()
_module::state _test_filter _test_lists _test_parallel _test_bails _test_junit _test_coverage

# test::_read_options [OPTION...] FILE...
test::_read_options() {
  local _word _words=$#
  _test_files=() _test_parallel=1
  while (($#)); do
    _word=$1
    shift
    case $_word in
      --filter=* | --jobs=* | --junit=* | --coverage=*) test::_set_option "${_word%%=*}" "${_word#*=}" ;;
      --filter | --jobs | --junit | --coverage) test::_set_option "$_word" "${1-}" && shift ;;
      --list) _test_lists=1 ;;
      --bail) _test_bails=1 ;;
      -h | --help) test::_print_usage && test::_leave 0 ;;
      --) _test_files+=("$@") && break ;;
      -?*) test::_refuse_usage "unknown option '$_word'" ;;
      *) _test_files+=("$_word") ;;
    esac
  done
  [[ -z $_test_lists ]] || _test_parallel=1 _test_junit='' _test_coverage=''
  ((_words == 0 || ${#_test_files[@]} > 0)) || test::_find_suites
}

# test::_set_option NAME VALUE
test::_set_option() {
  local _name=$1 _value=$2
  [[ -n $_value && ($_name == --filter || $_value != --*) ]] || test::_refuse_usage "option '$_name' needs a value"
  case $_name in
    --filter) _test_filter=$_value ;;
    --jobs)
      [[ $_value == [1-9]* && $_value != *[!0-9]* && ${#_value} -lt 4 ]] ||
        test::_refuse_usage "--jobs takes a number from 1 to 999, not '$_value'"
      _test_parallel=$_value
      ;;
    --junit) test::_check_output "$_name" "$_value" && _test_junit=$_value ;;
    --coverage) test::_check_output "$_name" "$_value" && _test_coverage=$_value ;;
  esac
}

# test::_check_output OPTION FILE
# Who forgets the value must not lose the suite that comes next, and a wrong folder must not wait for the end of a long run.
test::_check_output() {
  local _option=$1 _file=$2 _folder=.
  [[ $_file != */* ]] || _folder=${_file%/*}/
  [[ $_file != *.sh ]] || test::_refuse_usage "$_option takes the file to write, and '$_file' is a script"
  [[ ! -d $_file && (-w $_file || (! -e $_file && -d $_folder && -w $_folder)) ]] ||
    test::_refuse_usage "$_option: cannot write '$_file'"
}

# test::_find_suites
# A run.sh names its suites only when it is given no argument. With options alone they are those beside it, or else below it.
test::_find_suites() {
  local _folder=.
  [[ $0 != */* ]] || _folder=${0%/*}
  _test_files=("$_folder"/test-*.sh)
  [[ -e ${_test_files[0]} ]] || _test_files=("$_folder"/*/test-*.sh)
  [[ -e ${_test_files[0]} ]] || _test_files=()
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

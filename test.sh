# test.sh: assertions, captured commands and a runner for test suites written in Bash.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin test || return "$_module_status"

# Suites often have a test_dir or a test_result of their own, so here the private globals start with "_".
source "$_module_dir/ansi.sh"
_module::load test/session

# test::name LABEL
# Labels the assertions that follow.
test::name() {
  _test_label=${1-}
  test::_arm
}

# test::ok [MESSAGE]
test::ok() { test::_record pass "${1:-ok}"; }

# test::fail_ [MESSAGE]
test::fail_() { test::_record fail "${1:-failed}"; }

# test::equal ACTUAL EXPECTED [MESSAGE]
test::equal() {
  test::_arguments 2 "$#" || return 0
  local _actual=$1 _expected=$2 _message=${3:-is equal} _outcome=fail
  # Unlike [[, [ ignores nocasematch.
  [ "$_actual" != "$_expected" ] || _outcome=pass
  test::_record "$_outcome" "$_message" equal "$_expected" "$_actual"
}

# test::not_equal ACTUAL UNEXPECTED [MESSAGE]
test::not_equal() {
  test::_arguments 2 "$#" || return 0
  local _actual=$1 _unexpected=$2 _message=${3:-is not equal} _outcome=fail
  [ "$_actual" = "$_unexpected" ] || _outcome=pass
  test::_record "$_outcome" "$_message" 'differ from' "$_unexpected" "$_actual"
}

# test::match ACTUAL ERE [MESSAGE]
test::match() {
  test::_arguments 2 "$#" || return 0
  local _actual=$1 _pattern=$2 _message=${3:-matches} _outcome=pass _status=0
  test::_case_sensitive test::_matches "$_actual" "$_pattern" || _status=$? _outcome=fail
  ((_status < 2)) || _message+=' (the expression is not valid)'
  test::_record "$_outcome" "$_message" match "$_pattern" "$_actual"
}

# test::contains TEXT PART [MESSAGE]
test::contains() {
  test::_arguments 2 "$#" || return 0
  local _text=$1 _part=$2 _message=${3:-contains} _outcome=pass
  test::_case_sensitive test::_includes "$_text" "$_part" || _outcome=fail
  test::_record "$_outcome" "$_message" contain "$_part" "$_text"
}

# test::run COMMAND...
# Runs COMMAND in a subshell and sets test_status, test_stdout and test_stderr.
test::run() {
  test::_arguments 1 "$#" || return 0
  test::_arm
  test::_identify
  local _test_capture=$_test_state/run.$_test_pid _test_errexit=+e
  [[ ! -o errexit ]] || _test_errexit=-e
  # "... || status=$?" would turn errexit off inside a function under test.
  set +e
  # Pipes, because each ">/dev/stderr" would empty a file.
  { test::_capture_stderr "$@" 218>&1 | "$_test_cat" >|"$_test_capture.out"; } 2>/dev/null
  # Only Ctrl-C ends cat this way, and some versions of Bash would go on.
  [[ ${PIPESTATUS[1]} != 130 ]] || kill -INT "$_test_pid"
  set "$_test_errexit"
  IFS='' read -r test_status <"$_test_capture.status"
  test::_read "$_test_capture.out"
  test_stdout=$_test_result
  test::_read "$_test_capture.err"
  test_stderr=$_test_result
}

# test::status EXPECTED [MESSAGE]
# Checks the status of the last test::run. A failure shows what it wrote to stderr.
test::status() {
  test::_arguments 1 "$#" || return 0
  local _expected=$1 _message=${2:-exits with $1} _outcome=fail
  [ "$test_status" != "$_expected" ] || _outcome=pass
  [[ -n $test_status ]] || _message+=' (no test::run came before)'
  test::_record "$_outcome" "$_message" equal "$_expected" "$test_status" "$test_stderr"
}

# test::snapshot ACTUAL NAME [MESSAGE]
# Compares ACTUAL with snapshots/SUITE/NAME.snap beside the suite. With TEST_UPDATE=1 it writes that file.
test::snapshot() {
  test::_arguments 2 "$#" || return 0
  local _actual=$1 _name=$2 _message=${3:-snapshot $2} _folder=${_test_suite##*/}
  _folder=${_test_suite%/*}/snapshots/${_folder%.sh}
  local _file=$_folder/$_name.snap
  if [[ -z $_name || $_name == */* ]]; then
    test::_record fail "$_message (its name must be a file name, without a slash)"
  elif [[ $_test_update != 0 ]] && ! test::_write "$_file" "$_actual"; then
    test::_record fail "$_message (cannot write $_file)"
  elif [[ -f $_file && -r $_file ]]; then
    test::_read "$_file"
    [ "$_actual" = "$_test_result" ] || _message+=' (TEST_UPDATE=1 accepts the change)'
    test::equal "$_actual" "$_test_result" "$_message"
  else
    test::_record fail "$_message (there is no $_file; TEST_UPDATE=1 writes it)"
  fi
}

# test::skip REASON
# Records a check that was not made.
test::skip() { test::_record skip "${1:-skipped}"; }

# test::todo REASON [COMMAND...]
# Runs COMMAND, whose assertions may fail without failing the suite. With no COMMAND, records a check still to write.
test::todo() {
  local _test_todo=${1:-to do}
  (($# > 1)) || set -- '' test::fail_ 'not written yet'
  shift
  "$@"
}

# test::need TOOL...
# Succeeds when every TOOL is installed. Otherwise records a skip, or a failure when CI is set, and returns 1.
test::need() {
  local _tool _missing='' _outcome=skip
  for _tool; do
    command -v -- "$_tool" >/dev/null || _missing+=" $_tool"
  done
  [[ -n $_missing ]] || return 0
  [[ -z ${CI-} ]] || _outcome=fail
  test::_record "$_outcome" "not installed:$_missing"
  return 1
}

# test::need_bash VERSION
# Succeeds in Bash VERSION, such as 4.0, or a newer one. Otherwise records a skip and returns 1.
test::need_bash() {
  local _version=${1-}
  if [[ $_version != [0-9].[0-9] ]]; then
    test::_record fail "test::need_bash: '$_version' is not a version such as 4.0"
    return 1
  fi
  ((BASH_VERSINFO[0] * 10 + BASH_VERSINFO[1] < 10#${_version/./})) || return 0
  test::_record skip "needs Bash $_version, and this is ${BASH_VERSINFO[0]}.${BASH_VERSINFO[1]}"
  return 1
}

# test::temp_dir
# Prints the path of a new empty folder, which is removed when the suite ends.
test::temp_dir() { test::_tool mktemp -d "$_test_state/tmp.XXXXXX"; }

# test::temp_dir_to VARIABLE
test::temp_dir_to() {
  local IFS=' '
  case ${1-} in '' | [0-9]* | *[![:alnum:]_]*)
    printf "test::temp_dir_to: '%s' is not a variable name\n" "${1-}" >&2
    return 1
    ;;
  esac
  test::_arm
  _test_result=$(test::temp_dir) && printf -v "$1" %s "$_test_result"
}

# test::done
# Ends the suite: prints the summary and exits with 0, or with 1 after a failure or when nothing was asserted.
test::done() {
  test::_arm
  test::_count
  ! test::_is_owner || _test_done=1
  exit "$((test_fail > 0 || test_total == 0))"
}

# test::run_suites FILE...
# Runs each suite in a Bash of its own, prints the totals and exits with 0 or 1.
test::run_suites() { test::_run_suites "$@"; }

# test::_capture_stderr COMMAND...
# The inner half of test::run: saves the status and stderr, and sends stdout to descriptor 218.
test::_capture_stderr() {
  # Not "(...)": in Bash 4.2 and 4.3 errexit makes its status 1.
  { _test_nothing=$(test::_become "$@"); } 2>&1 | "$_test_cat" >|"$_test_capture.err"
  printf '%s\n' "${PIPESTATUS[0]}" >|"$_test_capture.status"
}

# test::_become COMMAND...
# Gives this subshell over to COMMAND. A program replaces it, so that no shell adds "Killed" to its stderr.
test::_become() {
  exec >&218 218>&-
  unset -f exit
  type -t -- "$1" >|"$_test_capture.type"
  test::_read "$_test_capture.type"
  [[ $_test_result != file* ]] || exec -- "$@" 219>&-
  set "$_test_errexit"
  "$@"
}

# test::_arguments NEEDED GIVEN
# Records a failure and returns 1 when the caller got too few arguments, as an unquoted empty value causes.
test::_arguments() {
  local _needed=$1 _given=$2
  ((_given < _needed)) || return 0
  test::_record fail "${FUNCNAME[1]} needs $_needed argument(s) and got $_given"
  return 1
}

test::_matches() { [[ $1 =~ $2 ]] 2>/dev/null; }
test::_includes() { [[ $1 == *"$2"* ]]; }

# test::_case_sensitive COMMAND...
# Runs COMMAND with nocasematch off.
test::_case_sensitive() {
  local _restore=-u _status=0
  ! shopt -q nocasematch || _restore=-s
  shopt -u nocasematch
  "$@" || _status=$?
  shopt "$_restore" nocasematch
  return "$_status"
}

# test::_read FILE
# Leaves the text of FILE, with its last newlines, in _test_result. A variable cannot hold NUL, so those are dropped.
test::_read() {
  local _file=$1 _part
  _test_result=''
  while LC_ALL=C IFS='' read -rd '' _part; do
    _test_result+=$_part
  done <"$_file"
  _test_result+=$_part
}

# test::_write FILE TEXT
# Replaces FILE in one step.
test::_write() {
  local _file=$1 _text=$2
  test::_identify
  test::_tool mkdir -p -- "${_file%/*}" &&
    printf %s "$_text" >|"$_file.$_test_pid" &&
    test::_tool mv -f -- "$_file.$_test_pid" "$_file"
}

test_lib_dir=$(cd -P -- "$_module_dir/" && pwd)
test::_start

_module::part test/describe test::_describe
_module::part test/runner test::_run_suites

_module::end test

# The work of the assertions. test::_NAME is the clean function behind test::NAME, and takes its arguments.

# test::_has_arguments NEEDED GIVEN
# Records a failure and returns 1 when the caller got too few arguments, as an unquoted empty value causes.
test::_has_arguments() {
  local _needed=$1 _given=$2
  ((_given < _needed)) || return 0
  test::_record fail "test::${FUNCNAME[1]#test::_} needs $_needed argument(s) and got $_given"
  return 1
}

test::_equal() {
  test::_has_arguments 2 "$#" || return 0
  local _actual=$1 _expected=$2 _message=${3:-is equal} _outcome=fail
  if [[ $_actual == "$_expected" ]]; then _outcome=pass; fi
  test::_record "$_outcome" "$_message" equal "$_expected" "$_actual"
}

test::_not_equal() {
  test::_has_arguments 2 "$#" || return 0
  local _actual=$1 _unexpected=$2 _message=${3:-is not equal} _outcome=pass
  if [[ $_actual == "$_unexpected" ]]; then _outcome=fail; fi
  test::_record "$_outcome" "$_message" 'differ from' "$_unexpected" "$_actual"
}

test::_contains() {
  test::_has_arguments 2 "$#" || return 0
  local _text=$1 _part=$2 _message=${3:-contains} _outcome=fail
  if [[ $_text == *"$_part"* ]]; then _outcome=pass; fi
  test::_record "$_outcome" "$_message" contain "$_part" "$_text"
}

test::_not_contains() {
  test::_has_arguments 2 "$#" || return 0
  local _text=$1 _part=$2 _message=${3:-does not contain} _outcome=pass
  if [[ $_text == *"$_part"* ]]; then _outcome=fail; fi
  test::_record "$_outcome" "$_message" 'not contain' "$_part" "$_text"
}

test::_match() {
  test::_has_arguments 2 "$#" || return 0
  local _actual=$1 _pattern=$2 _message=${3:-matches} _outcome=pass _status=0
  # shellcheck disable=SC2319 # The status of the condition tells an invalid expression from one that does not match.
  [[ $_actual =~ $_pattern ]] 2>/dev/null || _status=$? _outcome=fail
  ((_status < 2)) || _message+=' (the expression is not valid)'
  test::_record "$_outcome" "$_message" match "$_pattern" "$_actual"
}

# test::_set_rematch TEXT ERE
# Runs in the suite's shell, where it sets BASH_REMATCH as the assertion saw it.
test::_set_rematch() {
  if builtin shopt -q nocasematch; then
    builtin shopt -u nocasematch
    test::_set_rematch "$@"
    builtin shopt -s nocasematch
  else
    [[ $1 =~ $2 ]] 2>/dev/null || builtin :
  fi
}

test::_status() {
  test::_has_arguments 1 "$#" || return 0
  local _expected=$1 _message=${2:-exits with $1} _outcome=fail
  if [[ -z $test_status ]]; then
    _message+=' (no test::run came before)'
  elif [[ $test_status == "$_expected" ]]; then
    _outcome=pass
  fi
  test::_record "$_outcome" "$_message" equal "$_expected" "$test_status" "$test_stderr"
}

test::_snapshot() {
  test::_has_arguments 2 "$#" || return 0
  local _actual=$1 _name=$2 _message=${3:-snapshot $2} _suite=${_test_suite##*/} _stored
  local _file=${_test_suite%/*}/snapshots/${_suite%.sh}/$_name.snap
  if [[ -z $_name || $_name == */* ]]; then
    test::_record fail "$_message (its name must be a file name, without a slash)"
  elif [[ $_test_update != 0 ]] && ! test::_replace_file "$_file" "$_actual"; then
    test::_record fail "$_message (cannot write $_file)"
  elif [[ -f $_file ]] && _stored=$(test::_tool cat -- "$_file" && printf .); then
    [[ $_actual == "${_stored%.}" ]] || _message+=' (TEST_UPDATE=1 accepts the change)'
    test::_equal "$_actual" "${_stored%.}" "$_message"
  else
    test::_record fail "$_message (there is no $_file; TEST_UPDATE=1 writes it)"
  fi
}

# test::_replace_file FILE TEXT
# Replaces FILE in one step.
test::_replace_file() {
  local _file=$1 _text=$2
  test::_identify
  [[ ! -d $_file ]] && test::_tool mkdir -p -- "${_file%/*}" &&
    printf %s "$_text" >"$_file.$_test_pid" &&
    test::_tool mv -f -- "$_file.$_test_pid" "$_file"
}

test::_need() {
  local _tool _missing='' _outcome=skip
  for _tool; do
    command -v -- "$_tool" >/dev/null || _missing+=" $_tool"
  done
  [[ -n $_missing ]] || return 0
  [[ -z ${CI-} ]] || _outcome=fail
  test::_record "$_outcome" "not installed:$_missing"
  return "$_test_declined"
}

test::_need_bash() {
  local _needed=${1-} _running=${BASH_VERSINFO[0]}.${BASH_VERSINFO[1]}
  if [[ $_needed != [1-9].[0-9] ]]; then
    test::_record fail "test::need_bash: '$_needed' is not a version such as 4.0"
  elif ((${_running/./} < ${_needed/./})); then
    test::_record skip "needs Bash $_needed, and this is $_running"
  else
    return 0
  fi
  return "$_test_declined"
}

test::_answer() {
  test::_has_arguments 1 "$#" || return 0
  printf '%s\0' "$@" >>"${_test_scope}answers"
}

# test::_check_variable_name NAME
test::_check_variable_name() {
  local _name=$1
  if [[ $_name == [![:digit:]]* && $_name != *[![:alnum:]_]* ]]; then return 0; fi
  printf "test::temp_dir_to: '%s' is not a variable name\n" "$_name" >&2
  return "$_test_declined"
}

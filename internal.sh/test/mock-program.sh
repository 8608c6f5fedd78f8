# The program that stands in for a mocked or forbidden one. These functions are copied into a script, which runs under
# "bash -p", so that no exported function, SHELLOPTS or BASH_ENV of its caller can disturb it. test/mock.sh describes the files.

# test::_write_program FILE
# Clean. Writes that script. Its arguments are a function and the function's arguments.
test::_write_program() {
  {
    printf '%s\n' 'set +o posix' 'shopt -s extglob'
    printf '%s=%q\n' _test_folder "$_test_folder" _test_owner "$_test_owner" _test_mark "$_test_mark"
    declare -p _test_path
    declare -f test::_serve_call test::_try_answer test::_take_number test::_refuse_call test::_run_function \
      test::_keep_input test::_find_sharer test::_has_input test::_read_in_background test::_close_descriptors \
      test::_read_mock test::_find_log test::_read_words test::_spell_call test::_single_quote \
      test::_find_tool test::_tool _module::is_bytewise
    printf '%s\n' '"$@"'
  } >"$1"
}

# test::_launch_line WORD...
# Clean. Leaves in _test_result a line of sh that runs the script WORD with the other WORDs, and is open for more.
test::_launch_line() {
  local _word _line='exec'
  for _word in "$BASH" -p "$@"; do
    test::_single_quote "$_word"
    _line+=" $_test_result"
  done
  _test_result=$_line
}

# test::_serve_call MOCK NAME ARGUMENT...
# Records a call of the mock in the folder MOCK, and answers it.
test::_serve_call() {
  local _name=$2 _log _call _answer
  test::_find_log "$1" && _log=$_test_result
  shift 2
  test::_take_number "$_log" && _call=$_log$_test_result
  (($# == 0)) || printf '%s\0' "$@" >>"$_call"
  for _answer in $_test_rules $_test_fallback; do test::_try_answer "$_answer" "$_call" "$@"; done
  test::_refuse_call 'no mock matches the call' "$_name" "$@"
}

# test::_try_answer MOCK CALL ARGUMENT...
# Answers the call and exits, unless the when= or times= of MOCK rules that out.
test::_try_answer() {
  local _mock=$1 _call=$2 _attribute _stdout='' _stderr='' _status=0 _run='' _when='*' _times=''
  shift 2
  test::_read_words "$_test_folder/$_mock/attributes"
  for _attribute in "${_test_words[@]}"; do printf -v "_${_attribute%%=*}" %s "${_attribute#*=}"; done
  # shellcheck disable=SC2053 # It is a glob.
  [[ "$*" == $_when ]] || return 0
  if [[ -n $_times ]]; then
    test::_take_number "${_call%.*}.$_mock."
    ((_test_result <= _times)) || return 0
  fi
  printf %s "$_stdout"
  printf %s "$_stderr" >&2
  if [[ -n $_run ]]; then
    test::_run_function "$_call" "$_test_folder/$_mock/function" "$@"
  else
    test::_keep_input "$_call"
    builtin exit "$_status"
  fi
}

# test::_take_number PREFIX
# Creates the first of PREFIX1, PREFIX2 and so on that is free, and leaves its number in _test_result.
test::_take_number() {
  _test_result=1
  set -C
  until { : >"$1$_test_result"; } 2>/dev/null; do
    [[ -e $1$_test_result ]] || { printf 'test::mock: cannot record a call in %s\n' "${1%/*}" >&2 && builtin exit 126; }
    _test_result=$((_test_result + 1))
  done
  set +C
}

# test::_refuse_call REASON NAME ARGUMENT...
# Notes a call that should not have been made, and exits. The note fails the test, whatever becomes of the status.
test::_refuse_call() {
  local _reason=$1 _name=$2
  test::_spell_call "${@:2}"
  printf '%s: %s\n' "$_reason" "$_test_result" >>"$_test_folder/refusals"
  printf '%s: %s\n' "$_name" "$_reason" >&2
  builtin exit 126
}

# test::_record_refusals
# Clean, and not part of the script. Makes a failure of each note.
test::_record_refusals() {
  local _taken _line
  [[ -e $_test_folder/refusals ]] || return 0
  _module::is_bytewise || local LC_ALL=C
  _taken=$(test::_new_folder)/refusals
  test::_tool mv -- "$_test_folder/refusals" "$_taken" || return "$?"
  while IFS='' read -r _line; do test::_record fail "$_line"; done <"$_taken"
}

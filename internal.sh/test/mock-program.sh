# Writes the program of a mock. These functions are clean, but for test::_copy_shell. In a mock's folder:
#   rules      the answers that have when= or times=, this mock's and those that it adds to, as lines of sh
#   fallback   the answer that has neither
#   log        how the names of its calls' files start. Those are numbered from 1, and have each argument and a NUL
#   function   the script that runs the function of run=
# A mock that a suite makes outside its cases has "shared." in its log, and there each case counts its own calls.

# test::_copy_shell NAME ATTRIBUTE...
# For run=, prints the suite's functions, and the variables that those name.
test::_copy_shell() {
  builtin local _test_name _test_code='' IFS=$' \n'
  [[ " $* " == *' run='* ]] || builtin return 0
  for _test_name in $(builtin compgen -A function); do
    case $_test_name in exit | "$1" | test::* | _child::* | _module::* | string::* | ansi::*) ;; *) _test_code+=$(builtin declare -f "$_test_name")$'\n' ;; esac
  done
  for _test_name in $(builtin compgen -v); do
    case $_test_name in _* | BASH* | FUNCNAME | IFS | PATH | *PWD | *UID | PPID | GROUPS | SHELLOPTS | RANDOM | SECONDS | LINENO | PIPESTATUS) builtin continue ;; esac
    [[ $_test_code != *"$_test_name"* ]] || builtin declare -p "$_test_name"
  done
  builtin printf %s "$_test_code"
}

# test::_write_mock NAME ATTRIBUTE...
# Prints the folder of the new mock. Stdin has what test::_copy_shell printed.
test::_write_mock() {
  local _name=$1 _attribute _answer='' _test='' _function='' _folder _earlier='' _rules='' _fallback='' _log
  shift
  ! test::_find_mock "$_name" || _earlier=$_test_result
  _folder=$(test::_new_folder) && test::_tool mkdir "$_folder/bin" || return 1
  for _attribute; do
    test::_single_quote "${_attribute#*=}"
    case $_attribute in
      when=*) _test="matches $_test_result && $_test" ;;
      times=*) _test+="is_left ${_folder##*.} $_test_result && " ;;
      run=*) _function=$_test_result && test::_single_quote "$_folder/function" && _answer+="script=$_test_result " ;;
      *) _answer+="${_attribute%%=*}=$_test_result " ;;
    esac
  done
  [[ -z $_function ]] || printf '%s\n' 'shopt -s extglob' "$("$_test_cat")" "$_function \"\$@\"" >"$_folder/function"
  if [[ -n $_test_case ]]; then _log=$_folder/call.; else _log=$_folder/shared.; fi
  if [[ -n $_earlier && (-n $_test || -s $_earlier/rules) ]]; then
    _rules=$(<"$_earlier/rules") _fallback=$(<"$_earlier/fallback") _log=$(<"$_earlier/log")
  fi
  if [[ -n $_test ]]; then _rules+=${_rules:+$'\n'}"$_test{ ${_answer:-:}; answer \"\$@\"; }"; else _fallback="${_answer:-:}; answer \"\$@\""; fi
  printf %s "$_rules" >"$_folder/rules" && printf %s "$_fallback" >"$_folder/fallback" && printf %s "$_log" >"$_folder/log"
  test::_mock_program "$_name" "$_log" "$_rules" "${_fallback:-refuse 'no mock matches the call' \"\$@\"}" >"$_folder/bin/$_name"
  test::_tool chmod +x "$_folder/bin/$_name"
  # Bash would pass over the mock in silence, and run the real program.
  if [[ ! -x $_folder/bin/$_name || $_folder == *:* ]]; then
    printf 'test::mock: no program in %s can be run from PATH. Choose another TMPDIR.\n' "$_folder" >&2
    return 1
  fi
  printf %s "$_folder"
}

# test::_mock_program NAME LOG RULES FALLBACK
test::_mock_program() {
  local _tool
  printf '#!/bin/sh\n'
  test::_print_assignment name "$1"
  test::_print_assignment log "$2"
  test::_print_assignment bash "$BASH"
  test::_print_assignment suite "$_test_owner"
  for _tool in head sleep tee; do test::_find_tool "$_tool" && test::_print_assignment "$_tool" "$_test_result"; done
  test::_print_refuse
  printf '%s\n' "$_test_mock_code" "$3" "$4"
}

# test::_print_assignment NAME TEXT
test::_print_assignment() {
  local _name=$1 _text=$2
  test::_single_quote "$_text"
  printf '%s=%s\n' "$_name" "$_test_result"
}

# With noclobber only one of several calls at once can take a number. A pipe is read in the background, so that a mock
# never waits for one. A pipe that the caller has too, as in a "while read" loop, is left to the caller until that ends.
_module::state _test_mock_code
_test_mock_code='unset -f printf test true
stdout="" stderr="" status=0 script="" words="$*"
case $log in */shared.) log=$log${TEST_CASE-}. ;; esac
take() {
  set -C; number=1
  until { true >"$1$number"; } 2>/dev/null; do
    test -e "$1$number" || { printf "%s: cannot record the call\n" "$0" >&2; exit 126; }
    number=$((number + 1))
  done
  set +C
}
take "$log"; call=$log$number
for argument do printf "%s\0" "$argument"; done >>"$call"
matches() { case $words in $1) ;; *) return 1 ;; esac; }
is_left() { take "$log$1." && test "$number" -le "$2"; }
is_shared() { test "/proc/$1/fd/0" -ef /dev/stdin; }
keep_input() {
  if test -t 0 || is_shared "$suite"; then
    :
  elif test -f /dev/stdin; then
    "$head" -c 16000000 /dev/stdin >"$call.stdin" 2>/dev/null
  elif test -p /dev/stdin || test -S /dev/stdin; then
    true >"$call.reading"
    { { while is_shared "$PPID"; do "$sleep" 0.02; done; "$head" -c 16000000 >"$call.stdin"; true >"$call.read"; } <&3 >/dev/null 2>&1 3<&- & } 3<&0
  fi
}
answer() {
  printf %s "$stdout"; printf %s "$stderr" >&2
  if test -z "$script"; then keep_input; exit "$status"; fi
  if test -p /dev/stdin && ! is_shared "$PPID"; then
    exec "$bash" -c "exec < <(\"\$0\" \"\$1\" 2>&-); exec \"\${@:2}\"" "$tee" "$call.stdin" "$bash" "$script" "$@"
  fi
  test -p /dev/stdin || keep_input
  exec "$bash" "$script" "$@"
}'

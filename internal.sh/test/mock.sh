# Mocks. Each has a folder of its own, with bin at the front of PATH, so one that a subshell makes ends with that subshell:
#   bin/NAME     starts "program", the script of test/mock-program.sh
#   attributes   those of test::mock, each with a NUL
#   run          the name that run= gives, and "function" its script
#   chain        names the mocks that this one adds to; see test::_read_mock
#   call.CASE.N  the arguments of call N in that case, each with a NUL. The first mock of a chain has all its calls
# Beside a call's file, .stdin has its input. For a pipe, .reading names the background reader, and .read says that it is done.

# The folders of this shell's mocks, oldest first.
_test_mocks=()
# The files of the calls that test::_read_calls found, and each call as a line to type.
_test_call_files=() _test_calls=()
# What test::_read_words read.
_test_words=()
# The chain that test::_read_mock read, by the names of folders: its first mock, its rules, and the mock that answers the rest.
_module::state _test_first_mock _test_rules _test_fallback

# test::_install_mock NAME ATTRIBUTE...
# Runs in the suite's shell. The other functions here are clean.
test::_install_mock() {
  _test_result=$(test::_clean test::_write_mock "$@") || test::_exit 1
  [[ ! -s $_test_result/run ]] || test::_write_function "$_test_result" "$1" "$(<"$_test_result/run")" || test::_exit 1
  _test_mocks+=("$_test_result")
  builtin export "PATH=$_test_result/bin${PATH:+:$PATH}" || test::_exit 1
  # A function or a builtin comes before PATH. Other names get no function, so that "command -v" still gives a path.
  case $(builtin type -t -- "$1") in
    function | builtin)
      builtin eval "function $1 { $(builtin printf %q "$_test_result/bin/$1") \"\$@\"; }"
      if [[ $1 != *[![:alnum:]_]* ]]; then builtin export -f "${1?}"; fi
      ;;
  esac
}

# test::_check_mock NAME ATTRIBUTE...
test::_check_mock() {
  local _name=${1-} _attribute _problem='' _keys=''
  for _attribute in "${@:2}"; do
    _keys+=" ${_attribute%%=*} "
    case $_attribute in
      stdout=* | stderr=* | status=[0-9] | status=[1-9][0-9] | status=1[0-9][0-9] | status=2[0-4][0-9] | status=25[0-5]) ;;
      status=*) _problem="the status must be from 0 to 255, not '${_attribute#*=}'" ;;
      when=*) ;;
      times= | times=0* | times=*[!0-9]* | times=??????????*) _problem="times must be a whole number above 0, not '${_attribute#*=}'" ;;
      times=*) ;;
      run=*) builtin declare -F -- "${_attribute#*=}" >/dev/null || _problem="$_attribute is no function" ;;
      *) _problem="'$_attribute' is none of stdout=TEXT, stderr=TEXT, status=N, run=FUNCTION, when=GLOB and times=N" ;;
    esac
  done
  [[ $_keys != *' run '* || $_keys != *' status '* ]] || _problem='with run=, the function gives the status'
  [[ $_keys != *' when '*' when '* ]] || _problem='when= is given twice; make a mock for each'
  case $_name in
    '' | [-.]* | *[![:alnum:]_.:+@-]*) _problem="'$_name' is not a command's name, without a folder" ;;
    builtin | exit | test::*) _problem="test.sh itself needs '$_name'" ;;
    *) if compgen -k -X "!$_name" >/dev/null; then _problem="'$_name' is a keyword of Bash"; fi ;;
  esac
  [[ -n $_problem ]] || return 0
  test::_record fail "test::mock: $_problem"
  return "$_test_declined"
}

# test::_write_mock NAME ATTRIBUTE...
# Prints the folder of the new mock.
test::_write_mock() {
  local _name=$1 _attribute _folder _is_rule=''
  shift
  _folder=$(test::_tool mktemp -d "$_test_folder/mock.XXXXXX") && test::_tool mkdir "$_folder/bin" || return 1
  printf '%s\0' status=0 "$@" >"$_folder/attributes"
  for _attribute; do
    case $_attribute in
      when=* | times=*) _is_rule=1 ;;
      run=*) printf %s "${_attribute#*=}" >"$_folder/run" ;;
    esac
  done
  test::_print_chain "$_name" "${_folder##*/}" "$_is_rule" >"$_folder/chain"
  test::_write_program "$_folder/program"
  test::_launch_line "$_folder/program" test::_serve_call "$_folder" "$_name"
  printf '#!/bin/sh\n%s "$@"\n' "$_test_result" >"$_folder/bin/$_name"
  test::_tool chmod +x "$_folder/bin/$_name"
  # Bash would pass over the mock in silence, and run the real program.
  if [[ ! -x $_folder/bin/$_name || $_folder == *:* ]]; then
    printf 'test::mock: no program in %s can be run from PATH. Choose another TMPDIR.\n' "$_folder" >&2
    return 1
  fi
  printf %s "$_folder"
}

# test::_print_chain NAME MOCK IS_RULE
# A rule is a mock with when= or times=. Rules add up, and any other mock answers what they leave. With no rule, it starts afresh.
test::_print_chain() {
  local _name=$1 _mock=$2 _is_rule=$3
  _test_first_mock=$_mock _test_rules='' _test_fallback=''
  ! test::_find_mock "$_name" || test::_read_mock "$_test_result"
  if [[ -n $_is_rule ]]; then _test_rules+=" $_mock"; else _test_fallback=$_mock; fi
  [[ -n $_test_rules ]] || _test_first_mock=$_mock
  printf '%s\n' "$_test_first_mock" "$_test_rules" "$_test_fallback"
}

# test::_read_mock FOLDER
test::_read_mock() { { read -r _test_first_mock && read -r _test_rules && read -r _test_fallback; } <"$1/chain"; }

# test::_tell_mocks CASE
# Makes the suite's mocks count the calls of that case apart. A variable would not get past "env -i".
test::_tell_mocks() { printf '%s\n' "$1" 1<>"$_test_folder/current-case"; }

# test::_find_log FOLDER
# Reads the chain of that mock, and leaves in _test_result how the files of its calls start.
test::_find_log() {
  local _case=''
  [[ ! -s $_test_folder/current-case ]] || read -r _case <"$_test_folder/current-case"
  test::_read_mock "$1"
  _test_result=$_test_folder/$_test_first_mock/call.$_case.
}

# test::_read_words FILE
# Fills _test_words from a file in which each ends with a NUL.
test::_read_words() {
  local _word
  _module::is_bytewise || local LC_ALL=C
  _test_words=()
  while IFS='' read -rd '' _word; do _test_words[${#_test_words[@]}]=$_word; done <"$1"
}

# test::_single_quote TEXT
# Leaves TEXT in _test_result, as one word of sh.
test::_single_quote() {
  local _text=$1 _quote=\' _escaped="'\\''"
  # Unquoted, the replacement loses its backslash in Bash 5.2. Quoted, it keeps its quotes in old ones, but for an assignment.
  _text=${_text//$_quote/"$_escaped"}
  _test_result="'$_text'"
}

# test::_spell_call WORD...
# Leaves the WORDs in _test_result, as one line to type.
test::_spell_call() {
  local _word _line=''
  for _word; do
    case $_word in
      *[[:cntrl:]]*) printf -v _word %q "$_word" ;;
      '' | *[![:alnum:]_.,:/=+@%-]*) test::_single_quote "$_word" && _word=$_test_result ;;
    esac
    _line+=" $_word"
  done
  _test_result=${_line# }
}

# test::_find_mock NAME
# Leaves the folder of the newest mock of NAME in _test_result. Fails when there is none.
test::_find_mock() {
  local _index=${#_test_mocks[@]}
  while ((--_index >= 0)) && [[ ! -f ${_test_mocks[_index]}/bin/$1 ]]; do :; done
  ((_index >= 0)) && _test_result=${_test_mocks[_index]}
}

# test::_read_calls NAME
# Fills _test_calls and _test_call_files. Records a failure and returns 1 when NAME is not mocked.
test::_read_calls() {
  local _name=$1 _log _number
  _module::is_bytewise || local LC_ALL=C
  if ! test::_find_mock "$_name"; then
    test::_record fail "'$_name' is not mocked: call test::mock first"
    return 1
  fi
  test::_find_log "$_test_result" && _log=$_test_result
  _test_calls=() _test_call_files=()
  for ((_number = 1; ; _number++)); do
    [[ -f $_log$_number ]] || return 0
    test::_read_words "$_log$_number"
    test::_spell_call "$_name" ${_test_words[@]+"${_test_words[@]}"}
    _test_calls+=("$_test_result") _test_call_files+=("$_log$_number")
  done
}

# test::_stdin NAME
# A mock reads a pipe in the background, so this waits up to five seconds for the pipe to end.
test::_stdin() {
  local _file _tries=250
  test::_has_arguments 1 "$#" && test::_read_calls "$1" || return 0
  for _file in ${_test_call_files[@]+"${_test_call_files[@]}"}; do
    while test::_is_being_read "$_file" && ((_tries-- > 0)); do test::_tool sleep 0.02; done
    [[ ! -s $_file.stdin ]] || "$_test_cat" "$_file.stdin"
  done
}

# test::_is_being_read CALL
# A pipe that is still this shell's own stdin is not: its reader is waiting for this shell.
test::_is_being_read() {
  local _call=$1
  [[ -e $_call.reading && ! -e $_call.read && ! /proc/$(<"$_call.reading")/fd/0 -ef /dev/stdin ]]
}

# test::_judge_call FOUND MISSING MESSAGE RELATION NAME [ARGUMENT...]
# Records the outcome FOUND when there is such a call, and MISSING otherwise.
test::_judge_call() {
  local _found=$1 _outcome=$2 _message=$3 _relation=$4 _wanted _call _listing=''
  shift 4
  test::_read_calls "$1" || return 0
  _module::is_bytewise || local LC_ALL=C
  test::_spell_call "$@"
  _wanted=$_test_result
  for _call in ${_test_calls[@]+"${_test_calls[@]}"}; do
    _listing+=${_listing:+$'\n'}$_call
    if [[ $# == 1 || $_call == "$_wanted" ]]; then _outcome=$_found; fi
  done
  test::_record "$_outcome" "$_message $_wanted" "$_relation" "$_wanted" "$_listing"
}

test::_called() {
  test::_has_arguments 1 "$#" || return 0
  test::_judge_call pass fail calls 'have the line' "$@"
}

test::_not_called() {
  test::_has_arguments 1 "$#" || return 0
  test::_judge_call fail pass 'does not call' 'not have the line' "$@"
}

test::_call_count() {
  test::_has_arguments 2 "$#" || return 0
  local _name=$1 _count=$2 _message=${3:-calls $1 $2 time(s)}
  test::_read_calls "$_name" || return 0
  test::_equal "${#_test_calls[@]}" "$_count" "$_message"
}

test::_calls() {
  test::_has_arguments 1 "$#" && test::_read_calls "$1" || return 0
  ((${#_test_calls[@]} == 0)) || printf '%s\n' "${_test_calls[@]}"
}

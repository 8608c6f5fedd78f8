# test-describe.sh: Internal to test.sh. Puts a result into words, for a person or as TAP.

# test::_describe pass|fail|skip TODO TITLE [RELATION EXPECTED ACTUAL [STDERR]]
# Leaves the report in test_result. A TAP line is still without its number.
test::_describe() {
  local _outcome=$1 _todo=$2 _title=$3 _places=()
  shift 3
  [[ $_outcome == fail ]] || set --
  test::_locate
  if [[ $test_tap != 0 ]]; then
    test::_describe_tap "$@"
  else
    test::_describe_text "$@"
  fi
}

# test::_locate
# Fills the caller's _places with FILE:LINE of each call outside test.sh, innermost first.
test::_locate() {
  local _frame
  # In an EXIT trap Bash no longer knows the line.
  [[ -z $test_ending ]] || return 0
  for ((_frame = 1; _frame < ${#BASH_SOURCE[@]}; _frame++)); do
    [[ ${FUNCNAME[_frame]} == test::* ]] || _places+=("${BASH_SOURCE[_frame]}:${BASH_LINENO[_frame - 1]}")
  done
}

# test::_describe_tap [RELATION EXPECTED ACTUAL [STDERR]]
test::_describe_tap() {
  local _text=ok _details='' _key
  [[ $_outcome != fail ]] || _text='not ok'
  if [[ $_outcome == skip ]]; then
    test::_visible "$_title"
    _text+=" # SKIP $test_result"
  else
    test::_visible "$_title" "\\" '#'
    _text+=" - $test_result"
    test::_visible "$_todo"
    _text+=${_todo:+ # TODO $test_result}
  fi
  if ((${#_places[@]})); then
    test::_quote "${_places[0]}"
    _details+=$'\n'"  at: $test_result"
  fi
  for _key in operator expected actual stderr; do
    (($#)) || break
    test::_quote "$1"
    [[ $_key == stderr && -z $1 ]] || _details+=$'\n'"  $_key: $test_result"
    shift
  done
  test_result=$_text${_details:+$'\n  ---'$_details$'\n  ...'}
}

# test::_describe_text [RELATION EXPECTED ACTUAL [STDERR]]
test::_describe_text() {
  local _text _place _reset=${TEXT_RESET_ALL-}
  test::_visible "$_title${_todo:+ ($_todo)}"
  case $_outcome${_todo:+-todo} in
    pass) _text="${FG_GREEN-}ok$_reset   $test_result" ;;
    skip*) _text="${FG_YELLOW-}skip$_reset $test_result" ;;
    pass-todo) _text="${FG_YELLOW-}todo$_reset $test_result passes now" ;;
    fail-todo) _text="${FG_YELLOW-}todo$_reset $test_result" ;;
    fail)
      _text="${TEXT_BOLD-}${FG_RED-}FAIL$_reset $test_result"
      for _place in ${_places[@]+"${_places[@]}"}; do
        _text+=$'\n'"     ${TEXT_DIM-}at $_place$_reset"
      done
      (($# == 0)) || _text+=$'\n'$(test::_compare "$@")
      ;;
  esac
  test_result=$_text
}

# test::_compare RELATION EXPECTED ACTUAL [STDERR]
# Prints the two values, or their difference when they have several lines. Runs in a subshell.
test::_compare() {
  local _relation=$1 _expected=$2 _actual=$3 _stderr=${4-} _reset=${TEXT_RESET_ALL-}
  if [[ $_relation == equal && ${_expected%$'\n'}${_actual%$'\n'} == *$'\n'* ]] && test::_tool -v diff >/dev/null; then
    test::_diff "$_expected" "$_actual"
  else
    test::_quote "$_expected"
    [[ $_relation == equal ]] || test_result="to $_relation $test_result"
    printf '     expected: %s\n' "${FG_GREEN-}$test_result$_reset"
    test::_quote "$_actual"
    printf '     actual:   %s\n' "${FG_RED-}$test_result$_reset"
  fi
  test::_quote "$_stderr"
  [[ -z $_stderr ]] || printf '     stderr:   %s\n' "$test_result"
}

# test::_diff EXPECTED ACTUAL
test::_diff() {
  local _expected=$1 _actual=$2 _file=$test_state/diff.$BASHPID _line _color _number=0 _reset=${TEXT_RESET_ALL-}
  test::_visible_lines "$_expected" >|"$_file.expected"
  test::_visible_lines "$_actual" >|"$_file.actual"
  test::_tool diff -U 3 "$_file.expected" "$_file.actual" >|"$_file" || :
  printf '     %s\n' "${FG_GREEN-}- expected$_reset" "${FG_RED-}+ actual$_reset"
  while LC_ALL=C IFS='' read -r _line; do
    ((++_number > 2)) || continue
    case $_line in
      -*) _color=${FG_GREEN-} ;;
      +*) _color=${FG_RED-} ;;
      *) _color=${TEXT_DIM-} ;;
    esac
    printf '     %s\n' "$_color$_line$_reset"
  done <"$_file"
}

# test::_visible_lines TEXT
# Prints each line with its end spelled \n, which shows trailing spaces and a missing last newline.
test::_visible_lines() {
  local _text=$1 _line _file=$test_state/lines.$BASHPID
  printf %s "$_text" >|"$_file"
  while LC_ALL=C IFS='' read -r _line; do
    test::_visible "$_line" "\\"
    printf '%s\\n\n' "$test_result"
  done <"$_file"
  test::_visible "$_line" "\\"
  [[ -z $_line ]] || printf '%s\n' "$test_result"
}

# test::_quote TEXT
# Leaves TEXT in test_result as a double-quoted string, which is also valid YAML.
test::_quote() {
  test::_visible "$1" "\\" '"'
  test_result=\"$test_result\"
}

# test::_visible TEXT [CHARACTER...]
# Leaves TEXT in test_result, with a backslash before each CHARACTER and with control characters spelled out.
test::_visible() {
  local _text=$1 _char _code _spelled
  shift
  for _char; do
    _spelled=\\$_char
    test::_replace
  done
  if [[ $_text == *[[:cntrl:]]* ]]; then
    for _code in {1..31} 127; do
      case $_code in
        9) _spelled='\t' ;;
        10) _spelled='\n' ;;
        13) _spelled='\r' ;;
        27) _spelled='\e' ;;
        *) printf -v _spelled '\\x%02x' "$_code" ;;
      esac
      printf -v _char %b "$_spelled"
      test::_replace
    done
  fi
  test_result=$_text
}

# test::_replace
# Replaces the caller's _char by _spelled in its _text. Quotes in ${//} differ among versions of Bash, so it splits.
test::_replace() {
  local _done=''
  while [[ $_text == *"$_char"* ]]; do
    _done+=${_text%%"$_char"*}$_spelled
    _text=${_text#*"$_char"}
  done
  _text=$_done$_text
}

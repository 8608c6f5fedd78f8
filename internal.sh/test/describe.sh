# To test.sh. Puts a result into words, for a person or as TAP.

# test::_describe pass|fail|skip TODO TITLE [RELATION EXPECTED ACTUAL [STDERR]]
# Leaves the report in _test_result. A TAP line is still without its number.
test::_describe() {
  local _outcome=$1 _todo=$2 _title=$3 _places=()
  shift 3
  [[ $_outcome == fail ]] || set --
  test::_locate
  if [[ $_test_tap != 0 ]]; then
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
  [[ -z $_test_ending ]] || return 0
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
    _text+=" # SKIP $_test_result"
  else
    test::_visible "$_title" "\\" '#'
    _text+=" - $_test_result"
    test::_visible "$_todo"
    _text+=${_todo:+ # TODO $_test_result}
  fi
  if ((${#_places[@]})); then
    test::_quote "${_places[0]}"
    _details+=$'\n'"  at: $_test_result"
  fi
  for _key in operator expected actual stderr; do
    (($#)) || break
    test::_quote "$1"
    [[ $_key == stderr && -z $1 ]] || _details+=$'\n'"  $_key: $_test_result"
    shift
  done
  _test_result=$_text${_details:+$'\n  ---'$_details$'\n  ...'}
}

# test::_describe_text [RELATION EXPECTED ACTUAL [STDERR]]
test::_describe_text() {
  local _text _place
  test::_visible "$_title${_todo:+ ($_todo)}"
  case $_outcome${_todo:+-todo} in
    pass) _text="${FG_GREEN}ok$TEXT_RESET_ALL   $_test_result" ;;
    skip*) _text="${FG_YELLOW}skip$TEXT_RESET_ALL $_test_result" ;;
    pass-todo) _text="${FG_YELLOW}todo$TEXT_RESET_ALL $_test_result passes now" ;;
    fail-todo) _text="${FG_YELLOW}todo$TEXT_RESET_ALL $_test_result" ;;
    fail)
      _text="$TEXT_BOLD${FG_RED}FAIL$TEXT_RESET_ALL $_test_result"
      for _place in ${_places[@]+"${_places[@]}"}; do
        _text+=$'\n'"     ${TEXT_DIM}at $_place$TEXT_RESET_ALL"
      done
      (($# == 0)) || _text+=$'\n'$(test::_compare "$@")
      ;;
  esac
  _test_result=$_text
}

# test::_compare RELATION EXPECTED ACTUAL [STDERR]
# Prints the two values, or their difference when they have several lines. Runs in a subshell.
test::_compare() {
  local _relation=$1 _expected=$2 _actual=$3 _stderr=${4-}
  if [[ $_relation == equal && ${_expected%$'\n'}${_actual%$'\n'} == *$'\n'* ]] && test::_tool -v diff >/dev/null; then
    test::_diff "$_expected" "$_actual"
  else
    test::_quote "$_expected"
    [[ $_relation == equal ]] || _test_result="to $_relation $_test_result"
    printf '     expected: %s\n' "$FG_GREEN$_test_result$TEXT_RESET_ALL"
    test::_quote "$_actual"
    printf '     actual:   %s\n' "$FG_RED$_test_result$TEXT_RESET_ALL"
  fi
  test::_quote "$_stderr"
  [[ -z $_stderr ]] || printf '     stderr:   %s\n' "$_test_result"
}

# test::_diff EXPECTED ACTUAL
test::_diff() {
  test::_identify
  local _expected=$1 _actual=$2 _file=$_test_state/diff.$_test_pid _line _color _number=0
  test::_visible_lines "$_expected" >|"$_file.expected"
  test::_visible_lines "$_actual" >|"$_file.actual"
  test::_tool diff -U 3 "$_file.expected" "$_file.actual" >|"$_file" || :
  printf '     %s\n' "$FG_GREEN- expected$TEXT_RESET_ALL" "$FG_RED+ actual$TEXT_RESET_ALL"
  while LC_ALL=C IFS='' read -r _line; do
    ((++_number > 2)) || continue
    case $_line in
      -*) _color=$FG_GREEN ;;
      +*) _color=$FG_RED ;;
      *) _color=$TEXT_DIM ;;
    esac
    printf '     %s\n' "$_color$_line$TEXT_RESET_ALL"
  done <"$_file"
}

# test::_visible_lines TEXT
# Prints each line with its end spelled \n, which shows trailing spaces and a missing last newline.
test::_visible_lines() {
  local _text=$1 _line _file=$_test_state/lines.$_test_pid
  printf %s "$_text" >|"$_file"
  while LC_ALL=C IFS='' read -r _line; do
    test::_visible "$_line" "\\"
    printf '%s\\n\n' "$_test_result"
  done <"$_file"
  test::_visible "$_line" "\\"
  [[ -z $_line ]] || printf '%s\n' "$_test_result"
}

# test::_quote TEXT
# Leaves TEXT in _test_result as a double-quoted string, which is also valid YAML.
test::_quote() {
  test::_visible "$1" "\\" '"'
  _test_result=\"$_test_result\"
}

# test::_visible TEXT [CHARACTER...]
# Leaves TEXT in _test_result, with a backslash before each CHARACTER and with control characters spelled out.
test::_visible() {
  local _text=$1 _half=$((${#1} / 2)) _char _escaped _start IFS=' '
  shift
  # ${//} takes quadratic time or worse, so long text is done in halves.
  if ((_half > 100)); then
    test::_visible "${_text:0:_half}" "$@"
    _start=$_test_result
    test::_visible "${_text:_half}" "$@"
    _test_result=$_start$_test_result
    return
  fi
  for _char; do
    _escaped=\\$_char
    _text=${_text//"$_char"/"$_escaped"}
  done
  _text=${_text//$'\n'/'\n'}
  _text=${_text//$'\t'/'\t'}
  _text=${_text//$'\r'/'\r'}
  _text=${_text//$'\e'/'\e'}
  _test_result=$_text
  # In the C locale the controls from U+0080 are two ordinary bytes.
  [[ $_text != *[[:cntrl:]]* && $_text != *$'\xc2'* ]] || test::_spell_controls
}

# test::_spell_controls
# Replaces each control character in _test_result by \xNN.
test::_spell_controls() {
  local _code _char _spelled
  for _code in {1..31} {127..159}; do
    printf -v _spelled '\\x%02x' "$_code"
    printf -v _char %b "$_spelled"
    ((_code < 128)) || _char=$'\xc2'$_char
    [[ $_test_result != *"$_char"* ]] || _test_result=${_test_result//"$_char"/"$_spelled"}
  done
}

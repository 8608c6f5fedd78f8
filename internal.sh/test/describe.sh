# Puts a result into words, for a person or as TAP. These functions are clean, but for the first.

# The report's styles, which are empty where it takes no color.
_module::state _test_red _test_green _test_yellow _test_bold _test_dim _test_plain
# The places that test::_locate found.
_test_places=()

# test::_choose_colors
# Decides once, since a suite may set FORCE_COLOR or NO_COLOR for the code under test.
test::_choose_colors() {
  if string::_takes_color 1; then
    _test_red=$'\e[31m' _test_green=$'\e[32m' _test_yellow=$'\e[33m' _test_bold=$'\e[1m' _test_dim=$'\e[2m' _test_plain=$'\e[0m'
  fi
}

# test::_locate
# Fills _test_places with FILE:LINE of each call outside test.sh, innermost first.
test::_locate() {
  local _frame
  _test_places=()
  # In an EXIT trap Bash no longer knows the line.
  [[ -z $_test_ending ]] || return 0
  for ((_frame = 1; _frame < ${#BASH_SOURCE[@]}; _frame++)); do
    [[ ${FUNCNAME[_frame]} == test::* || ${FUNCNAME[_frame]} == _child::* ]] || _test_places+=("${BASH_SOURCE[_frame]}:${BASH_LINENO[_frame - 1]}")
  done
}

# test::_describe_tap NUMBER pass|fail|skip TODO TITLE [RELATION EXPECTED ACTUAL [STDERR]]
# Leaves the result in _test_result.
test::_describe_tap() {
  local _text="ok $1" _outcome=$2 _todo=$3 _title=$4 _details='' _key
  shift 4
  [[ $_outcome != fail ]] || _text="not $_text"
  if [[ $_outcome == skip ]]; then
    test::_visible "$_title"
    _text+=" # SKIP $_test_result"
  else
    test::_visible "$_title" "\\" '#'
    _text+=" - $_test_result"
    test::_visible "$_todo"
    _text+=${_todo:+ # TODO $_test_result}
  fi
  test::_locate
  if ((${#_test_places[@]})); then
    test::_quote "${_test_places[0]}"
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

# test::_describe_text pass|fail|skip TODO TITLE [RELATION EXPECTED ACTUAL [STDERR]]
# Leaves the result in _test_result.
test::_describe_text() {
  local _outcome=$1 _todo=$2 _title=$3 _text _place
  shift 3
  test::_visible "$_title${_todo:+ ($_todo)}"
  case $_outcome${_todo:+-todo} in
    pass) _text="${_test_green}ok$_test_plain   $_test_result" ;;
    skip*) _text="${_test_yellow}skip$_test_plain $_test_result" ;;
    pass-todo) _text="${_test_yellow}todo$_test_plain $_test_result passes now" ;;
    fail-todo) _text="${_test_yellow}todo$_test_plain $_test_result" ;;
    fail)
      _text="$_test_bold${_test_red}FAIL$_test_plain $_test_result"
      test::_locate
      for _place in ${_test_places[@]+"${_test_places[@]}"}; do
        _text+=$'\n'"     ${_test_dim}at $_place$_test_plain"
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
  if [[ $_relation == equal && ($_expected == *$'\n'?* || $_actual == *$'\n'?*) ]] && test::_find_tool diff; then
    test::_diff "$_expected" "$_actual"
  else
    test::_quote "$_expected"
    [[ $_relation == equal ]] || _test_result="to $_relation $_test_result"
    printf '     expected: %s\n' "$_test_green$_test_result$_test_plain"
    test::_quote "$_actual"
    printf '     actual:   %s\n' "$_test_red$_test_result$_test_plain"
  fi
  test::_quote "$_stderr"
  [[ -z $_stderr ]] || printf '     stderr:   %s\n' "$_test_result"
}

# test::_diff EXPECTED ACTUAL
test::_diff() {
  local _expected=$1 _actual=$2 _file _color _number=0 REPLY
  _file=$(test::_new_folder)/diff
  printf %s "$_expected" | test::_visible_lines >"$_file.expected"
  printf %s "$_actual" | test::_visible_lines >"$_file.actual"
  test::_tool diff -U 3 "$_file.expected" "$_file.actual" >"$_file"
  printf '     %s\n' "$_test_green- expected$_test_plain" "$_test_red+ actual$_test_plain"
  _module::is_bytewise || local LC_ALL=C
  while read -r; do
    ((++_number > 2)) || continue
    case $REPLY in
      -*) _color=$_test_green ;;
      +*) _color=$_test_red ;;
      *) _color=$_test_dim ;;
    esac
    printf '     %s\n' "$_color$REPLY$_test_plain"
  done <"$_file"
}

# test::_visible_lines
# Copies stdin with the end of each line spelled \n, which shows trailing spaces and a missing last newline.
test::_visible_lines() {
  local _line
  _module::is_bytewise || local LC_ALL=C
  while IFS='' read -r _line; do
    test::_visible "$_line" "\\"
    printf '%s\\n\n' "$_test_result"
  done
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
  local _text=$1 _half=$((${#1} / 2)) _char _escaped _start
  shift
  # ${//} takes quadratic time or worse, so long text is done in halves. In the C locale, the cut must spare U+2028 and its like.
  if ((_half > 100)); then
    case ${_text:_half-2:2} in ?$'\xe2') _half=$((_half + 2)) ;; $'\xe2\x80' | ?$'\xc2') _half=$((_half + 1)) ;; esac
    test::_visible "${_text:0:_half}" "$@"
    _start=$_test_result
    test::_visible "${_text:_half}" "$@"
    _test_result=$_start$_test_result
    return 0
  fi
  for _char; do
    _escaped=\\$_char
    _text=${_text//"$_char"/"$_escaped"}
  done
  _text=${_text//$'\n'/'\n'}
  _text=${_text//$'\t'/'\t'}
  _text=${_text//$'\r'/'\r'}
  _text=${_text//$'\e'/'\e'}
  # JavaScript takes these two for line breaks.
  _text=${_text//$'\xe2\x80\xa8'/'\u2028'}
  _text=${_text//$'\xe2\x80\xa9'/'\u2029'}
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

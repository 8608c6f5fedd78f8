# What the suites of table.sh, panel.sh and chart.sh share.

# draws MESSAGE COMMAND... <PICTURE
# Spaces at the ends of the command's lines are not compared; the tests against console-toolkit count them.
draws() {
  local message=$1 picture=''
  shift
  IFS='' read -r -d '' picture || :
  test::run "$@" </dev/null
  while [[ $test_stdout == *$' \n'* ]]; do test_stdout=${test_stdout//$' \n'/$'\n'}; done
  test::equal "$test_stdout$test_stderr" "$picture" "$message"
}

# feed FORMAT COMMAND...
# Runs COMMAND with what printf makes of FORMAT as its stdin.
feed() {
  # shellcheck disable=SC2059
  printf -- "$1" | "${@:2}"
}

# read_from PATH COMMAND...
read_from() { "${@:2}" <"$1"; }

# refuses PATTERN COMMAND...
refuses() {
  local pattern=$1
  shift
  test::run "$@" </dev/null
  # shellcheck disable=SC2053
  [[ $test_stderr != *::*$pattern$'\n' ]] || test_stderr=$pattern
  test::equal "$test_status:$test_stdout:$test_stderr" "1::$pattern" "refuses $*"
}

# guest CODE MODULE
# CODE prints the same with unusual settings, and with no program or subshell to be had, as it does plainly.
guest() {
  local code=$1 module=$test_lib_dir/$2 plain
  local settings='PATH=/nonexistent IFS=1,; set -CT; shopt -s nullglob failglob nocasematch extglob xpg_echo'
  local watch='readonly width=x row=x cell=x; trap "((BASH_SUBSHELL == 0)) || echo forked >&2" DEBUG'
  test::name 'a good guest'
  test::run "$BASH" -c 'source "$0"; '"$code" "$module"
  plain=$test_stdout
  test::not_equal "$plain" '' 'prints something'
  test::run "$BASH" -c "$settings; $watch"$'\nsource "$0"\n'"$code"$'\necho "$IFS"; compgen -v -X "!_!(@(module|string|box|lines|rows|number|table|chart|panel)_*|)" || :' "$module"
  test::equal "$test_stdout$test_stderr" "${plain}1,"$'\n' 'starts no process, and leaves no local behind'
}

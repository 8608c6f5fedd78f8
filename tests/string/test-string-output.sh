#!/usr/bin/env bash
# The output functions of string.sh, what it loads, and how it treats the caller's shell.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/string.sh"
source "$test_lib_dir/tests/support/text-checks.sh"

# writes EXPECTED CODE
# Checks stdout, with stderr in it, to the last byte.
writes() {
  in_script "{ $2; } 2>&1; printf ."
  test::equal "$test_stdout" "$1." "$2"
}

test::name 'line ends'
writes $'a\n1\nb\n' 'string::clean a; string::length a; string::wrap b 1'
writes 'xxa a…' 'string::make_pad 2 x; string::pad a 2; string::truncate abc 2'

test::name 'out, warn and err'
writes $'a b\tc\n' 'IFS=:; string::out a "b\tc"'
writes $'\n-n %s\n' 'string::out; string::out -n %s'
writes 'a' 'string::out "a\cb"'
writes $'C:\\users\\1\n' 'string::out "C:\users\1"'
writes $'a\n' 'string::out "\e[1ma\e[0m"'
in_script 'string::warn a && { string::err b || echo "$?"; }'
test::equal "${test_stdout%$'\n'}|${test_stderr%$'\n'}" $'1|a\nb' 'warn gives 0 and err 1, both on stderr'

test::name 'a link keeps its first letter'
for word in tab new cut; do
  linked=$'\e]8;;https://example.com\e\\'$word$'\e]8;;\e\\'n
  writes "$linked"$'\n' "FORCE_COLOR=1 string::out '$linked'"
  writes "${word}n"$'\n' "string::out '$linked'"
done

test::name 'color in a pipe'
writes $'\e[1ma\n' 'FORCE_COLOR=1 string::out "\e[1ma"'
writes $'\e[1ma\n' 'CLICOLOR_FORCE=1 CLICOLOR=0 string::out "\e[1ma"'
writes $'\e[1ma\n' 'FORCE_COLOR=1 NO_COLOR=1 string::out "\e[1ma"'
writes $'a\n' 'CLICOLOR_FORCE=1 NO_COLOR=1 string::out "\e[1ma"'
writes $'a\n' 'FORCE_COLOR=false CLICOLOR_FORCE=1 string::out "\e[1ma"'
FORCE_COLOR=1 writes $'a\na\n' '(FORCE_COLOR=0; string::out "\e[1ma"); NO_COLOR=1; string::out "\e[1ma"'
FORCE_COLOR=1 NO_COLOR=1 writes $'a\n' 'FORCE_COLOR=0; string::out "\e[1ma"'
FORCE_COLOR=1 test::run "$BASH" -c 'NO_COLOR=1; source "$0"; string::out "\e[1ma"' "$test_lib_dir/string.sh"
test::equal "$test_stdout" $'a\n' "a script's own NO_COLOR counts before the module is sourced too"
writes $'a\n' 'FORCE_COLOR=0 CLICOLOR_FORCE=0 string::out "\e[1ma"'

test::name 'the width of a pipe'
for columns in 120:120 :80 0:80 -5:80 wide:80; do
  writes "${columns#*:}" "COLUMNS=${columns%:*}; _module::load string/core; string::_terminal_width 1; printf %s \$string_result"
done

test::name 'in a terminal'
if test::need script stty; then
  test::temp_dir_to folder
  printf '%s\n' 'stty cols 57; unset COLUMNS; PATH=/nonexistent' "source '$test_lib_dir/string.sh'; _module::load string/core" \
    'string::_terminal_width 1; echo "$string_result"' \
    'TERM=xterm; string::out "\e[1ma"; NO_COLOR=1 string::out "\e[1mb"; TERM=dumb string::out "\e[1mc"' \
    'FORCE_COLOR=0 string::out "\e[1me"; FORCE_COLOR=false string::out "\e[1mf"; CLICOLOR=0 string::out "\e[1mg"' \
    'unset TERM; string::out "\e[1md"' >"$folder/terminal.sh"
  screen=$(script -qec "'$BASH' '$folder/terminal.sh'" /dev/null </dev/null)
  test::equal "${screen//$'\r'/}" $'57\n\e[1ma\nb\nc\ne\nf\ng\n\e[1md' 'the terminal gives its width, and takes color unless told not to'
fi

test::name 'what is loaded'
writes 'no' 'box::exec_to x "$(printf "\e[1ma b\tc")" wrap 2 frame rounded frame heavy; printf %s "${string_table-no}"'
ascii='text=$(printf "\e[1msome long\x01 words\e[0m"); string::truncate_to x "$text" 5; string::wrap_to x "$text" 5; string::length_to x "$text"'
writes 'no' "$ascii"'; [[ $_module_loaded == *string/unicode* ]] || printf no'
writes 'yes' 'string::length_to x 🚀; printf %s "${string_table:+yes}"'

test::name 'a good guest'
work='box::exec_to x "$(printf "\e[1m* 测🚀\t?\n\n[a]")" wrap 5 normalize c truncate 4 frame_title ascii 1; box::out "$x"'
in_script "$work"
expected=${test_stdout%$'\n'}$'\n'
test::contains "$expected" '+- 1 -+' 'the work is done without a program'
for setting in 'set -Cf' 'shopt -s nullglob nocasematch extglob' 'shopt -s failglob' 'unset IFS' 'IFS=' 'IFS=12345' \
  'readonly text=1 width=1 line=1 result=1' 'LC_ALL=C' 'unset LC_ALL; LANG=C.UTF-8'; do
  state='echo "$- ${IFS-unset} ${LC_ALL-unset} ${#probe} ${BASH_REMATCH[*]}"; shopt -p'
  writes "$expected" "$setting; probe=é; [[ a =~ a ]]; before=\$($state); $work; [[ \$before == \"\$($state)\" ]]"
done
# A shell that starts with a locale which is not installed stays in the C locale, and must not be warned again.
writes "$expected" "LC_ALL=C; { LC_ALL=xx_XX.UTF-8; } 2>/dev/null; $work"

test::done

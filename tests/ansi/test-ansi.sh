#!/usr/bin/env bash
# The table, the globals and the functions of ansi.sh and ansi-utils.sh.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
unset FORCE_COLOR CLICOLOR_FORCE NO_COLOR

# gives EXPECTED FUNCTION ARG...
# Checks the printed and the stored form. In EXPECTED, ^ is ESC.
gives() {
  local expected=${1//^/$'\e'} stored=unset
  "$2_to" stored "${@:3}"
  test::equal "$("${@:2}")|$stored" "$expected|$expected" "${*:2}"
}

# refuses MESSAGE FUNCTION ARG...
refuses() {
  test::run "${@:2}"
  test::equal "$test_status:$test_stdout" 1: "${*:2} fails"
  test::contains "$test_stderr" "$2: $1" "${*:2} says why"
}

# script CODE
# Runs CODE in a new Bash, where $0 is ansi.sh.
script() { test::run "$BASH" -c "$1" "$test_lib_dir/ansi.sh"; }

test::name 'the table'
has_maps=1
test::need_bash 4.0 || has_maps=''
index=0
for color in black red green yellow blue magenta cyan white; do
  [[ -z $has_maps ]] || test::equal "${ansi_style_colors[$color]}" "$index" "$color"
  gives "^[3${index}m^[4${index}m^[9${index}m^[10${index}m" ansi::make {fg,bg}_"$color" {fg,bg}_bright_"$color"
  index=$((index + 1))
done
for row in bold,1,22 dim,2,22 italic,3,23 underline,4,24 blink,5,25 rapid_blink,6,25 reverse,7,27 hidden,8,28 \
  strike_through,9,29 curly_underline,4:3,24 double_underline,21,24 overline,53,55; do
  codes=${row#*,}
  gives "^[${codes%,*}m^[${codes#*,}m" ansi::make "text_${row%%,*}" "text_reset_${row%%,*}"
done
gives '^[39m^[49m^[0m^[10m^[39;49m^[39m^[49m^[59m^[59m' ansi::make {fg,bg}_default reset_all default_font \
  reset_{,fg_,bg_}color decoration_default reset_decoration_color
gives '^[A^[B^[C^[D^[C^[D^[E^[F^[G' ansi::make cursor_{up,down,right,left,forward,backward,next_line,prev_line,column}1
gives '^[H^[s^[u^[6n^[?25h^[?25l^M^7^8' ansi::make cursor_{home,{save,restore,get}_pos,show,hide,go_up1,save,restore}
gives '^[0J^[1J^[2J^[3J^[0K^[1K^[2K' ansi::make clear_{eos,bos,screen,screen_all,eol,bol,line}
gives '^[S^[T^[?47h^[?47l^[?1049h^[?1049l^[?1004h^[?1004l' ansi::make \
  screen_{scroll_{up,down}1,save,restore,alt_{on,off},report_focus_{on,off}}
gives '^[?7h^[?7l^[?2004h^[?2004l^' ansi::make {wrapping,bracketed_paste}_{on,off} esc
printf -v code %d,%d "'$CURSOR_DELETE" "'$(ansi::get cursor_delete)"
test::equal "$code" 127,127 'cursor_delete is DEL'

test::name 'the globals'
eval "$(ansi::sgr::define_commands MY_ && ansi::alias_simple_command_names MY_)"
names=("${!MY_@}") different=''
for name in "${names[@]}"; do
  plain=${name#MY_}
  [[ ${!plain-} == "${!name}" ]] || different+=" $plain"
done
test::equal "$different" '' 'are what the table says'
[[ -z $has_maps ]] || test::equal "${#ansi_style_sgr_commands[@]}" 104 'the map has every long name'
test::equal "${#names[@]}" $((104 + 16 + 31)) 'are every long name, the colors and the styles'
test::equal "$MY_FG_RED$MY_BRIGHT_RED$MY_RESET_BOLD" $'\e[31m\e[91m\e[22m' 'take a prefix'
refuses 'the prefix must be the start of a variable name' ansi::sgr::define_commands 'x;touch y;'
script 'ANSI_NO_SIMPLE_COMMAND_NAMES=1; source "$0"; echo "${RED-none} ${BOLD-none} ${#FG_RED}"'
test::equal "${test_stdout%$'\n'}" 'none none 5' 'leave out the short names on request'
script 'readonly RED=mine FG_BLUE=too; declare -i REVERSE=0; source "$0"; printf %s "$RED $FG_BLUE $GREEN$REVERSE"; ansi::get blue'
test::equal "$test_status $test_stdout$test_stderr" $'0 mine too \e[32m\e[7m\e[34m' 'pass over readonly variables'
script 'source "$0"; "$BASH" -c "printf %s \${FG_RED-none}"'
test::equal "$test_stdout" none 'are not exported'

test::name 'colors'
gives 5 ansi::color::rgb 1 0 255
gives 11 ansi::color::make_bright 3
gives 16 ansi::color::true 0 0 42
gives 231 ansi::color::true 255 255 255
gives $((16 + 36 * 1 + 6 * 3 + 4)) ansi::color::true 43 128 200
gives 232 ansi::color::grey 0
gives 255 ansi::color::grey 255
gives '^[37m' ansi::fg 7
gives '^[90m' ansi::fg 08
gives '^[107m' ansi::bg 15
gives '^[38;5;16m' ansi::fg 16
gives '^[48;5;255m' ansi::bg 255
gives '^[58;5;3m' ansi::decoration 3
gives '^[38;2;1;2;3m' ansi::fg_true 1 2 3
gives '^[48;2;1;2;3m' ansi::bg_true 1 2 3
gives '^[58;2;1;2;3m' ansi::decoration_true 1 2 3
for row in fg,3,9 bg,4,10; do
  layer=${row%%,*} plain=${row:3:1} bright=${row##*,}
  gives "^[${plain}3m" "ansi::$layer::rgb" 1 1 0
  gives "^[${bright}3m" "ansi::$layer::bright_rgb" 1 1 0
  gives "^[${plain}8;5;196m" "ansi::$layer::true" 255 0 0
  gives "^[${plain}8;5;244m" "ansi::$layer::grey" 128
  gives "${plain}2" "ansi::code::$layer" 2
  gives "${bright}2" "ansi::code::${layer}_bright" 2
done
for bad in 256 -1 1+1 '' 'x[$(exit 9)]' 99999999999999999999; do
  refuses 'the color must be a whole number from 0 to 255' ansi::fg "$bad"
done
refuses 'blue must be' ansi::bg_true 1 2
refuses 'the first argument must be a variable name' ansi::fg_to 'a[$(exit 9)]' 1

test::name 'styles'
gives '^[1m' ansi::get bold
gives '^[91m' ansi::get bright_red
gives '^[41m' ansi::get bg_red
for unknown in nothing BOLD Fg_red '' @ '*' ']' '$(exit 9)'; do gives '' ansi::get "$unknown"; done
gives '^[1m^[38;5;9m^[4m^[7m' ansi::make bold '38;5;9' '' "$UNDERLINE" '\033[7m'
gives '^[1;31;4:3;0;7m' ansi::sgr::make bold 31 curly_underline $'\e[m\e[7m'
gives '' ansi::sgr::make
gives '1;31' ansi::extract_sgr_commands $'\e[1;31m'
gives '1;31' ansi::extract_sgr_commands '\e[1;31m'
refuses 'a style must be a known name' ansi::make bold blod
refuses 'expected an SGR sequence' ansi::sgr::make cursor_home
for bad in '' m 1m $'\e[1' $'\e[1M' $'\e[2Jm' $'\e[1mtext' $'a\e[1m'; do
  refuses 'expected an SGR sequence' ansi::extract_sgr_commands "$bad"
done
gives plain ansi::strip "${BOLD}plain\\e[0m"
gives 4 ansi::length "$RED$(ansi::hyperlink https://example.com 测试)"

test::name 'the cursor, the screen and links'
gives '^[2;3H' ansi::cursor::pos 2 3
gives '^[2;3f' ansi::cursor::pos_alt 2 3
for row in cursor::{up=A,down=B,right=C,left=D,forward=C,backward=D,next_line=E,prev_line=F,column=G} \
  screen::scroll_{up=S,down=T}; do
  gives "^[1${row#*=}" "ansi::${row%=*}"
  gives "^[12${row#*=}" "ansi::${row%=*}" 12
done
refuses 'the count must be' ansi::cursor::up $'1m\e[2J'
refuses 'the column must be' ansi::cursor::pos 1
gives $'^]8;;https://example.com^\\text^]8;;^\\' ansi::hyperlink https://example.com text
gives $'^]8;;a:b^\\a:b^]8;;^\\' ansi::hyperlink a:b
gives $'^]8;;a:b^\\^[1mx^]8;;^\\' ansi::hyperlink a:b $'\e[1m\e[2J\ax'
refuses "the URL must have no control characters, not 'a?b\\x07'" ansi::hyperlink $'a\xc2\x9bb\a'
refuses 'the URL must have no control characters' ansi::hyperlink $'a:b\e\\\e[2J'
test::equal "$(ansi::fg 1 && ansi::color::rgb 1 0 0 && ansi::fg::rgb 1 0 0 && echo .)" $'\e[31m1\n\e[31m.' \
  'a number ends its line and a sequence does not'

test::name 'output'
# shows EXPECTED COMMAND...
# Checks the status, stdout and stderr, joined by bars.
shows() {
  outputs() {
    local status=0
    "$@" || status=$?
    printf '|%s' "$status"
    printf . >&2
  }
  test::run outputs "${@:2}"
  test::equal "$test_stdout|$test_stderr" "$1" "${*:2}"
}
shows $'a\tb c\n|0|.' ansi::out "${RED}a\\tb" 'c\e[0m'
shows $'|0|a b\n.' ansi::warn "${RED}a" b
shows $'|1|a b\n.' ansi::err "${RED}a" b
shows $'a\tb c|0|.' ansi::prompt "${RED}a\\tb" c
shows $'C:\\new %s\n|0|.' ansi::print "${RED}C:\\new" %s
shows $'\n|0|.' ansi::print
shows $'-n\n|0|.' ansi::out -n
export FORCE_COLOR=1
shows $'\e[31ma\e[0m\n|0|.' ansi::out "${RED}a\\e[0m"
shows $'\e[31ma\\e[0m\n|0|.' ansi::print "${RED}a\\e[0m"
for text in test new cut; do
  link=$(ansi::hyperlink https://example.com "$text")
  shows "$link$text"$'\n|0|.' ansi::out "$link$text"
done
unset FORCE_COLOR

test::name 'as a guest'
script 'PATH=/nonexistent; IFS=0123456789:; set -C; shopt -s failglob nocasematch extglob xpg_echo; source "$0"
  ansi::fg::true 255 0 0; ansi::sgr::make bold 4 "\e[7m"; ansi::print a b; ansi::cursor::pos 1 2; IFS=; ansi::make_to _style red; printf %s "$_style"'
test::equal "$test_stdout$test_stderr" $'\e[38;5;196m\e[1;4;7ma b\n\e[1;2H\e[31m' 'needs no program and no setting'
script 'source "${0%/*}/ansi-utils.sh"; ansi::fg::true 255 0 0; ansi::make 1'
test::equal "$test_stdout$test_stderr" $'\e[38;5;196m\e[1m' 'ansi-utils.sh works alone'
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
  script 'load() { source "$0"; }; load; load; printf %s "$RED"; ansi::get bold'
  test::equal "$test_stdout$test_stderr" $'\e[31m\e[1m' 'loads inside a function, twice'
fi

test::done

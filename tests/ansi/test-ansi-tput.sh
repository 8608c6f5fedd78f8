#!/usr/bin/env bash
# ansi-tput.sh against the real tput.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
test::need_bash 4.3 || test::done
test::need tput || test::done

# on TERM CODE
# Prints what CODE does after the module is sourced. $lib is the modules' folder.
on() { TERM=$1 lib=$test_lib_dir "$BASH" -c 'source "$lib/ansi-tput.sh"'$'\n'"$2" 2>&1; }

# answers TERM REQUEST...
# Prints tput's own answers, each followed by a bar.
answers() {
  local request words
  for request in "${@:2}"; do
    read -r -a words <<<"$request"
    TERM=$1 tput "${words[@]}" 2>/dev/null || :
    printf '|'
  done
}

for term in xterm-256color linux vt100; do
  test::name "$term"
  test::equal "$(on "$term" 'printf "%s|" "$RED" "$BG_CYAN" "$BOLD" "$STANDOUT" "$STRIKE" "$RESET" "$RESET_ALL" \
    "$CURSOR_HIDE" "$CURSOR_UP1" "$CLEAR_EOL" "$SCREEN_ALT_ON" "$WRAPPING_OFF"')" \
    "$(answers "$term" 'setaf 1' 'setab 6' bold smso smxx sgr0 sgr0 civis 'cuu 1' el smcup rmam)" 'globals'
  test::equal "$(on "$term" 'for call in "fg 2" "bg 3" "get underline" "tput::sgr 0 1 0 0 0 1" "cursor::pos 4 5" \
    "cursor::left 2" cursor::right "cursor::insert 3" "cursor::insert_lines 2" terminal::name screen::colors; do
      printf "%s|" "$(ansi::$call)"; done')" \
    "$(answers "$term" 'setaf 2' 'setab 3' smul 'sgr 0 1 0 0 0 1 0 0 0' 'cup 4 5' 'cub 2' 'cuf 1' 'ich 3' 'il 2' \
      longname colors | tr -d '\n')" 'functions'
done

test::name 'colors'
test::equal "$(on xterm-256color 'printf %s "$BRIGHT_RED"; ansi::fg::true 255 0 0; ansi::make bold 4')" \
  $'\e[91m\e[38;5;196m\e[1m\e[4m' 'all 256'
test::equal "$(on xterm 'printf %s "$BRIGHT_RED"; ansi::bg 10; ansi::fg 196')" $'\e[31m\e[42m' 'fall back to 8'
test::equal "$(on xterm 'eval "$(ansi::alias_simple_command_names T_)"; printf %s "$T_GREEN"')" $'\e[32m' 'take a prefix'
test::contains "$(on xterm 'ansi::tput::sgr 2 || echo "status $?"')" $'a flag must be a whole number from 0 to 1, not \'2\'\nstatus 1'

test::name 'the screen'
test::equal "$(LINES=31 COLUMNS=97 on xterm 'ansi::screen::lines; ansi::screen::cols')" $'31\n97' 'has a size'
test::equal "$(on xterm 'printf %s "$CLEAR_SCREEN"')" $'\e[H\e[2J' 'is cleared without the scrollback'
test::equal "$(on xterm 'ansi::out "${BOLD}a$RESET"')" a 'a pipe gets no sequences'

test::name 'no terminal'
for term in dumb no-such-terminal ''; do
  test::equal "$(on "$term" 'printf %s "$RED$BOLD$RESET"; ansi::fg 1; ansi::cursor::left; ansi::screen::colors')" -1 "TERM=$term"
done
test::run "$BASH" -c 'PATH=/nonexistent; source "$0"; printf %s "[$RED]"' "$test_lib_dir/ansi-tput.sh"
test::equal "$test_status $test_stdout" '0 []' 'goes on without tput'
test::contains "$test_stderr" 'tput is not installed'

test::name 'two back ends'
test::equal "$(on xterm "for name in ${!ansi_style_sgr_commands[*]}"'; do
  [[ ${ansi_style_sgr_commands[$name]+set} ]] || echo "$name"; done')" '' 'every name of ansi.sh exists'
test::equal "$(on xterm 'source "$lib/ansi-semantic.sh"; printf %s "$RESET_ALL$OK"; ansi::fg 9; ansi::fg_true 1 2 3')" \
  $'\e(B\e[m\e[1m\e[32m\e[31m\e[38;2;1;2;3m' 'terminfo stays when it is first'
TERM=xterm source "$test_lib_dir/ansi-tput.sh"
test::equal "$RESET_ALL$(ansi::fg 9 && ansi::cursor::pos 1 1)" $'\e[0m\e[91m\e[1;1H' 'ansi.sh stays when it is first'

test::done

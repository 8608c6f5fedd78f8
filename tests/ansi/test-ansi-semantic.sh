#!/usr/bin/env bash
# The four styles of ansi-semantic.sh.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"

# styles BEFORE AFTER
# Prints what a script does that sources the module between two pieces of code. ^ stands for ESC.
styles() {
  local output
  output=$("$BASH" -c "$1"$'\n''source "$0"'$'\n'"$2" "$test_lib_dir/ansi-semantic.sh" 2>&1)
  printf %s "${output//$'\e'/^}"
}

defaults='^[1m^[97m^[41m ^[1m^[97m^[44m ^[1m^[36m ^[1m^[32m'
test::equal "$(styles '' 'echo "$SEMANTIC_ERROR $SEMANTIC_WARN $SEMANTIC_INFO $SEMANTIC_OK"')" "$defaults" 'the defaults'
test::equal "$(styles '' 'echo "$ERROR $WARN $INFO $OK"')" "$defaults" 'the short names'
test::equal "$(styles 'ANSI_NO_SEMANTIC_NAMES=1' 'echo "${ERROR-none} $SEMANTIC_OK"')" 'none ^[1m^[32m' 'no short names'
test::equal "$(styles 'ANSI_NO_SIMPLE_COMMAND_NAMES=1' 'echo "$OK"')" '^[1m^[32m' 'needs no short color names'
test::equal "$(styles 'ANSI_SEMANTIC_OK="\e[35m" ANSI_SEMANTIC_INFO=' 'echo "$SEMANTIC_OK$OK$INFO."')" '^[35m^[35m.' \
  'an override, spelled or empty'
test::equal "$(styles 'readonly OK=0 TEXT_BOLD=x' 'echo "$OK $SEMANTIC_OK $INFO"')" '0 ^[1m^[32m ^[1m^[36m' \
  'readonly variables stay'
test::equal "$(styles '' 'eval "$(ansi::semantic::define X_)"; echo "$X_ERROR $X_WARN $X_INFO $X_OK"')" "$defaults" \
  'define takes a prefix'
test::contains "$(styles '' 'ansi::semantic::define "a b" || echo "status $?"')" $'not \'a b\'\nstatus 1' 'a bad prefix'

test::done

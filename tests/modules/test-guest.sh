#!/usr/bin/env bash
# A good guest: every public function gives the same result under any of the caller's settings, and changes none.
source "${BASH_SOURCE[0]%/*}/../../test.sh"
source "$test_lib_dir/tests/guest/support.sh"

prefixes='module|lines|rows|args|ansi|string|box|table|panel|chart|number|progress|alphanumeric|deps|test|bootstrap|prompt|log|child|task|json'

# Each name that the library gives a local, without its underscore: what a script may well call its own.
names=$(grep -rohE '\b_[a-z][a-z_]*\b' "$test_lib_dir"/*.sh | sed 's/^_//' | sort -u |
  grep -vE "^($prefixes)_" | tr '\n' ' ')

settings=(
  'set -euCo pipefail'
  'set +eu +o pipefail -f'
  'shopt -s nullglob extglob xpg_echo'
  'shopt -s failglob nocaseglob'
  'shopt -s nocasematch'
  "IFS=\$'\\n\\t'"
  "IFS=':,=/.0123456789'"
  'unset IFS'
  'IFS='
  "for guest_name in $names; do readonly \"\$guest_name=x[\\\$(touch ran)]\"; done; unset guest_name"
)
if ((BASH_VERSINFO[0] < 4)); then settings+=("declare -ai $names"); else settings+=("declare -Ai $names"); fi
# Older Bash itself misreads a pattern that holds a character of IFS.
((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)) || settings+=("IFS='*?[]!-abe'")
((BASH_VERSINFO[0] < 5)) || settings+=('shopt -s assoc_expand_once localvar_inherit')

# A module's own globals, what the calls were asked to store, and what Bash changes by itself.
own="(_?($prefixes|guest)_[a-z_]*"
own+='|_|BASH_[AC][A-Z_0]*|BASH_LINENO|BASHPID|BASH_SUBSHELL|LINENO|PIPESTATUS|S?RANDOM|SECONDS|EPOCH[A-Z]*|BASH_MONOSECONDS)'

# state FILE
# A variable's value may span lines, so a line counts as part of the last declaration.
state() {
  awk -v own="^declare -[-a-zA-Z]* $own(=|\$)" '/^(declare -|set [-+]o)/ { skip = $0 ~ own } !skip' "$1"
}

while IFS= read -r group; do
  choose_group "$group" || continue
  tr ' =' '[\n*]' <calls >>called
  grep -v '::_\|^_\|^exit$' functions >>public
  expected=$(visit "$group" :)
  test::contains "$expected" "> $(tail -1 calls)" 'every call is reached'
  # Only a function that is given a regular expression may set BASH_REMATCH.
  [[ $group != test.sh ]] || own="${own%)}|BASH_REMATCH)"
  for setting in "${settings[@]}"; do
    rm -f before after
    test::equal "$(visit "$group" "$setting")" "$expected" "the same results under: ${setting:0:40}"
    test::equal "$(diff <(state before) <(state after))" '' "nothing changes under: ${setting:0:40}"
  done
done <<<"$groups"

test::name 'in all'
test::equal "$(grep -vxFf called public || :)" '' 'every public function is called'
test::equal "$(find . -name ran)" '' "no caller's variable is evaluated"

test::done

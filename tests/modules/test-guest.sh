#!/usr/bin/env bash
# A good guest: every public function gives the same result under any of the caller's settings, and changes none.
source "${BASH_SOURCE[0]%/*}/../../test.sh"

test::temp_dir_to folder
printf 'SIZE = "3"\nword = *\n' >"$folder/rc"
cd "$folder" || exit
# A call of every public function, one a line, under the modules that it needs. Those of main/ share one shell. A
# function's _to form is called with the same arguments. A call that starts with "exits:" runs in a subshell.
{
  echo '[bootstrap.sh alphanumeric.sh chart.sh number.sh panel.sh progress.sh table.sh]'
  cat "$test_lib_dir"/tests/guest/calls/main/*.txt "$test_lib_dir"/tests/guest/calls/*.txt
} >calls.txt

# Each name that the library gives a local, without its underscore: what a script may well call its own.
names=$(grep -rohE '\b_[a-z][a-z_]*\b' "$test_lib_dir"/*.sh | sed 's/^_//' | sort -u |
  grep -vE '^(module|args|ansi|string|box|table|panel|chart|number|progress|alphanumeric|deps|test|bootstrap)_' | tr '\n' ' ')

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
  "declare -Ai $names"
)
# Older Bash itself misreads a pattern that holds a character of IFS.
((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)) || settings+=("IFS='*?[]!-abe'")
((BASH_VERSINFO[0] < 5)) || settings+=('shopt -s assoc_expand_once localvar_inherit')

# expand_calls GROUP
# Prints the group's calls, one function a line, each followed by its _to form if it has one.
expand_calls() {
  local line prefix name arguments
  sed -n "/^\[$1\]/,/^\[/{/^\[/!p;}" "$folder/calls.txt" | while IFS= read -r line; do
    prefix=''
    [[ $line != exits:* ]] || prefix='exits: ' line=${line#* }
    arguments=${line#"${line%% *}"}
    [[ ${line%% *} != *::err ]] || arguments+=' || :'
    eval "printf '%s\n' ${line%% *}" | while read -r name; do
      if [[ $arguments == ' {'* ]]; then eval "printf '$name %s\n' $arguments"; else printf '%s\n' "$prefix$name$arguments"; fi
      if grep -qxF "${name}_to" functions; then printf '%s\n' "${name}_to guest_stored$arguments"; fi
    done
  done
}

# visit GROUP SETTING
visit() {
  HOME=$folder TERM=xterm-256color COLUMNS=60 TEST_VERBOSE='' progress_interval=1000 \
    "$BASH" "$test_lib_dir/tests/guest/visit.sh" "$1" "$2" calls "$folder" 2>&1 | sed 's/ [0-9]*:[0-9][0-9]/ TIME/g' || echo died
}

# A module's own globals, what the calls were asked to store, and what Bash changes by itself.
own='(_?(module|args|ansi|string|box|table|panel|chart|number|progress|alphanumeric|test|bootstrap|guest)_[a-z_]*'
own+='|_|BASH_[AC][A-Z_0]*|BASH_LINENO|BASHPID|LINENO|PIPESTATUS|S?RANDOM|SECONDS|EPOCH[A-Z]*|BASH_MONOSECONDS)'

# state FILE
# A variable's value may span lines, so a line counts as part of the last declaration.
state() {
  awk -v own="^declare -[-a-zA-Z]* $own(=|\$)" '/^(declare -|set [-+]o)/ { skip = $0 ~ own } !skip' "$1"
}

while IFS= read -r group; do
  test::name "$group"
  "$BASH" -c 'for module in $2; do source "$1/$module"; done; compgen -A function' - "$test_lib_dir" "$group" >functions
  expand_calls "$group" >calls
  tr ' ' '\n' <calls >>called
  grep -v '::_\|^_\|^exit$' functions >>public
  expected=$(visit "$group" :)
  test::contains "$expected" "> $(tail -1 calls)" 'every call is reached'
  # Only a function that is given a regular expression may set BASH_REMATCH.
  [[ $group != test.sh ]] || own="${own%)}|BASH_REMATCH)"
  for setting in "${settings[@]}"; do
    rm -f before after
    test::equal "$(visit "$group" "$setting")" "$expected" "the same results under: ${setting:0:40}"
    test::equal "$(state after)" "$(state before)" "nothing changes under: ${setting:0:40}"
  done
done < <(sed -n 's/^\[\(.*\)\]$/\1/p' "$folder/calls.txt")

test::name 'in all'
test::equal "$(grep -vxFf called public || :)" '' 'every public function is called'
test::equal "$(find . -name ran)" '' "no caller's variable is evaluated"

test::done

#!/usr/bin/env bash
# No module takes anything from its environment but the variables that the manual names, or hands anything to a child.
source "${BASH_SOURCE[0]%/*}/../../test.sh"
source "$test_lib_dir/tests/guest/support.sh"

names() { "$BASH" "$test_lib_dir/tests/guest/names.sh" "$1" "$test_lib_dir"/*.sh; }

# A value that runs a command wherever it is evaluated, and spoils a result wherever it is used.
variables=()
for name in $(names variables) {box,chart}_theme_{rounded,unicode,default}; do variables+=("$name=x[\$(>$folder/ran)]"); done
for name in $(names functions) args::error::{unknown_option,getopt,message} args::option::a; do
  echo "$name() { echo inherited; : >'$folder/ran'; }; export -f $name"
done >exports
echo 'exec "$@"' >>exports

test::name 'the names'
test::equal "$(printf '%s\n' "${variables[@]%%=*}" | grep -cxE '_module_dir|string_result|box_max_rows|RED|_text')" 5 'of variables'
test::contains "$(cat exports)" 'export -f _module::begin' 'of functions'

# handed_down
# Prints the names in the file "environment" that neither this suite nor the visit has put there.
handed_down() {
  grep -oE '^[A-Za-z_][^ =]*=' environment | grep -vxFf "$folder/ours" |
    grep -vE '^(BASH_FUNC_)?(guest_|progress_interval|REPLY|OPT|MAPFILE|(HOME|TERM|COLUMNS|TEST_VERBOSE|SHELLOPTS|OLDPWD|_)=)' || :
}
env | grep -oE '^[A-Za-z_][^ =]*=' >ours

while IFS= read -r group; do
  choose_group "$group" || continue
  echo 'env >|"$guest_folder/environment"' >>calls
  expected=$(visit "$group" :)
  test::contains "$expected" '> env' 'every call is reached'
  test::equal "$(visit "$group" : env "${variables[@]}")" "$expected" 'the same results with every variable inherited'
  test::equal "$(visit "$group" : "$BASH" exports)" "$expected" 'the same results with every function inherited'
  rm environment
  test::equal "$(visit "$group" : env SHELLOPTS=allexport)" "$expected" 'the same results under set -a'
  test::equal "$(handed_down)" '' 'under set -a, a child gets nothing'
done <<<"$groups"

test::name 'in all'
test::equal "$(find . -name ran)" '' 'nothing inherited ran'

test::name "a script's own settings"
script() {
  printf '%s\n' "$1" "source '$test_lib_dir/box.sh'" 'box::exec a frame ascii; env | grep ^box_ || :' >script.sh
  "$BASH" script.sh | tr '\n' /
}
test::equal "$(box_theme_ascii=123456 script :)" '+-+/|a|/+-+/' 'one of the environment is dropped'
test::equal "$(script 'set -a; box_theme_ascii=123456')" '152/6a6/354/' 'one from before sourcing stays, and is not exported'
test::equal "$(box_theme_ascii=123456 script box_theme_ascii=123456)" '152/6a6/354/' 'also when the environment has the same value'
test::equal "$(box_theme_ascii=123456 script '# box_theme_ascii=123456')" '+-+/|a|/+-+/' 'a comment sets nothing'

test::done

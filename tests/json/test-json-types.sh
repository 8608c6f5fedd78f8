#!/usr/bin/env bash
# What each type of json.sh takes and refuses, without Node.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/json.sh"

test::equal "$(json::array bool -- true 1 false 0 '')" '[true,true,false,false,false]' bool
test::equal "$(json::array null -- null '')" '[null,null]' null
test::equal "$(json::array json -- '{}' '[]' '{"a":1,"b":[]}')" '[{},[],{"a":1,"b":[]}]' json
test::equal "$(json::array -- é€😀)" '["é€😀"]' 'characters of two, three and four bytes'

# refuses TYPE VALUE...
refuses() {
  local type=$1 value
  for value in "${@:2}"; do
    test::run json::array "$type" -- "$value"
    test::match "$test_status|$test_stdout|$test_stderr" '^[12]\|\|.*json::array' "$type refuses $value"
  done
}
refuses bool yes
refuses null 0
refuses date 2020
refuses json '"\x"' '"\u12g4"' '{"a":1,}' '[1 2]' '[1}' '{1:2}' '[' '1,2'
refuses string $'\xff' $'a\x80' $'\xc3' $'\xe0\x80\x80' $'\xed\xa0\x80' $'\xf4\x90\x80\x80'

test::done

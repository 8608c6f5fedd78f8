#!/usr/bin/env bash
# prompt.sh with a test's answers, and with nobody to ask. test-prompt.js has the terminal.
source "$(dirname -- "${BASH_SOURCE[0]}")/../../test.sh"
source "$test_lib_dir/prompt.sh"
test::temp_dir_to folder
cd "$folder" || exit
args_program_name=tool

# outcome [ANSWER...] -- COMMAND...
# Prints the message of COMMAND, then its status and the array "value".
outcome() {
  local value=(old) status=0 IFS=,
  while [[ $1 != -- ]]; do test::answer "$1" && shift; done
  shift
  "$@" 2>&1 || status=$?
  : >"$OPTIONS_BASH_ANSWERS"
  printf %s "$status ${value[*]-}"
}

test::name 'a confirmation'
for row in 'y|0' 'YES|0' ' yes |0' 'n|1' 'No|1'; do
  test::equal "$(outcome "${row%|*}" -- prompt::confirm Go?)" "${row#*|} old" "'${row%|*}'"
done
test::equal "$(outcome '' -- prompt::confirm Go? default=yes)|$(outcome '' -- prompt::confirm Go? default=no)" '0 old|1 old' 'Enter is the default'
test::equal "$(outcome no -- prompt::confirm Go? default=yes)" '1 old' 'an answer beats it'
test::equal "$(outcome yep -- prompt::confirm Go?)" $'prompt::confirm: the test\'s answer must be yes or no, not \'yep\'\n2 old' 'another word'

test::name 'a line'
text=$' a\\b  $(touch ran) * é\n\xff'
test::equal "$(outcome "$text" -- prompt::input_to value Name)" "0 $text" 'is kept as it is'
test::equal "$(outcome "$text" -- prompt::password_to value Word)" "0 $text" 'and so is a password'
test::equal "$(outcome '' -- prompt::input_to value Name default=a=b)" '0 a=b' 'an empty one is the default'
test::equal "$(outcome '' -- prompt::input_to value Name)" '0 ' 'or stays empty'
own_local() { local _question && prompt::input_to _question Name && value=("$_question"); }
test::equal "$(outcome ann -- own_local)" '0 ann' 'goes to a variable of any name'

test::name 'a choice'
test::equal "$(outcome 'b c' -- prompt::choose_to value Pick -- a 'b c' --)" '0 b c' 'one item'
test::equal "$(outcome 1 -- prompt::choose_to value Pick -- 3 2 1)" '0 1' 'by its text'
test::equal "$(outcome $'*\na' -- prompt::choose_to value Pick multiple default=b -- a b '*')" '0 a,*' 'several, in their order'
test::equal "$(outcome '' -- prompt::choose_to value Pick multiple -- a b)" '0 ' 'none'
test::equal "$(outcome '' -- prompt::choose_to value Pick default=b -- a b)" '0 b' 'the default'
test::contains "$(outcome A -- prompt::choose_to value Pick -- a b)" $'one of the items, not \'A\'\n2 old' 'no item'

test::name 'answers'
two() { value=("$("$BASH" -c 'source "$0"; prompt::input_to a A; echo "$a"' "$test_lib_dir/prompt.sh")") && prompt::confirm Go?; }
test::equal "$(outcome first no -- two)" '1 first' 'are used once, in order, by any process'

test::name 'with nobody to ask'
refusal=$'tool: cannot ask \'Go on?\': the test has no answer left\n2 old'
test::equal "$(outcome -- prompt::confirm $'\e[1mGo\non?' <<<yes)" "$refusal" 'a confirmation fails, whatever stdin says'
test::equal "$(outcome -- prompt::input_to value 'Go on?')" "$refusal" 'so does a line'
test::equal "$(outcome -- prompt::password_to value 'Go on?')" "$refusal" 'a password'
test::equal "$(outcome -- prompt::choose_to value 'Go on?' multiple -- a)" "$refusal" 'and a choice'
test::equal "$(outcome -- prompt::confirm Go? default=yes)|$(outcome -- prompt::confirm Go? default=no)" '0 old|1 old' 'a default is taken'
test::equal "$(outcome -- prompt::input_to value Name default=)" '0 ' 'an empty one too'
test::equal "$(outcome -- prompt::choose_to value Pick multiple default=c default=a -- a b c)" '0 a,c' 'and several'

test::name prompt_yes
for row in '1|0' 'true|0' '|1' '0|1' 'false|1' 'no|1'; do
  test::equal "$(prompt_yes=${row%|*} outcome no -- prompt::confirm Go? default=no)" "${row#*|} old" "'${row%|*}'"
done
test::contains "$(prompt_yes=never outcome -- prompt::confirm Go?)" $'prompt_yes must be 1, 0 or empty, not \'never\'\n2' 'another word'
test::equal "$(prompt_yes=1 outcome typed -- prompt::input_to value Name default=ann)" '0 ann' 'takes a default'
test::equal "$(prompt_yes=1 outcome -- prompt::choose_to value 'Go on?' -- a b)" "$refusal" 'makes up no value'
test::run env prompt_yes=1 OPTIONS_BASH_ANSWERS=/dev/null "$BASH" -c 'source "$0"; prompt::confirm Go?' "$test_lib_dir/prompt.sh"
test::status 2 'is not taken from the environment'

test::name 'bad calls'
for row in 'confirm|expected QUESTION' 'confirm Go now|expected QUESTION' 'confirm Go default=maybe|expected QUESTION' \
  'input_to|the first argument must be a variable name' 'input_to a[0] Name|the first argument' 'input_to value|expected VARIABLE' \
  'input_to value Name ann|expected VARIABLE' 'password_to value Word default=x|expected VARIABLE' \
  'choose_to value Pick a b|expected multiple' 'choose_to value Pick --|there is nothing to choose' \
  'choose_to value Pick|there is nothing to choose' 'choose_to value Pick default=c -- a|the default must be one of' \
  'choose_to value Pick default=a default=b -- a b|several defaults need multiple'; do
  read -r -a words <<<"prompt::${row%|*}"
  test::match "$(prompt_yes=1 outcome yes -- "${words[@]}")" "^${words[0]}: ${row#*|}.*2 old\$" "${row%|*}"
done
test::equal "$(ls)" '' 'nothing ran'

test::done

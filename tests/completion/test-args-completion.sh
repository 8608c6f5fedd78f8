#!/usr/bin/env bash
# Generating scripts, and what the Bash script offers. test-completion.js presses Tab in real shells.
source "${BASH_SOURCE[0]%/*}/../args/args-support.sh"
source "$test_lib_dir/args-completion.sh"

export TOOL_LIB=$test_lib_dir OPTIONS_BASH_NO_REGISTER=1
fixture=$test_lib_dir/tests/fixtures/completion-tool
test::temp_dir_to folder
cd "$folder" || exit

generate() {
  "$cli"
  args::completion::generate "$@"
}

# load
# Sources the Bash script of the CLI that $cli defines.
load() {
  (generate bash) >|loaded
  source ./loaded
}

# offers LINE EXPECTED
offers() {
  COMP_LINE=$1 COMP_POINT=${#1} _complete_tool tool "${1##* }"
  test::equal "${COMPREPLY[*]-}" "$2" "$1<Tab>"
}

plain() {
  args::option '--verbose, -v' 'Say more'
  args::option '--out, -o' 'Where to' FILE
  args::option '--color' 'When' WHEN optional
  args::option '--bash-completion' 'Print the script'
  args::option 'start, up' 'Start'
  args::option stop 'Stop' NAME
}
cli=plain

test::name 'the Bash script'
test::run generate
script=$test_stdout
test::equal "${script%%$'\n'*}" "# options.bash-completion v$args_completion_format_version" 'starts with the signature'
test::run generate bash
test::equal "$test_stdout" "$script" 'is the default'
test::run run_cli --bash-completion
test::equal "$test_status:$test_stderr$test_stdout" "0:$script" 'is what --bash-completion prints, with no command given'
PATH=/nonexistent test::run generate
test::equal "$test_stderr$test_stdout" "$script" 'needs no program'
load
test::equal "$(complete -p tool)" 'complete -F _complete_tool tool' 'registers _complete_NAME'
for name in 'my-tool.sh' "a'b \$(touch x)" '-r' 'é'; do
  args_program_name=$name load
  test::match "$(complete -p -- "$name")" '^complete -F _complete_(my_tool_sh|a_b___touch_x_|_r|__) ' "takes the name $name"
done

test::name 'definitions made with args::option'
offers 'tool ' 'start up stop'
offers 'tool -' '--verbose -v --out -o --color --bash-completion'
offers 'tool --out st' ''
offers 'tool --out start s' 'start stop'
offers 'tool --color s' 'start stop'
offers 'tool start s' ''
offers 'tool -vo start >log 2> errors s' 'start stop'
offers 'tool --out $(echo a b) s' 'start stop'
offers $'tool \\\n  -v s' 'start stop'
offers 'tool > s' ''
COMP_WORDS=(tool -v st) COMP_CWORD=2
_complete_tool
test::equal "${COMPREPLY[*]}" 'start stop' 'reads COMP_WORDS when there is no COMP_LINE'

redefined() {
  args::option '--version, -v' 'Version'
  args::option '--value, -v' 'Value' N
  args::option start 'Start'
}
cli=redefined load
offers 'tool -v s' ''
offers 'tool -v' '-v'

test::name 'nested definitions'
"$BASH" "$fixture" --completion bash >|loaded
source ./loaded
offers 'tool ' 'build db:migrate database store copy exec remote wrap help'
offers 'tool help ' 'build db:migrate database store copy exec remote wrap'
offers 'tool remote ' 'list prune mirrors forks'
offers 'tool store up --s' '--steps'
offers 'tool zzinternal --l' '--login'
offers 'tool --se x' ''
offers 'tool --secret x' 'xyzzy'
offers 'tool --cache=' ''
offers 'tool -- cop' 'copy'
COMP_WORDBREAKS=' ' offers 'tool db:m' 'db:migrate'
COMP_WORDBREAKS=' =:' offers 'tool db:m' 'migrate'
COMP_TYPE=63 offers 'tool --odd t' 'two words'

TOOL_EDITION=2 "$BASH" "$fixture" --completion bash >|loaded
source ./loaded
offers 'tool -- cop' ''
offers 'tool copy -- f' 'fast'

defaults() {
  args_program_default_command=a
  args::command 'all, a' 'All' define=define_all
  args::command other 'Other'
}
define_all() {
  echo 'noise'
  args::param --deep 'Deep' n choices=1,2
  args::command inner 'Inner' default define=define_inner
}
define_inner() { args::positional kind 'Kind' choices=x,y; }
cli=defaults load 2>/dev/null
offers 'tool ' 'all a other inner x y'
offers 'tool --deep ' '1 2'
offers 'tool --deep 1 ' 'inner x y'
offers 'tool x ' ''
offers 'tool other --' ''

test::name 'the script is a good guest'
"$BASH" "$fixture" --completion bash >|loaded
test::run "$BASH" -c 'state() { set +o; shopt; trap; declare -p | grep -Ev "^declare -[^ ]* (BASH[A-Z_]*|_|PIPESTATUS|COMPREPLY)\b"; }
  set -euC; shopt -s nocasematch failglob; IFS=:; COMP_WORDBREAKS=" =:"; trap "echo trapped" ERR; state >/dev/null
  state >before; source ./loaded
  for COMP_LINE in "tool -v" "tool --env=" "tool --input zz" "tool --tag \"" "tool x y -"; do
    COMP_POINT=${#COMP_LINE} && _complete_tool tool "${COMP_LINE##* }" && echo "${#COMPREPLY[@]}"
  done
  unset COMP_LINE COMP_POINT; state >after; diff before after'
test::equal "$test_status:$test_stderr${test_stdout//$'\n'/ }" '0:0 3 0 0 15 ' 'works under any setting, and changes none'
if test::need shellcheck; then
  test::run shellcheck --shell=bash --severity=warning --norc loaded
  test::equal "$test_status:$test_stdout" 0: 'passes ShellCheck'
fi

test::name '--completion SHELL'
shells() {
  args::param --completion 'Print a script' shell
  args::param --token 'Token' text required
  args::command db 'Database' define=define_db
}
define_db() { args::flag --deep 'Deep'; }
cli=shells
for shell in bash zsh fish; do
  test::run generate "$shell"
  script=$test_stdout
  test::run run_cli db --completion "$shell"
  test::equal "$test_status:$test_stderr$test_stdout" "0:$script" "prints the whole tool's script for $shell, from any command"
done
for shell in bash zsh fish; do
  test::run "$BASH" -c 'set -C; shopt -s nullglob failglob nocasematch extglob xpg_echo; IFS=o; source "$@"' tool "$fixture" --completion "$shell"
  test::equal "$test_stderr$test_stdout" "$("$BASH" "$fixture" --completion "$shell")"$'\n' "the $shell script is the same under any setting"
done
refuses 'no completion for the shell csh: expected bash, zsh or fish' --completion csh
refuses "no completion for the shell \$'\\E[2J': expected bash, zsh or fish" --completion $'\e[2J'
test::run generate csh
test::equal "$test_status:$test_stdout$test_stderr" \
  $'1:args::completion::generate: no completion for the shell csh: expected bash, zsh or fish\n' 'generate refuses another shell'
args_program_name=$'a\nb' test::run generate zsh
test::equal "$test_status:$test_stdout" 1: 'a name cannot add lines to the script'
after_generating() {
  args::completion::generate fish >/dev/null
  args::completion::generate bash | grep -c -e "'--deep flag"
  args::has --deep && describe_parse
}
describe=after_generating parses $'1\n--token=t --deep= @db' db --deep --token t

test::name 'complete=FN'
ask() { OPTIONS_BASH_COMPLETE=$1 run_cli --options-bash-complete "$2" "${@:3}" 7>&1 >/dev/null; }
callbacks() {
  args::flag --help 'Help'
  args::param --env 'Target' name default=dev env=TEST_TARGET
  args::param --count 'Count' n type=int required validate=forbidden
  args::param --lost 'Lost' name complete=absent
  args::positional top 'Top' complete=report
  args::command db 'Database' define=define_tagged run=forbidden
  args::command other 'Other'
  args::on_options forbidden
  args::on_parse forbidden
}
define_tagged() { args::param --tag 'Tag' name complete=report; }
forbidden() { echo ran >&2; }
report() { echo "$1|$args_command|$(args::get --env)|${args_cleaned[*]-}|$(env | grep -c OPTIONS_BASH_COMPLETE)"; }
answers() {
  test::run ask "${@:2}"
  test::equal "$test_status:$test_stderr${test_stdout%$'\n'}" "0:$1" "${*:2}"
}
cli=callbacks
answers 'v|db|prod|a b|0' top,db,--tag v --help --count=x db a --env prod b --tag
answers '|db|dev||0' top,db,--tag '' --bogus
answers '|db|dev||0' top,db,--tag '' other
answers '|db|dev||0' 'top,<top>' '' db
TEST_TARGET=stage answers '|db|stage||0' top,db,--tag '' db
answers '' top,gone,--tag ''
renamed() { args::param '-e, --env' 'Target' name complete=report && args::command db 'Database' define=define_heir; }
define_heir() { args::param '-e, --engine' 'Engine' name complete=list_engines; }
list_engines() { echo sqlite; }
cli=renamed answers 'p|db|||0' top,-e p db --env
cli=renamed answers sqlite top,db,-e '' db -e
answers '' 'top,a[$(touch x)],$(touch x)' ''
stored() {
  args::param --config 'Settings' file config default=rc
  args::param --store 'Folder' path type=dir 'default=~/absent'
  args::param --jobs 'Jobs' n type=int
  args::param --zone 'Zone' name default_from=zone
  args::positional name 'Name' required complete=show_stored
}
zone() { echo eu; }
show_stored() { echo "$(args::get --store) $(args::get --jobs) $(args::get --zone)"; }
printf 'unknown = 1\njobs = 04\n' >rc
HOME=/home/x cli=stored answers '/home/x/absent 4 eu' 'top,<name>' ''
test::run ask top,--lost ''
test::contains "$test_status:$test_stderr" "absent" 'names a function that is missing'
OPTIONS_BASH_COMPLETE=1 test::run run_cli --no-such-option
test::contains "$test_stderr" "unknown option '--no-such-option'" 'a tool that only inherits the variable parses as usual'
refuses "unknown option '--options-bash-complete'." --options-bash-complete '' db
test::equal "$(echo ?)" '?' 'no text was run'

test::done

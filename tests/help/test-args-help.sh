#!/usr/bin/env bash
# Help pages.
source "${BASH_SOURCE[0]%/*}/../args/args-support.sh"
source "$test_lib_dir/args-help.sh"

tricky='50% of "C:\new" costs $5 `now` & it'\''s fine!'

plain() {
  args::program tool 1.2.3 'A plain tool' https://example.com/tool
  args_program_header='The header.' args_program_footer='The footer.' args_program_default_command=up
  args::option '--help, -h' 'Show help'
  args::option '--name, -n' $'First line\n\n'"${BOLD}Third$RESET_ALL line" NAME
  args::option '--color, -c' "$tricky" WHEN optional
  args::option '--测试' ''
  args::option 'start, up' 'Start it' SERVICE optional
  args::option stop 'Stop it' SERVICE
}

nested() {
  args::flag '--help, -h' 'Show help'
  args::flag '--verbose, -V' 'Say more' count
  args::flag --color 'Use color' negatable default=true group=Output
  args::param '--env, -e' 'The place that a release goes to' name choices=dev,prod default=dev env=TOOL_ENV
  args::param --pager 'Page the output' program optional group=Output conflicts=--env
  args::param --an-option-with-a-rather-long-name 'Is rare' value 'deprecated=use --env'
  args::flag --debug 'Internal' hidden
  args::command db 'Database tasks' define=define_db group=Data
  args::command status 'Show what is live'
  args::command secret 'Internal' hidden
  args::example "tool --env prod db migrate --token t --steps 3 'one file.sql' another-file.sql a-third.sql # three steps"
}
define_db() { args::command 'migrate, m' 'Apply migrations' define=define_migrate 'example=tool db m --token t a.sql'; }
define_migrate() {
  args::param --steps 'How many' n type=int min=1 max=9
  args::param --token 'Access token' text required env=TOOL_TOKEN
  args::positional first 'The first file' required type=file
  args::positional more 'Other files' repeat
}

# page NAME ARGUMENT...
page() {
  test::run run_cli "${@:2}"
  test::snapshot "$test_status$test_stderr"$'\n'"$test_stdout" "$1"
}

test::name 'a script of args::option'
cli=plain
page plain --help
page plain stop -h
args_program_help_style=list page plain-list -h
test::contains "$test_stdout" "$tricky" 'a description is kept as it is'
args_program_usage='tool [anything]' test::run run_cli -h
test::contains "$test_stdout" $'\nUsage:\n  tool [anything]\n\nOptions:'

test::name 'nested commands'
cli=nested
page top --help
page top help
page db db --help
page migrate db m --help
page migrate help db migrate
TOOL_TOKEN=hunter2 TOOL_ENV=prod page migrate -h db migrate
COLUMNS=40 page top-40 --help
refuses "unknown command 'migrat'. Did you mean 'migrate'?" help db migrat
test::run run_cli db migrate --steps=0
test::contains "$test_stderr" "Try 'tool db migrate --help'" 'an error points to the right page'

rich() {
  args_program_edition=2 args_program_details='All about the tool.' args_program_external=tool-
  args::flag --help 'Show help'
  args::env TOOL_TOKEN 'Access token' secret default=hunter2
  args::requires 'curl, wget' 'hint=to download'
  args::command serve 'Serve it' default define=define_serve 'details=Long text.' 'footer=See the logs.'
  args::command db 'Database tasks' expose define=define_db
}
define_serve() {
  args::param --pin 'Keep this one' tag 'pattern=^v' 'hint=a tag such as v1'
  args::positional input 'Input' type=file stdin
  args::positional rest 'For the server' forward
  args::example $'# Two lines\ntool serve \\\n  --pin v1'
}

test::name 'variables, programs, long text, a default command and exposed ones'
cli=rich page rich --help
cli=rich page rich-serve serve --help

test::name 'a page fits the terminal, up to 100 columns'
widest() {
  local line width most=0
  while IFS= read -r line; do
    string::length_to width "$line"
    ((width <= most)) || most=$width
  done
  echo "$most"
}
wordy() {
  args::flag --help "$(printf 'i %.0s' {1..200})"
  args::flag --wide "$(printf '测试 %.0s' {1..60})"
}
for pair in 40:40 61:61 300:100 bad:80; do
  test::match "$(cli=wordy COLUMNS=${pair%:*} run_cli --help | widest)" "^(${pair#*:}|$((${pair#*:} - 1)))\$" "COLUMNS=${pair%:*}"
done
test::match "$(COLUMNS=40 run_cli db m -h | widest)" '^(3[0-9]|40)$'

test::name 'color'
cli=plain
FORCE_COLOR=1 args_help_option='\e[35m' test::run run_cli -h
test::contains "$test_stdout" $'\e[1mOptions:\e[0m\n  \e[35m--help, -h\e[0m'
test::contains "$test_stdout" $'\e[1mThird\e[0m line'
test::equal "$(string::clean "$test_stdout")" "$(run_cli -h)" 'styles change no spacing'

spelled() { args::flag --help 'C:\e[x \033[ \e[1mq'; }
test::contains "$(cli=spelled run_cli --help)" 'C:\e[x \033[ q' 'only a whole spelled style is one'

test::name 'a reader that stops early'
long() { args::flag --help "$(printf 'line\n%.0s' {1..9000})"; }
first_line() { run_cli --help | head -1; }
cli=long test::run first_line
test::equal "$test_status:$test_stdout$test_stderr" $'0:tool 1.2.3\n'

test::done

#!/usr/bin/env bash
# Commands: plain ones of args::option, and nested ones with scopes.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

plain() {
  args::option '--all, -a' 'All'
  args::option 'start, up' 'Start' SERVICE
  args::option 'stop' 'Stop'
}
cli=plain

test::name 'plain commands'
parses '--all= @start [web]' up web -a
parses '@stop [start]' stop start
parses '@stop [-a]' -- stop -a
refuses 'a command is required: start, stop.' -a
refuses "unknown command 'strat'. Did you mean 'start'?" strat
refuses "unknown command '--all'. Expected one of: start, stop." -- --all
for word in '' '@' '*' ']' 'a[$(exit 9)]' help; do
  refuses "unknown command '$word'. Expected one of: start, stop." "$word"
done
args_program_default_command=up parses '@start'
args_program_default_command=start parses '@start [web] [stop]' web stop
args_program_required_command=no parses '[web]' web
args_program_required_command=no parses '@stop' stop

nested() {
  args::flag '--verbose, -V' 'Say more' count
  args::param '--env, -e' 'Target' name
  args::command db 'Database' define=define_db
  args::command exec 'Run a program' define=define_exec
  args::command remote 'Remotes' define=define_remote run=show
  args::command old 'Old' 'deprecated=use db'
  args::command secret 'Secret' hidden
}
define_db() {
  args::param --url 'Database' url
  args::command 'migrate, m' 'Migrate' define=define_migrate run=show
  args::command db 'A name its parent has too' run=absent
}
define_migrate() {
  args::param --steps 'Steps' n type=int
  args::positional file 'Files' repeat
  args::on_parse announce
}
define_exec() {
  args::positional host 'Host' required
  args::positional words 'Command line' passthrough
}
define_remote() { args::command add 'Add'; }
announce() { printf 'hook '; }
show() { printf '%s:' "$args_command" "$@"; }
cli=nested

test::name 'nested commands'
parses 'hook --verbose=2 --steps=3 file=b @db migrate [a] [b]' -VV db m --steps=3 a b
parses 'hook --verbose=1 --env=db --url=u @db migrate' --env db db --url u migrate -V
parses '@db db' db db
parses '@remote' remote
parses '@remote add' remote add
parses "tool: warning: 'old' is deprecated: use db"$'\n@old' old
refuses "unknown option '--steps'. It belongs after the command 'db migrate'." db --steps=1 migrate
refuses "unknown option '--url'. It belongs after the command 'db'." remote --url u
refuses "unknown command 'migrate'. Did you mean 'db migrate'?" migrate
refuses 'a command is required after "db": migrate, db.' db
refuses "unknown command 'migrat'. Did you mean 'migrate'?" db migrat --steps 3
refuses "unknown command 'db migrate'. Expected one of: db, exec, remote, old." 'db migrate'
refuses "unknown command 'secrte'. Expected one of: db, exec, remote, old." secrte

test::name 'passthrough'
parses 'host=h words=--help @exec [h] [ssh] [-pkey] [--a=b] [--] [--help]' exec h ssh -pkey --a=b -- --help
parses '--verbose=1 host=h words=-V @exec [h] [ls] [-V]' exec h -V ls -V

test::name 'a second parse forgets the scopes and hooks of the first'
again() {
  nested
  args::parse db migrate a >/dev/null
}
cli=again parses '@remote [x] [y]' remote x y
cli=again parses 'hook --steps=1 @db migrate' db m --steps 1
cli=again refuses "unknown option '--steps'. It belongs after the command 'db migrate'." remote --steps 1

test::name 'what is defined after a parse belongs to the top'
two_stages() {
  plain
  args::parse start
  args::option --jobs 'Jobs' N
  args::option add 'Add'
  args::on_parse announce
}
cli=two_stages parses 'hook --jobs=3 @add [x]' add x --jobs 3
plugin() { args::option plug 'A plugin'; }
with_plugins() { plain && args::on_options plugin; }
cli=with_plugins parses '--all= @plug [x]' plug -a x
cli=with_plugins parses '@stop' stop

test::name 'a scope is defined only when entered'
lazy() {
  args::command a 'A'
  args::command b 'B' define=no_such_function
}
cli=lazy parses '@a' a

defaulted() {
  args::flag --portable 'Portable'
  args::flag --verbose 'Verbose'
  args::command serve 'Serve' define=define_serve default
  args::command status 'Status'
}
define_serve() {
  args::param '--port, -p' 'Port' n
  args::param --listen 'Address' host
  args::flag -4 'IPv4'
}
cli=defaulted

test::name 'a default command owns the options given without it'
parses '@serve'
parses '--port=80 @serve' --port 80
parses '--verbose= --port=80 -4= @serve [site]' -4p80 --verbose site
parses '--listen=x @serve' --lis x
parses '--verbose= @status' --verb status
parses '--port=80 @serve [site]' site --port=80
refuses "option '--por' is ambiguous: it could be --portable, --port." --por
refuses "unknown option '-5'." -5
watched() { args::command a 'A' default define=define_watched; }
define_watched() { args::on_options announce; }
cli=watched parses 'hook @a'
cli=watched parses 'hook @a' a
with_folder() { defaulted && args::positional folder 'Folder' type=dir; }
cli=with_folder refuses "invalid value 'stauts' for <folder>: expected a folder that exists. Did you mean 'status'?" stauts

test::name 'positionals are inherited by a command that declares none'
inherited() {
  args::positional file 'File' required
  args::command cat 'Print'
  args::command add 'Add' define=define_add
}
define_add() { args::positional count 'Count' type=int; }
cli=inherited parses 'file=a @cat [a]' cat a
cli=inherited refuses 'missing required argument <file>.' cat
cli=inherited parses 'count=7 @add [07]' add 07

test::name 'args::run'
cli=nested describe=args::run
parses 'hook db migrate:a b:c:' db m 'a b' c
parses 'remote:x:' remote x
test::run run_cli db db
test::contains "$test_status $test_stderr" "'db db' has run=absent, but there is no such function"
test::run run_cli secret
test::contains "$test_stderr" "command 'secret' has no run= attribute"
single() {
  args::positional count 'Count' type=int
  args::positional folder 'Folder' default=.
  args_program_run=show
}
cli=single parses ':8:.:' 08
failing() { args::command a 'A' run=give_seven; }
give_seven() { return 7; }
cli=failing test::run run_cli a
test::status 7 "the handler's status is the result"

test::done

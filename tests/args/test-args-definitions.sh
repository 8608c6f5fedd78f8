#!/usr/bin/env bash
# A definition that cannot work is an error that names it.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

base() {
  args::flag '--all, -a' 'All'
  args::flag --no-cache 'No cache'
}

define_and_parse() {
  base
  "$@"
  args::parse ${argument+"$argument"}
}

# faulty MESSAGE CALL...
faulty() {
  local expected=$1
  shift
  test::run define_and_parse "$@"
  test::equal "$test_status ${test_stderr#*.sh:*: }" "1 $expected"$'\n' "$*"
}

test::name 'names'
faulty "args::flag '--any, -a': '-a' is already defined" args::flag '--any, -a' 'Any'
faulty "args::flag '--cache': '--no-cache' is already defined" args::flag --cache 'Cache' negatable
faulty "args::flag '-c': negatable needs a long name" args::flag -c 'Cache' negatable
faulty "args::flag '': it has no name" args::flag '' 'None'
faulty "invalid short option '-xy': expected a dash and one letter or digit" args::flag -xy 'Two'
faulty "invalid long option '--a[\$(exit)]': expected two dashes and a plain word" args::option '--a[$(exit)]' 'Odd'
faulty "args::flag 'force': an option's names all start with a dash, and a command's are plain words" args::flag force 'F'
faulty "args::command 'go, -g': an option's names all start with a dash, and a command's are plain words" args::command 'go, -g' 'Go'
faulty "args::positional 'a b': the name must be a plain word" args::positional 'a b' 'Two words'
faulty "args::param '--x': expected NAMES DESCRIPTION VALUE_NAME [ATTRIBUTE...]" args::param --x 'X' type=int
faulty "args::flag '--x': expected NAMES DESCRIPTION [ATTRIBUTE...]" args::flag --x
faulty "args::param '--x': expected NAMES DESCRIPTION VALUE_NAME [ATTRIBUTE...]" args::param --x 'X' required
faulty "args::positional 'x': expected NAME DESCRIPTION [ATTRIBUTE...]" args::positional x required
faulty "args::command 'go': expected NAMES DESCRIPTION [ATTRIBUTE...]" args::command go run=go
twice() { args::flag -a 'Its own' && args::flag -a 'Again'; }
argument=sub faulty "args::flag '-a': '-a' is already defined" args::command sub 'Sub' define=twice

test::name 'attributes'
faulty "args::param '--x': unknown attribute 'requierd'. Did you mean 'required'?" args::param --x 'X' x requierd
faulty "args::command 'x': unknown attribute 'count'. Expected one of: default, group, hidden, deprecated, expose, before, details, footer, define, run, example" \
  args::command x 'X' count
faulty "args::param '--x': 'default' needs a value, as in default=VALUE" args::param --x 'X' x default
faulty "args::param '--x': 'repeat' takes no value" args::param --x 'X' x repeat=yes
faulty "args::param '--x': type is given twice" args::param --x 'X' x type=int type=path
faulty "args::param '--x': type=float is not one of int, number, duration, size, pair, file, dir, path" args::param --x 'X' x type=float
faulty "args::param '--x': env=a[0] is no variable name" args::param --x 'X' x 'env=a[0]'
faulty "args::param '--x': choices=a,,b has an empty choice" args::param --x 'X' x choices=a,,b
faulty "args::param '--x': pattern=( is no regular expression" args::param --x 'X' x 'pattern=('
faulty "args::flag '--x': default=maybe is not true or false" args::flag --x 'X' default=maybe

test::name 'contradictions'
faulty "args::param '--x': required and default= contradict each other" args::param --x 'X' x required default=1
faulty "args::param '--x': default=c is not one of a, b" args::param --x 'X' x choices=a,b default=c
faulty "args::param '--x': default=0 is not an integer of at least 1" args::param --x 'X' x type=int min=1 default=0
faulty "args::param '--x': min and max need a type of int, number, duration, size" args::param --x 'X' x min=1
faulty "args::param '--x': min=5 max=1 is no range of type=int" args::param --x 'X' x type=int min=5 max=1
faulty "args::param '--x': min=a max= is no range of type=number" args::param --x 'X' x type=number min=a
faulty "'--x' has needs=--y, which must be another option, in one relation, and not a --no- form" args::flag --x 'X' needs=--y
faulty "'--x' has conflicts=--x, which must be another option, in one relation, and not a --no- form" args::flag --x 'X' conflicts=--x
argument=--x=1 faulty "'--x' has validate=absent, but there is no such function" args::param --x 'X' x validate=absent
argument=x faulty "'x' has define=absent, but there is no such function" args::command x 'X' define=absent
args_program_default_command=y faulty "args_program_default_command is 'y', which is not a command" args::command x 'X'
faulty "args::param '--x': the choice '01' is no plain int in range" args::param --x 'X' x type=int choices=2,01
faulty "'--x' has needs=-a, which must be another option, in one relation, and not a --no- form" args::flag --x 'X' conflicts=--all needs=-a
negation() { args::flag --y 'Y' negatable && args::flag --x 'X' needs=--no-y; }
faulty "'--x' has needs=--no-y, which must be another option, in one relation, and not a --no- form" negation
faulty 'env=REVERSE is also a global of ansi.sh. Choose another name, or set ANSI_NO_SIMPLE_COMMAND_NAMES=1 before sourcing' \
  args::flag --x 'X' env=REVERSE
while read -r -a words; do
  faulty "args::param '--x': ${words[*]:2}" args::param --x 'X' x "${words[0]}" "${words[1]}"
done <<'END'
unique type=int unique needs repeat
hint=digits type=int hint= needs pattern=
stdin type=dir stdin needs type=file
prompt type=int prompt needs required
required default_from=f required and default_from= contradict each other
default=1 default_from=f default= and default_from= contradict each other
choices=a choices_from=f choice= and choices_from= contradict each other
secret complete=f secret and complete= contradict each other
END
faulty "args::param '--x': its default is not an integer" args::param --x 'X' x secret type=int default=hunter2
faulty "'--x' has default_from=absent, but there is no such function" args::param --x 'X' x default_from=absent
faulty "args::env 'a-b': that is no variable's name" args::env a-b 'A'
faulty "args::env 'A': unknown attribute 'secrets'. Did you mean 'secret'?" args::env A 'A' secrets
faulty "args::requires '': expected NAMES [hint=TEXT]" args::requires
faulty "args::positional 'x': passthrough and forward contradict each other" args::positional x 'X' passthrough forward
two() {
  "args::$1" a 'A' "$2"
  "args::$1" b 'B' "$3"
}
faulty "args::positional 'b': it is required, and follows 'a', which is not" two positional type=int required
faulty "args::positional 'b': it follows 'a', which takes all the rest" two positional passthrough type=int
faulty "args::positional 'b': it follows 'a', which takes all the rest" two positional forward required
faulty "args::positional 'b': it follows 'a', which repeats, so it must be required and cannot repeat" two positional repeat type=int
faulty "args::command 'b': 'a' is already the default command" two command default default

test::name 'the message starts with the place of the definition'
line=$((LINENO + 1))
misplaced() { args::flag --x 'X' bogus; }
test::run misplaced
test::equal "${test_stderr%%: *}" "${BASH_SOURCE[0]}:$line"

test::name 'args::option may define a name again'
redefined() { args::option --all 'First' && args::option --all 'Second' WHAT; }
cli=redefined parses --all=x --all x

test::done

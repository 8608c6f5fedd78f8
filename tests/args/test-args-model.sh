#!/usr/bin/env bash
# Durations, sizes, pairs, split, one_of, from, config files, and the ways to spell an option.
source "${BASH_SOURCE[0]%/*}/args-support.sh"
test::temp_dir_to HOME
cd "$HOME" || exit
unset XDG_CONFIG_HOME
args_program_edition=2

quantities() {
  args::param --wait Wait time type=duration max=2d
  args::param --size Size size type=size
}
cli=quantities
test::name 'durations and sizes'
for each in 90=90 90s=90 5m=300 1h30m=5400 2d=172800; do parses "--wait=${each#*=}" --wait "${each%=*}"; done
for each in 512=512 10K=10240 1.5GiB=1610612736 10MB=10000000 7E=8070450532247928832; do parses "--size=${each#*=}" --size "${each%=*}"; done
for word in --wait={5x,30m1h,3d,999999999999999999d} --size={8E,10Q1,-1,9223372036854775808}; do
  test::run run_cli "$word"
  test::match "$test_status $test_stderr" '^1 tool: invalid value .*expected a (duration|size)' "$word"
done

pairs() { args::param --set Set pair type=pair repeat split=, env=TOOL_SET; }
some_pairs() { echo "$(args::pair --set a) $(args::pair --set b none)" | tr -d '\n'; }
cli=pairs
test::name 'pairs, split from any source'
describe=some_pairs parses '2=x none' --set a=1,a=2=x
TOOL_SET=b=3,a=4 describe=some_pairs parses '4 3'
test::run run_cli --set a=1,b
test::contains "$test_stderr" "invalid value 'b' for '--set': expected KEY=VALUE"

choice() {
  args::flag --all All
  args::param --host Host name
  args::one_of '--all, --host' required
}
cli=choice
test::name one_of
parses --all=1 --all
refuses 'one of these options is required: --all, --host.'
test::run run_cli --all --host a
test::match "$test_status $test_stderr" '^1 .*--all.*--host'

filed() {
  args_program_config_files=(\~/first '$XDG_CONFIG_HOME/second' absent)
  args::flag --yes Yes from=cli
  args::param --name Name text
  args::param --zone Zone text
}
cli=filed
test::name 'config files, and from'
mkdir .config
printf 'name = a\nzone = a\n' >first
echo 'name = b' >.config/second
parses '--yes=1 --name=b --zone=a' --yes
args_program_edition=1 parses '--name=b --zone=a'
echo 'yes = true' >>first
test::run run_cli
test::match "$test_status $test_stderr" '^1 .*--yes.*first:3.*may come only from the command line'

profiled() {
  args::param --profile Profile name env=PROFILE default=usual
  args::param --config Config file config default_from=profile_file
  args::flag --dry-run Dry
}
profile_file() { args::get --profile; }
cli=profiled
test::name 'the function that picks a config file sees the environment'
echo 'dry-run = yes' >audit
PROFILE=audit parses '--profile=audit --config=audit --dry-run=1'

spelled() {
  args_program_single_dash=yes args_program_dash_values=no
  args::param -name Name text
  args::flag -n N
  args::flag '-?' Huh
  args::param --color Color when optional=next
  args::param --store Store folder type=dir
}
cli=spelled
test::name spellings
parses '-name=x -n=1 -?=1' -name x '-n?'
parses '--color=never' --color never
parses '-n=1 --color=' --color -n
parses '-name=-n' -name=-n
test::run run_cli -name -n
test::contains "$test_stderr" "option '-name' needs a value"
parses "--store=$HOME/.config" '--store=~/.config'
mkdir -p './~/.config'
parses '--store=~/.config' '--store=~/.config'

guarded() {
  args_program_dash_values=no
  args::param --title Title text
  args::flag '--dry-run, -n' Dry
  args::flag -y Yes
}
cli=guarded
test::name 'a word that would turn options on is no value'
for word in --dry -ny --dry=1; do
  refuses "option '--title' needs a value: <text>. '${word%=*}' is an option; to pass it as the value, attach it." --title "$word"
done
for word in -no --drx -5 - --; do parses "--title=$word" --title "$word"; done

listed() { args::param --file File name choices_from=odd_names; }
odd_names() { printf 'abc\e]0;T\n'; }
cli=listed
test::name 'a computed choice brings no escape sequence to the terminal'
refuses "invalid value 'ab' for '--file': expected one of abc?]0;T." --file ab

sized() { args::param --size Size n type=size; }
cli=sized
test::name 'a size of more digits than can matter is refused'
test::run run_cli --size "1.$(printf %010000d 1)K"
test::contains "$test_status $test_stderr" "1 tool: invalid value '1.000"

paths() { args::param --out Out path type=path; }
secret_config() { args::param --config Config file config secret; }
test::name 'a ~ in a path, and a config file that is a secret'
cli=paths test::run run_cli '--out=~/x'
test::contains "$test_status $test_stderr" "0 tool: warning: the ~ in '--out' was not expanded"
cli=secret_config test::run run_cli
test::contains "$test_status $test_stderr" 'secret and config contradict each other'

switched() {
  args_program_single_dash=true args_program_dash_values=$off args_program_abbreviations=$off args_program_required_command=$off
  args::param -name Name text
  args::flag --dry-run Dry
  args::option start Start
}
cli=switched
test::name 'a setting that is a switch may be spelled as any other'
for off in false off 0; do
  parses -name=x -name x
  refuses "option '-name' needs a value: <text>. '--dry-run' is an option; to pass it as the value, attach it." -name --dry-run
  refuses "unknown option '--dry'. Did you mean '--dry-run'?" --dry
done

dotenv() {
  args_program_dotenv=.env
  args::env A A
}
# reads TEXT VALUE
reads() {
  printf '%b' "$1" >.env
  describe=value_of_a parses "$2"
}
value_of_a() { args::get A unset | tr -d '\n'; }
cli=dotenv
test::name 'dotenv files as people save them'
reads "A=1\nB='say \"hi\"\nA=2\n'" 1
reads 'A: 1' 1
reads 'A\n' unset
reads 'A="x\\ny"' 'x\ny'
reads 'A # from the environment\nA:' unset
reads 'A=1\nB=`x\nA=2\n`' 1
reads 'A=1\nB="x\\"\nA=2\n"' 1
reads 'B="C:\\x\\"\nA=2\nC="y"' 2
reads 'A="x\nk=\\"y\\"\nz"' 'xk="y"z'
reads 'A="abc==\nxyz=="' abc==xyz==
for last in "B='two'" "B='#fff'" "B='two\nlines'" "# it's" ''; do reads "OTHER='oops\nA=one\n$last" one; done
printf '%s\n' 'B="x' A=2 'y"z' >.env
refuses '.env:1: the value has no closing quote, or text after it.'
rm .env && mkdir .env
describe=value_of_a parses unset

test::done

#!/usr/bin/env bash
# Attributes that shape and check values, and the functions that read them.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

# one WORD...: a CLI of the param --x, with the attributes in $attributes.
one() { args::param '--x, -x' 'X' value "${attributes[@]}"; }
cli=one

test::name 'type=int'
attributes=(type=int)
for pair in 08:8 +5:5 -007:-7 -0:0 000:0 9223372036854775807:9223372036854775807 -9223372036854775808:-9223372036854775808; do
  parses "--x=${pair#*:}" --x "${pair%:*}"
done
for value in 1+1 '' ' 1' 1.0 0x10 - 1e3 'a[$(exit 9)]' ٣; do
  refuses "invalid value '$value' for '--x': expected an integer." --x "$value"
done
for value in 99999999999999999999 9223372036854775808 -9223372036854775809; do
  refuses "invalid value '$value' for '--x': expected an integer that fits in 64 bits." --x "$value"
done
attributes=(type=int min=-5 max=010)
for value in -5 0 10; do parses "--x=$value" --x "$value"; done
for value in -6 11 100; do refuses "invalid value '$value' for '--x': expected an integer from -5 to 010." --x "$value"; done

test::name 'type=number'
attributes=(type=number min=-0.25 max=1.5)
for value in -0.25 -.2 0 -0.0 1. 1.50 15e-1 1E-400; do parses "--x=$value" --x "$value"; done
for value in -0.251 1.5000000000000000000001 2 1e400 -1e1 . 1,5 1.2.3 e5 1e nan; do
  refuses "invalid value '$value' for '--x': expected a number from -0.25 to 1.5." --x "$value"
done

test::name 'type=file, dir and path'
test::temp_dir_to folder
cd "$folder" || exit
: >a.txt
attributes=(type=file)
parses --x=a.txt -x a.txt
refuses "invalid value '.' for '--x': expected a file that exists." -x .
refuses "invalid value '*.txt' for '--x': expected a file that exists." -x '*.txt'
attributes=(type=dir 'default=~')
parses --x=. -x .
HOME=$folder parses "--x=$folder"
refuses "invalid value 'a.txt' for '--x': expected a folder that exists." -x a.txt
HOME=/nonexistent refuses "invalid value '/nonexistent' for '--x' (from its default): expected a folder that exists."
attributes=(type=path)
parses --x=new/file -x new/file
refuses "invalid value '' for '--x': expected a path." -x ''

test::name 'choices'
attributes=('choices=dev,prod' 'choice=a, b' 'choice=*')
for value in dev 'a, b' '*'; do parses "--x=$value" -x "$value"; done
refuses "invalid value 'prd' for '--x': expected one of dev, prod, a, b, *. Did you mean 'prod'?" -x prd
refuses "invalid value \$'dev\\nprod' for '--x': expected one of dev, prod, a, b, *." -x $'dev\nprod'
refuses "invalid value '' for '--x': expected one of dev, prod, a, b, *." -x ''
refuses "option '-x' needs a value: dev, prod, a, b, *." -x
attributes=('choices=a, b')
parses --x=b -x b
attributes=(choice=a choice=)
parses --x= -x ''
refuses "invalid value 'b' for '--x': expected one of a, ''." -x b
attributes=(optional 'choices=auto,never')
parses '--x= [never]' --x never
parses '--x=never' -xnever

test::name 'pattern and validate'
attributes=('pattern=^v[0-9]+$')
parses --x=v12 -x v12
refuses "invalid value 'V12' for '--x': expected a match of ^v[0-9]+\$." -x V12
even() { (($1 % 2 == 0)) || ! echo "$1 is odd"; }
attributes=(type=int validate=even)
parses --x=8 -x 08
test::run run_cli -x 3
test::equal "$test_status:$test_stdout:$test_stderr" $'1::3 is odd\ntool: invalid value \'3\' for \'--x\'.\n'

test::name 'required and env'
attributes=(required env=TOOL_X type=int)
refuses "missing required option '--x' (or set TOOL_X)."
TOOL_X='' refuses "missing required option '--x' (or set TOOL_X)."
TOOL_X=09 parses --x=9
TOOL_X=bad parses --x=1 -x1
TOOL_X=bad refuses "invalid value 'bad' for '--x' (from \$TOOL_X): expected an integer."

flags() {
  args::flag '--verbose, -V' 'Say more' count env=TOOL_VERBOSE
  args::flag '--color, --colour' 'Color' negatable default=true env=TOOL_COLOR
  args::flag --old 'Old' 'deprecated=use --new'
}
cli=flags

test::name 'flags'
parses '--color='
parses '--verbose=3 --color=' -VV --verbose
parses '' --color --no-colour
parses '--color=' --no-color --color
parses '' --no-col
TOOL_COLOR=1 parses '' --no-color
for word in 0 false No OFF; do TOOL_COLOR=$word parses ''; done
for word in 1 TRUE yes On; do TOOL_VERBOSE=$word parses '--verbose=1 --color='; done
TOOL_VERBOSE=3 parses '--verbose=3 --color='
TOOL_COLOR=2 refuses "invalid value '2' for '--color' (from \$TOOL_COLOR): expected 1 or 0, true or false, yes or no, on or off."
parses "tool: warning: '--old' is deprecated: use --new"$'\n--color= --old=' --old

related() {
  args::flag '--json, -j' 'JSON' conflicts=--yaml,--width env=TOOL_JSON
  args::flag --yaml 'YAML' env=TOOL_YAML
  args::param --width 'Width' n default=80
  args::param --key 'Key' file needs=--cert,--width
  args::param --cert 'Certificate' file
}
cli=related

test::name 'conflicts and needs'
parses '--json= --width=80' -j
parses '--width=80 --key=k --cert=c' --key k --cert c
refuses "'--json' cannot be used with '--yaml'." --yaml -j
TOOL_YAML=1 parses '--json= --width=80' -j
TOOL_JSON=1 TOOL_YAML=1 refuses "'--json' (from \$TOOL_JSON) cannot be used with '--yaml' (from \$TOOL_YAML)."
refuses "'--key' needs '--cert'." --key k

ranked() {
  args::param --config 'Settings' file config
  args::param --repo 'Repository' url conflicts=--repo-file,--local
  args::param --repo-file 'Its address' file type=file env=TOOL_REPO_FILE conflicts=--mirror
  args::flag --local 'Local' env=TOOL_LOCAL
  args::flag --mirror 'Mirror'
}
cli=ranked
printf 'repo = saved\n' >repo.rc
printf 'mirror = yes\n' >mirror.rc

test::name 'of two that conflict, the stronger source wins'
TOOL_REPO_FILE=absent parses '--repo=r' --repo r
TOOL_REPO_FILE=a.txt parses '--config=repo.rc --repo-file=a.txt' --config repo.rc
TOOL_LOCAL=0 parses '--config=repo.rc --repo=saved' --config repo.rc
TOOL_REPO_FILE=a.txt parses '--config=mirror.rc --repo=r --mirror=' --config mirror.rc --repo r

lists() {
  args::param '--tag, -t' 'Tag' text repeat
  args::param --port 'Port' n repeat type=int default=80
  args::flag --dry 'Dry run' negatable
  args::positional source 'Source' required
  args::positional rest 'The rest' repeat env=TOOL_REST
}
values_of() {
  local values=(stale)
  args::values "$name" values
  printf '%s' "${#values[@]}"
  printf '<%s>' ${values[@]+"${values[@]}"}
}
cli=lists describe=values_of

test::name 'args::values'
name=-t parses $'5<a"b><c d><e\nf><*><>' s -t 'a"b' --tag='c d' -t $'e\nf' -t '*' --port 1 -t ''
name=--tag parses '1<>' s -t ''
name=--tag parses '0<>' s
name=--port parses '2<1><2>' s --port 01 --port 2
name=--port parses '1<80>' s
name=rest parses '1<>' s ''
name=source parses '1<s>' s a b
name=rest parses '3<a><><b>' s a '' b
TOOL_REST='a b' name=rest parses '1<a b>' s
refuses 'missing required argument <source>.'
two() { args::positional a 'A' && args::positional b 'B' type=int; }
cli=two refuses "unexpected argument 'z': expected at most 2." x 1 z
cli=two refuses "invalid value 'y' for <b>: expected an integer." x y

test::name 'args::has, get and origin'
lists
TOOL_REST=r args::parse s -t a -t b --no-dry
args::get_to _key -t
args::origin_to origin rest
test::equal "$_key $origin" 'b env' 'the _to forms store'
test::equal "$(args::get source)|$(args::get --dry off)|$(args::get --dry)" 's|off|'
test::equal "$(args::origin -t) $(args::origin --port) $(args::origin source) $(args::origin --dry)" 'cli default cli cli'
test::run args::has -t
test::status 0
test::run args::has --dry
test::status 1
has_a_typo() { args::has --tga; }
test::run has_a_typo
test::match "$test_status $test_stderr" "^2 .*test[a-z-]*.sh:[0-9]+: '--tga' is not an option or a positional. Did you mean '--tag'"
test::run args::values -t 'a[$(exit 9)]'
test::contains "$test_status $test_stderr" "is not a variable's name"
args::parse s
test::equal "$(args::origin --tag)" '' 'a value from nowhere has no origin'

test::done

#!/usr/bin/env bash
# args::option and args::parse read argv as GNU getopt does.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

options() {
  args::option '--all, -a' 'All'
  args::option '-b' 'Brief'
  args::option '--name -n' 'Name' NAME
  args::option '--out,-o' 'Output' FILE
  args::option '--other' 'Other' N
  args::option '--expr' 'Expression' E
  args::option '--color, --colour, -c' 'Color' WHEN optional
  args::option '--no-cache' 'No cache'
  args::option '--verbose' 'Verbose'
  args::option '--version' 'Version'
}
cli=options

test::name 'values'
parses ''
parses '--all= -b=' -ab
parses '--name= --other=2' --name '' --other=2
parses '--name= --other=2' --name= --other=2
parses '--out=-x -y' -o '-x -y'
parses '--out=--' --out --
parses '--name=5' -n5
parses '--all= -b= --name=5' -abn5
parses '--name==5' -n=5
parses '--expr=a=b' --expr=a=b
parses '--name=second' -n first --name second
parses '--no-cache=' --no-cache
parses $'--name=a\nb' --name $'a\nb'

test::name 'an optional value is taken only when attached'
parses '--color= [always]' --color always
parses '--color=always' --color=always
parses '--color=always' -calways
parses '--color= [always]' -c always

test::name 'positionals'
parses '--all= [x] [y]' x -a y
parses '[move] [-12.4] [-] [-.5] [-1e-3]' move -12.4 - -.5 -1e-3
parses '[run] [grep] [-A4] [x] [--]' run -- grep -A4 x --
parses '[] [ ]' '' ' '
refuses "unknown option '-5'." -5x

with_digit() { args::option -1 'One column'; }
cli=with_digit parses '-1=' -1
cli=with_digit refuses "unknown option '-5'." -5

test::name 'abbreviations'
parses '--name=x' --na x
parses '--color=' --col
refuses "option '--ver' is ambiguous: it could be --verbose, --version." --ver
args_program_abbreviations=no refuses "unknown option '--nam'. Did you mean '--name'?" --nam x

test::name 'errors'
refuses "unknown option '--nmae'. Did you mean '--name'?" --nmae=x
refuses "unknown option '-v'. Did you mean '--verbose'?" -verbose
refuses "unknown option '-z'." -az
refuses "unknown option '--ALL'. Did you mean '--all'?" --ALL
refuses "option '--name' needs a value: <NAME>." --name
refuses "option '-n' needs a value: <NAME>." -an
refuses "option '--all' takes no value, but got 'x'." --all=x
refuses "unknown option \$'--x\\E[31m'." $'--x\e[31m'
args_program_error_status=64 test::run run_cli --bad
test::status 64

test::name 'text is data'
test::temp_dir_to folder
cd "$folder" || exit
: >decoy
for word in '$(touch x)' 'a[$(touch x)]' '`touch x`' ']' '[' '@' '*' '"' "'" "\\" '%s' '&'; do
  parses "--name=$word [$word]" --name "$word" "$word"
  refuses "unknown option '--$word'." "--$word"
  [[ $word == a* ]] || refuses "unknown option '-${word:0:1}'." "-a$word"
done
test::equal "$(echo *)" decoy 'nothing ran'

test::name 'a second parse starts clean'
twice() {
  options
  args::parse -a --name x first
}
cli=twice parses '-b= [second]' -b second

test::name 'the tables that scripts read'
options
test::equal "${args_aliases["-n"]}|${args_descriptions["--name"]}" '--name|Name'
test::equal "${args_option_has_arg["--name"]}|${args_option_has_arg["--all"]}" 'NAME|'
test::equal "${args_option_arg_optional["--color"]}|${args_option_arg_optional["--name"]}" 'optional|'

test::done

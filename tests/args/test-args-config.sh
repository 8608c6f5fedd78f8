#!/usr/bin/env bash
# Config files, and the order of the four sources.
source "${BASH_SOURCE[0]%/*}/args-support.sh"

test::temp_dir_to folder
cd "$folder" || exit

configured() {
  args::flag --help 'Help'
  args::param '--config, -c' 'Settings' file config repeat env=TOOL_CONFIG 'default=~/toolrc'
  args::flag --dry-run 'Dry run'
  args::param --name 'Name' text
  args::param --env 'Target' name choices=dev,test,stage,prod default=dev env=TOOL_ENV
  args::param --tag 'Tag' text repeat
  args::param --out 'Output' path type=path
  args::command run 'Run' default define=define_run
  args::command other 'Other' define=define_other
}
define_run() { args::positional host 'Host'; }
define_other() { args::param --max-age 'Age' days type=int; }
settings() {
  local tags
  args::values --tag tags
  printf '%s' "${args_options["--dry-run"]+dry }${args_options["--name"]+name=${args_options["--name"]} }${tags[*]+${tags[*]} }"
  printf '%s' "${args_options["--out"]+${args_options["--out"]} }${args_options[host]+${args_options[host]} }"
  printf '%s:%s' "$(args::origin --env)" "$(args::get --env)"
}
cli=configured describe=settings HOME=$folder

# reads EXPECTED FORMAT, and rejects MESSAGE FORMAT: the file is what printf makes of FORMAT.
# shellcheck disable=SC2059
write() { printf -- "$1" >rc; }
reads() { write "$2" && parses "$1" -c rc; }
rejects() { write "$2" && refuses "$1" -c rc; }

test::name 'sources, strongest first'
parses default:dev
echo 'env = test' >toolrc
parses config:test
TOOL_ENV=stage parses env:stage
TOOL_ENV=stage parses cli:prod --env prod
rm toolrc

test::name 'files as people save them'
reads 'dry config:prod' 'env=prod\ndry-run=yes\n'
reads 'dry config:prod' '\xef\xbb\xbfenv = prod\r\n\r\n  # note\r\n; note\r\n\tDRY_RUN\t=\ttrue  '
reads 'dry config:prod' 'export TOOL_ENV="prod"  # note\n--dry-run = 1 # note\n'
reads 'default:dev' 'dry_run = off\n'
reads 'default:dev' ''
reads 'name=a config:prod' 'name = a\renv = prod\r'
reads 'name= a # b  default:dev' "name = ' a # b '\n"
reads 'name=say "hi" default:dev' 'name = "say \\"hi\\"" # "note"\n'
reads "name=C:\\new\\ default:dev" 'name = "C:\\new\\"\n'
reads "name=it's a#b=c default:dev" "name = it's a#b=c\n"
reads $'name=a\xc2\xa0b \xc3\xa0 default:dev' 'name\xc2\xa0=\xc2\xa0a\xc2\xa0b \xc3\xa0\xc2\xa0\n'
reads 'name= default:dev' 'name =\n'
reads $'name=caf\xe9 config:prod' 'name = caf\xe9\nenv = prod\n'
reads 'name=$(touch x) * default:dev' 'name = $(touch x) *\n'
reads "$folder/out default:dev" 'out = ~/out\n'
reads 'name=b x y default:dev' 'name = a\nname = b\ntag = x\ntag = y\n'
reads 'web default:dev' 'host = web\n'
write 'tag = x\nname = a\n'
parses 'name=a z default:dev' -c rc --tag z
echo 'tag = later' >rc2
parses 'name=a later default:dev' -c rc -c rc2
parses 'config:prod' -c <(echo env=prod)
parses 'default:dev' -c /dev/null

test::name "another command's setting is passed over"
reads 'web config:prod' 'MAX_AGE = never\nenv = prod\nhost = web\n'
refuses "invalid value 'never' for '--max-age' (from rc:1): expected an integer." -c rc other

accented() { args::param --config 'Settings' file config && args::command a 'A' define=define_a && args::command b 'B' define=define_other; }
define_a() { args::param --word 'Word' text 'pattern=^.$' default=é && args::positional word 'Word'; }
write 'max-age = 1\nword = ü\n'
test::equal "$(LC_ALL=C.UTF-8 && cli=accented describe='' run_cli a --config rc 2>&1)" '--config=rc --word=ü @a' \
  "definitions run in the script's locale, and a shared name is the option's"

test::name 'errors name the line'
rejects "rc:2: unknown key 'evn'. Did you mean 'env'?" '# note\nevn = prod\n'
rejects "rc:1: expected 'name = value'." 'a[$(touch x)] = 1\n'
rejects "rc:1: unknown key 'config'." 'config = rc\n'
rejects "rc:1: unknown key 'help'." 'help = 1\n'
rejects "invalid value 'live' for '--env' (from rc:3): expected one of dev, test, stage, prod." '\n\nenv = live'
rejects "rc:1: expected 'name = value'." '[section\n'
rejects "rc:1: expected 'name = value'." ' = x\n'
rejects 'rc:1: the value has no closing quote, or text after it.' 'name = "a\n'
rejects "config file 'rc' is UTF-16 or binary. Save it as UTF-8." '\xff\xfee\0n\0v\0=\0'
rejects "config file 'rc' is UTF-16 or binary. Save it as UTF-8." '\0e\0n\0v\0='
rejects 'rc:1: the line is longer than 64 KiB.' 'name = %70000s.'
test::equal "$(echo *)" 'rc rc2' 'nothing ran'

test::name 'no error shows what may be a value'
for line in 'TOKEN: abc123==' 'abc123==' 'c2VjcmV0MQ=' 'url https://u:secret@h/?a=b'; do
  rejects "rc:1: expected 'name = value'." "$line\n"
done

test::name 'an empty value unsets, unless it was a value in edition 1'
reads 'default:dev' 'env = prod\nenv =\ndry-run =\nout = ""\n'
args_program_edition=2 reads 'default:dev' 'name =\n'
args_program_edition=2 reads 'name= default:dev' 'name = ""\n'

test::name 'a backslash before the closing quote'
reads 'name=C:\x\ default:dev' 'name="C:\\x\\" # note\n'
reads 'name=a" # b default:dev' 'name="a\\" # b"\n'
reads "name=$(printf '"%.0s' {1..30000}) default:dev" "name=\"$(printf '\\\\"%.0s' {1..30000})\"\n"

test::name 'sections'
reads 'name=mine config:prod' 'env = prod\n[ run ] # note\nname = mine\n[other]\nenv = test\nmax-age = 1\n'
reads 'name=mine default:dev' '[run]\nname = mine\n[]\nname = general\n'
rejects "rc:1: unknown section 'othre'. Did you mean 'other'?" '[othre]\n'
rejects "rc:2: unknown key 'host'." '[other]\nhost = web\n'
rejects "rc:2: unknown key 'max-age'." '[run]\nmax-age = 1\n'

test::name 'a file that is no config file'
head -c 3000000 /dev/zero | tr '\0' x >rc
refuses 'rc:1: the line is longer than 64 KiB.' -c rc
seq 30000 >rc
refuses "config file 'rc' has more than 20000 lines." -c rc

test::name 'a missing file is an error only when the user named it'
refuses "config file 'absent' does not exist." -c absent
TOOL_CONFIG=absent refuses "config file 'absent' does not exist."
refuses "config file '.' is not a file." -c .

test::done

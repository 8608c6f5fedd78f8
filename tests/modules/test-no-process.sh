#!/usr/bin/env bash
# Sourcing, parsing, help, errors and boxes start no process: no command, no $(...) and no pipe.
source "${BASH_SOURCE[0]%/*}/../../test.sh"
test::need_bash 4.0 || test::done

if [[ ! -r /proc/$$/stat ]]; then
  test::skip 'counting processes needs /proc'
  test::done
fi

test::temp_dir_to folder
printf 'env = prod\nsteps = 2\n' >"$folder/rc"
# The 11th field of stat counts the page faults of children that have ended. Every process has some.
cat >"$folder/tool" <<'END'
faults() { read -ra stat </proc/$$/stat && echo "${stat[10]}"; }
trap 'faults >&3' EXIT
faults >&3
for module in "$LIB"/*.sh; do
  case ${module##*/} in internal.sh | bootstrap* | *tput* | test.sh) ;; *) source "$module" ;; esac
done
args::program tool 1.0 'A tool whose description is long enough to be wrapped, 测试, even on a wide terminal: so it is'
args::flag '--help, -h' 'Help'
args::flag --version 'Version'
args::param --completion 'Completion' shell
args::param --config 'Config' file config
args::param --env 'Target' name choices=dev,prod default=dev validate=accept
args::command db 'Database' define=define_db run=accept
args::command show 'Show' run=show
args::command eval 'Evaluate' run=evaluate
define_db() { args::param --steps 'Steps' n type=int min=1 && args::positional file 'Files' repeat; }
accept() { :; }
evaluate() { eval "$1"; }
show() {
  box::exec "${GREEN}a测试$RESET_ALL"$'\n⚠️ and a line to wrap' wrap 9 normalize left pad_lr 1 1 frame rounded
  table::make header -- $'a\tb' $'1\t2'
  ansi::out "$ERROR\tdone"
  deps::have absent || :
}
args::parse "$@"
args::run
END

# processes ARGUMENT...
# Prints the tool's status, and whether it started a process.
processes() {
  local status=0 counts
  LIB=$test_lib_dir PATH=/nonexistent "$BASH" "$folder/tool" "$@" >/dev/null 2>&1 3>|"$folder/counts" || status=$?
  mapfile -t counts <"$folder/counts"
  if [[ ${counts[0]} == "${counts[1]}" ]]; then echo "$status none"; else echo "$status some"; fi
}

test::name 'the count sees'
test::equal "$(processes eval 'x=$(:)')" '0 some' 'a substitution'
test::equal "$(processes eval ': | :')" '0 some' 'a pipe'

test::name 'no process'
test::equal "$(processes db --st 08 a b)" '0 none' 'parsing'
test::equal "$(processes --config "$folder/rc" show)" '0 none' 'a config file, a box and a table'
test::equal "$(processes --help)" '0 none' 'help'
test::equal "$(FORCE_COLOR=1 processes help db)" '0 none' "a command's help, in color"
test::equal "$(processes --version)" '0 none' 'the version'
test::equal "$(processes --completion zsh)" '0 none' 'a completion script'
test::equal "$(processes --evn x)" '1 none' 'an error with a suggestion'
test::equal "$(processes db --steps 0)" '1 none' 'an invalid value'

test::done

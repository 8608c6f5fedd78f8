#!/usr/bin/env bash
# What sourcing bootstrap.sh gives a script. Installing and updating are tested in test-bootstrap-*.js.
source "${BASH_SOURCE[0]%/*}/../../test.sh"
test::need_bash 4.0 || test::done

# script CODE: runs CODE in a new Bash that has sourced bootstrap.sh.
script() { test::run "$BASH" -c 'source "$0"; '"$1" "$test_lib_dir/bootstrap.sh" one two; }

test::name 'sourcing'
script 'declare -F ansi::out ansi::semantic::define args::parse args::option::{version,help} args::completion::generate deps::need'
test::status 0 'loads the seven modules'
script 'source "$0"; echo "$* $bootstrap_dir"; [[ -o errexit && -o nounset && -o pipefail ]] && ! declare -F bootstrap::_main'
test::status 0 'turns on strict mode, and defines no installer'
test::equal "$test_stdout" "one two $test_lib_dir"$'\n' 'keeps the arguments, also when done twice'
test::temp_dir_to folder
ln -s "$test_lib_dir/bootstrap.sh" "$folder/link.sh"
test::run "$BASH" -c 'cd "$0"; PATH=$PATH:.; source link.sh; echo "$bootstrap_dir $PWD"' "$folder"
test::equal "$test_stdout" "$test_lib_dir $folder"$'\n' 'works through a link, and stays in the folder'
mkdir "$folder/bin" "$folder/in"
ln -s ../link.sh "$folder/in/link.sh"
printf '#!/bin/sh\n[ "$1" != -f ] && exec %q "$@"\n' "$(command -v readlink)" >"$folder/bin/readlink"
chmod +x "$folder/bin/readlink"
PATH=$folder/bin:$PATH test::run "$BASH" -c 'source "$0"; echo "$bootstrap_dir"' "$folder/in/link.sh"
test::equal "$test_stdout" "$test_lib_dir"$'\n' 'and through a chain of them, where readlink has no -f'
bootstrap_loaded=1 bootstrap_dir=/ _module_dir=/ _module_loaded=' bootstrap ' script 'echoRun :; env | grep ^bootstrap_dir'
test::equal "$test_stdout$test_stderr" $':\n' 'takes nothing from the environment'
test::run env POSIXLY_CORRECT=1 "$BASH" -c 'source "$0"' "$test_lib_dir/bootstrap.sh"
test::match "$test_status$test_stderr" '^1.*POSIXLY_CORRECT' 'names a setting that it cannot run under'
test::run env PATH=/nonexistent OPTIONS_BASH_AUTO_UPDATE=1 "$BASH" -c 'source "$0"; echoRun :' "$test_lib_dir/bootstrap.sh"
test::equal "$test_stdout$test_stderr" $':\n' 'needs no program, and has nothing to update in a plain clone'

test::name 'echoRun'
script 'IFS=:; x=1; echoRun "x=\$((x + 1));" printf "\"a\\n\""; echo "$x"'
test::equal "$test_stdout" $'x=$((x + 1)); printf "a\\n"\na\n2\n' 'prints the code as it is, then evaluates it in this shell'
script 'FORCE_COLOR=1; echoRun true; echoRunBold "(exit 3)"'
test::equal "$test_stdout" $'\e[36mtrue\e[0m\n\e[1;36m(exit 3)\e[0m\n' 'is cyan, or bold cyan'
test::status 3 'keeps the status'

test::name 'bootstrap::run'
script 'bootstrap::run printf "%s|" "a b" "\$HOME" ""'
test::equal "$test_stdout" $'printf %s\\| a\\ b \\$HOME \'\'\na b|$HOME||' 'shows the words quoted, and passes them unchanged'
script 'FORCE_COLOR=1; bootstrap::run true; bootstrap::run_bold false'
test::equal "$test_stdout" $'\e[36mtrue\e[0m\n\e[1;36mfalse\e[0m\n' 'is cyan, or bold cyan'
test::status 1 'keeps the status'

test::done

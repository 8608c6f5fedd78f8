#!/usr/bin/env bash
# How every module loads: alone, twice, from anywhere, and under a shell that it cannot run in.
source "${BASH_SOURCE[0]%/*}/../../test.sh"

modules=()
for file in "$test_lib_dir"/*.sh; do
  [[ -f $file && $file != */bootstrap* ]] && modules+=("${file##*/}")
done

test::temp_dir_to folder
cd "$folder" || exit
mkdir 'the lib' links
cp -R "$test_lib_dir"/*.sh 'the lib'
for module in "${modules[@]}"; do ln -s "../the lib/$module" "links/$module"; done
export TERM=xterm

# shell CODE [ARGUMENT...]
shell() { test::run "$BASH" -c "$1" script "${@:2}"; }
prints() { test::equal "$test_status:$test_stderr$test_stdout" "0:$1" "$2"; }

test::name 'each module'
for module in "${modules[@]}"; do
  shell 'source "the lib/$1"; source "links/$1"; printf %s "$SHELLOPTS"' "$module"
  test::match "$test_status:$test_stderr$test_stdout" '^0:[a-z:-]*errexit.*nounset.*pipefail$' "$module loads alone and twice, and is strict"
done

use='cd /; args::option --help Help; args::parse; box::exec 测试 frame ascii; table::make -- a'
test::name 'private parts are found'
for prefix in '"the lib"/' links/; do
  shell "source ${prefix}args-help.sh; source ${prefix}table.sh; $use"
  test::contains "$test_status:$test_stderr$test_stdout" $'0:+----+\n|测试|\n' "through $prefix, after cd"
done
shell "cd links; source args-help.sh; source table.sh; $use"
test::status 0 'by a bare name'
shell 'for module; do source "the lib/$module"; done; '"$use" table.sh box.sh args-version.sh args-help.sh args.sh
test::status 0 'in any order'
shell 'box_dir=/ args_dir=/ table_dir=/ string_dir=/ ansi_dir=/; source links/args-help.sh; source links/table.sh; '"$use"
test::status 0 'beside variables of the script that have likely names'
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
  shell 'load() { source links/args-help.sh; source links/table.sh; }; load; '"$use"'; echo "${ansi_style_colors[red]}"'
  test::contains "$test_status:$test_stderr$test_stdout" $'0:+----+\n|测试|\n' 'when sourced from inside a function'
fi

test::name 'strict mode'
OPTIONS_BASH_NO_STRICT=1 shell 'source links/args-help.sh; [[ ! -o errexit && ! -o nounset && ! -o pipefail ]]'
prints '' 'OPTIONS_BASH_NO_STRICT=1 turns it off'
test::run "$BASH" --norc -ic 'source links/args-help.sh; [[ ! -o errexit && ! -o nounset ]]'
test::status 0 'an interactive shell is left alone'

test::name 'another shell gets one line'
refusal='options-bash needs Bash'
refused_by() {
  local module results=''
  test::need "$1" || return 0
  for module in "${modules[@]}"; do results+=$("$@" -c '. "$0"; echo went on' "./the lib/$module" 2>&1 || echo "$?")$'\n'; done
  test::equal "$(sort -u <<<"${results%?}" | tr '\n' ' ')" "1 $refusal " "$*"
}
refused_by dash
refused_by zsh
refused_by busybox sh
refusal='options-bash cannot run in POSIX mode, which POSIXLY_CORRECT, "set -o posix" and the name "sh" turn on'
refused_by "$BASH" --posix

test::done

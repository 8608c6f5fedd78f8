#!/usr/bin/env bash
# How every module loads: alone, twice, from anywhere, and under a shell that it cannot run in.
source "${BASH_SOURCE[0]%/*}/../../test.sh"

modules=() too_new=''
for file in "$test_lib_dir"/*.sh; do
  [[ -f $file && $file != */bootstrap* ]] || continue
  least=$(sed -n 's/^_module::begin [a-z-]* \([0-9]\)\.\([0-9]\) .*/\1\2/p' "$file")
  if ((${BASH_VERSINFO[0]}${BASH_VERSINFO[1]} >= ${least:-0})); then modules+=("${file##*/}"); else too_new+=" ${file##*/}"; fi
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

for module in $too_new; do
  shell 'source "the lib/$1"; echo went on' "$module"
  test::match "$test_status:$test_stdout$test_stderr" "^1:options-bash needs Bash 4\.. or newer for $module " "$module names the Bash that it needs"
done

first=args-help.sh use='cd /; args::option --help Help; args::parse;'
test::need_bash 4.0 || first=ansi.sh use='cd /;'
use+=' box::exec 测试 frame ascii; table::make -- a'
test::name 'private parts are found'
for prefix in '"the lib"/' links/; do
  shell "source $prefix$first; source ${prefix}table.sh; $use"
  test::contains "$test_status:$test_stderr$test_stdout" $'0:+----+\n|测试|\n' "through $prefix, after cd"
done
shell "cd links; source $first; source table.sh; $use"
test::status 0 'by a bare name'
shell 'for module; do source "the lib/$module"; done; '"$use" table.sh box.sh "${modules[@]}"
test::status 0 'in any order'
shell 'box_dir=/ args_dir=/ table_dir=/ string_dir=/ ansi_dir=/; source "links/$1"; source links/table.sh; '"$use" "$first"
test::status 0 'beside variables of the script that have likely names'
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
  shell 'load() { source links/args-help.sh; source links/table.sh; }; load; '"$use"'; echo "${ansi_style_colors[red]}"'
  test::contains "$test_status:$test_stderr$test_stdout" $'0:+----+\n|测试|\n' 'when sourced from inside a function'
fi

shell 'load() { source links/ansi.sh; }; load; evil="x[\$(>ran)]"; ansi::get evil; ansi::get bold; [[ ! -e ran ]]'
prints $'\e[1m' 'a name is never evaluated, even where a map has ended with a function'

test::name 'links, where readlink has no -f'
mkdir old-bin chain internal.sh
printf '#!/bin/sh\ncase $1 in -[!-]*) exit 1 ;; esac\nexec %s "$@"\n' "$(command -v readlink)" >old-bin/readlink
chmod +x old-bin/readlink
echo 'echo decoy' >internal.sh/module.sh
ln -s "$folder/links/box.sh" chain/absolute.sh
ln -s chain/absolute.sh ./-relative.sh
for link in ./-relative.sh chain/absolute.sh; do
  PATH=$folder/old-bin shell 'source "$1"; box::make a' "$link"
  test::equal "$test_status:$test_stderr${test_stdout%$'\n'}" 0:a "$link is followed, and the current folder is not used"
done
PATH=$folder/links shell 'source box.sh; cd /; box::make a'
test::equal "$test_status:$test_stderr${test_stdout%$'\n'}" 0:a 'a link on PATH is followed without a readlink there'

test::name 'a copy that is not whole'
mkdir flat
for module in "${modules[@]}"; do
  cp "the lib/$module" flat
  shell 'source "flat/$1"; echo went on' "$module"
  test::equal "$test_status:$test_stdout${test_stderr%$'\n'}" \
    '1:options-bash needs Bash, and cannot find flat/internal.sh/module.sh: copy the modules with cp -R' "$module says so in one line"
done
cp -R 'the lib' worn
rm worn/internal.sh/string/wrap.sh
test::run "$BASH" --norc -ic 'source worn/string.sh; string::wrap a 1; string::wrap a 1; echo "went on $?"'
test::contains "$test_stdout$test_stderr" 'went on 1' 'an interactive shell outlives a missing part'
test::contains "$test_stderr" 'string/wrap.sh is gone' 'and names it'

test::name 'strict mode'
OPTIONS_BASH_NO_STRICT=1 shell 'source "links/$1"; [[ ! -o errexit && ! -o nounset && ! -o pipefail ]]' "$first"
prints '' 'OPTIONS_BASH_NO_STRICT=1 turns it off'
test::run "$BASH" --norc -ic "source links/$first; [[ ! -o errexit && ! -o nounset ]]"
test::status 0 'an interactive shell is left alone'
echo 'source "$_module_dir/deps.sh"' >worn/internal.sh/late.sh
shell 'source worn/string.sh; set +eu; _module::load late; [[ ! -o errexit ]] && deps::have sh'
prints '' 'a module that a part loads leaves it off'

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

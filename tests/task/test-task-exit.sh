#!/usr/bin/env bash
# Cleanups and temporary files.
source "$(dirname -- "${BASH_SOURCE[0]}")/support.sh"

test::case 'cleanups run last first, and keep the status and an earlier trap' gives \
  'trap "echo own \$?" EXIT; task::on_exit echo "a  1"; task::on_exit echo "~"; exit 7' 7 $'~\na  1\nown 7'
test::case 'a cleanup stops at a failure, is named, and stops no other' gives \
  'wipe() { cd nowhere 2>/dev/null; echo wiped; }; task::on_exit echo next; task::on_exit exit 3; task::on_exit wipe' \
  0 next $'wipe failed with status 1\ntask::on_exit: exit failed with status 3'
test::case 'the earlier trap keeps set -e' gives 'trap "false; echo on" EXIT; task::on_exit true; exit 1' 1 ''
test::case 'a cleanup runs without a stdout' gives '(task::on_exit touch cleaned; exec >&-); ls' 0 cleaned
test::case 'TERM finds a cleanup that was added between two commands' gives \
  'task::retry -- true; task::on_exit echo clean; task::retry -- true; kill $$; echo on' 143 clean ''
test::case 'a cleanup returns its own status, and may use the module' gives \
  'c() { task::timeout 1m task::retry times=2 -- echo a && return; }; task::on_exit c; exit 3' 3 a
test::case 'statuses are right inside a trap' gives 'source "$lib/prompt.sh"; source "$lib/json.sh"
  late() {
    task::timeout 1m echo a; task::lock l; task::write no/file true || echo "$?"; json::object n:number x || echo "$?"
    OPTIONS_BASH_ANSWERS=/dev/null prompt::confirm Go? || echo "$?"
  }
  trap late EXIT' 0 $'a\n1\n1\n2' 'cannot ask'
test::case 'a command line in one word is refused' gives 'task::on_exit "echo a"' 2 '' "not 'echo a'"

for call in '(f)' 'echo "$(f)"' 'echo "$( (f))"' '(f) | cat' '(f) & wait' 'task::retry -- f' 'task::each f -- 1'; do
  test::case "a subshell runs only its own cleanups: $call" gives \
    'trap "echo own" EXIT; task::on_exit echo outer; f() { task::on_exit echo inner; }; '"$call"'; (:); echo on' \
    0 $'inner\non\nouter\nown'
done

in_a_suite() {
  echo 'source "$lib/test.sh"; source "$lib/task.sh"; note() { echo "$1" >>"$log"; }
    trap "note own" EXIT; task::on_exit note first; test::ok; task::on_exit note second
    down() { note teardown; }; test::teardown down
    inner() { task::on_exit note case; test::ok; }; test::case inner inner
    test::run task::on_exit note run; test::done' >suite
  lib=$test_lib_dir log=$PWD/log test::run "$BASH" suite
  test::status 0
  test::equal "$(tr '\n' ' ' <log)" 'case teardown run second first own '
}
test::case "cleanups share the EXIT trap with test.sh" in_a_suite

# ends_with FAILED|passed CODE
# A file, since "bash -c" has another status for an unset variable.
ends_with() {
  local outcome=passed
  printf 'source "$lib/task.sh"; task::on_exit touch cleaned\n%s\n' "$2" >tool
  lib=$test_lib_dir test::run "$BASH" tool
  ((test_status == 0)) || outcome=FAILED
  test::equal "$outcome $(ls cleaned)" "$1 cleaned"
}
for code in 'echo "$nope"' 'echo "a$PWD${nope%/}"' 'echo "$1"' 'echo "${nope:?}"' 'f() { echo "$(echo a)$nope"; }; f' \
  'f() { for i in $nope; do :; done; }; f || :' 'f() { task::on_exit true; echo "$nope"; }; task::write out f'; do
  test::case "an unset variable still fails: $code" ends_with FAILED "$code"
done
for code in 'f() { local a=1; echo "$a"; }; f' 'f() { exit 0; }; f' 'echo "${nope-}" "${PWD:-$nope}"' "echo '\$nope'" \
  '[[ $PWD || $nope ]]' 'f() { local a; a=$1; }; g() { (task::on_exit true; f 1); }; g' 'set +u; echo "$nope"'; do
  test::case "and a success is none: $code" ends_with passed "$code"
done

temporaries() {
  mkdir tmp
  TMPDIR=tmp script 'task::temp_dir_to d; task::temp_file_to f; mkdir "$d/x"; : >"$d/x/y"; chmod 500 "$d/x"
    ls -ld "$d" | cut -c1-10; ls -l "$f" | cut -c1-10; cd /'
  test::equal "$test_stdout" $'drwx------\n-rw-------\n'
  test::equal "$(ls -A tmp)" ''
}
test::case 'temporary files are private, and removed' temporaries

test::done

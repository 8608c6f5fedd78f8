#!/usr/bin/env bats
# examples/backup as a black box.

bats_require_minimum_version 1.5.0
load generator

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  unset BACKUP_DIR
}

backup() { "$bash" "$root/examples/backup" "$@"; }

@test "it keeps as many copies as asked, the newest first" {
  for text in one two three; do
    echo "$text" >'my notes'
    run -0 backup -k2 'my notes'
  done
  [ "$output" = 'saved my notes as .backup/my notes.1' ]
  run -0 backup ls 'my notes'
  [ "$output" = $'.backup/my notes.1\n.backup/my notes.2' ]
  [ "$(cat .backup/*)" = $'three\ntwo' ]
}

@test "the folder can come from the environment" {
  echo one >a
  BACKUP_DIR=other run -0 backup save --quiet a
  [ "$output" = '' ]
  [ "$(cat other/a.1)" = one ]
}

@test "a mistake is named on stderr, and nothing is copied" {
  echo one >a
  run -1 --separate-stderr backup save a absent
  has "$stderr" "invalid value 'absent' for <file>: expected a file that exists."
  [ ! -e .backup ]
  run -1 --separate-stderr backup list a
  has "$stderr" 'there is no copy of a in .backup'
}

@test "built as one file, it gives the same help with no program on PATH" {
  options_bash build "$root/examples/backup" --out built
  run -0 --separate-stderr env PATH=/nonexistent "$bash" built save --help
  [ "$output" = "$(backup help save)" ]
  has "$output" '--keep, -k <n>'
}

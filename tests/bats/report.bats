#!/usr/bin/env bats
# examples/report as a black box, and the script that makes its picture.

bats_require_minimum_version 1.5.0
load generator

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  export GIT_CEILING_DIRECTORIES=$BATS_RUN_TMPDIR GIT_CONFIG_GLOBAL=/dev/null LC_ALL=C
  unset FORCE_COLOR CLICOLOR_FORCE COLUMNS
}

report() { "$bash" "$root/examples/report/report" "$@"; }

need() {
  command -v "$1" >/dev/null && return
  [ -z "${CI-}" ] || return 1
  skip "not installed: $1"
}

# commit LINES SUBJECT
commit() {
  seq "$1" >repo/numbers
  git -C repo add .
  git -C repo -c user.name=test -c user.email=test@example.com commit --quiet --message "$2"
}

make_repository() {
  git init --quiet repo
  printf '\0' >repo/binary
  commit 1500 'Count far'
  commit 1000 '$(touch x) 50% of a subject that is much too long to fit in its column'
}

# Each character that the report draws is one cell, so the lines must be equal once UTF-8's later bytes are gone.
is_rectangle() {
  [ "$(printf '%s\n' "$1" | tr -d '\200-\277' | awk '{ print length }' | sort -u)" = "${2-78}" ]
}

@test "it reports the commits of a repository" {
  make_repository
  run -0 report --repository repo
  has "$output" '│ Commits │     2 │'
  has "$output" '│ Added   │ 1,500 │'
  has "$output" '│ Removed │   500 │'
  has "$output" "│ $(git -C repo log -1 --format=%h) │ \$(touch x) 50% of a subject that is much … │     0 │     500 │"
  has "$output" '█ added  ░ removed'
  is_rectangle "$output"
  run -0 report -r repo -n 1
  has "$output" '│ Added   │   0 │'
}

@test "it reports what df says about each folder" {
  mkdir bin 'my files'
  printf '%s\n' '#!/bin/sh' 'echo "Filesystem 1024-blocks Used Available Capacity Mounted on"' \
    'echo "map auto 2000000 500000 1500000 25% /a disk"' >bin/df
  chmod +x bin/df
  PATH=$PWD/bin:$PATH run -0 report 'my files'
  has "$output" 'my files   2GB  512MB  1.5GB  ██████·················· 25%'
}

@test "it holds together in a narrow terminal" {
  make_repository
  mkdir 'a folder with a name that is longer than the page'
  for columns in 40 77; do
    COLUMNS=$columns run -0 report -r repo . a*
    is_rectangle "$output" "$columns"
    has "$output" '│ Added   │ 1,500 │'
    has "$output" '$(touch x) 50% of'
  done
  COLUMNS=40 run -0 report
  is_rectangle "$output" 40
}

@test "outside a repository it still reports the disk" {
  run -0 report
  has "$output" 'No git history here'
  has "$output" '% '
  is_rectangle "$output"
}

@test "BusyBox's tools are enough" {
  need busybox
  make_repository
  mkdir bin
  busybox --install -s bin
  ln -s "$(command -v git)" bin/git
  run -0 env PATH="$PWD/bin" "$bash" "$root/examples/report/report" -r repo repo
  has "$output" '│ Added   │ 1,500 │'
  has "$output" '│ repo  '
  is_rectangle "$output"
}

@test "it has color only when that is wanted" {
  run -0 report
  [ "$output" = "${output//$'\e'/}" ]
  FORCE_COLOR=1 run -0 report
  has "$output" $'\e[1mDisks'
}

@test "a folder that is missing is a usage error" {
  run -1 report nowhere
  has "$output" nowhere
}

@test "the picture has shapes for lines and blocks, and no path" {
  node --import "$root/node_modules/tsx/dist/loader.mjs" "$root/tools/write-report-picture.ts" report.svg
  run -1 grep -E '─|│|╭|█' report.svg
  run -0 sed 's/<[^>]*>//g' report.svg
  has "$output" Disks
  [ "$output" = "${output//"$root"/}" ]
}

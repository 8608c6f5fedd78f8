#!/usr/bin/env bats
# A scaffolded tool as a black box. TEST_OLD_BASH names a Bash 3.2, to add to the shells that the tool restarts from.

bats_require_minimum_version 1.5.0
load generator

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  cat >deploy.yaml <<'YAML'
name: deploy
version: 2.0.0
description: Ship a release
options:
  - { names: [--env, -e], description: Target, value: name, choices: [dev, prod], default: dev }
commands:
  - names: [start]
    description: Start it
    positionals: [{ name: file, repeat: true }]
  - names: [db]
    commands:
      - { names: [migrate, m], options: [{ names: [--steps], value: n, type: int }] }
YAML
  options_bash new 'my tools/deploy' --spec deploy.yaml >created
  options_bash new hello >/dev/null
}

setup() {
  cd "$BATS_FILE_TMPDIR" || return
  tool="$PWD/my tools/deploy/deploy"
}

# old_shells
# Fills shells with the commands that cannot run the tool themselves.
old_shells() {
  shells=(${TEST_OLD_BASH:+"$TEST_OLD_BASH"})
  if command -v dash >/dev/null; then shells+=("$(command -v dash)"); fi
  if command -v zsh >/dev/null; then shells+=("$(command -v zsh) -f"); fi
  if command -v busybox >/dev/null; then shells+=("$(command -v busybox) sh"); fi
  ((${#shells[@]})) || skip 'no other shell is installed'
}

@test "new says what to do next, in commands that can be pasted" {
  has "$(cat created)" "'my tools/deploy/deploy' --help"
  has "$(cat created)" "options-bash generate 'my tools/deploy'"
}

@test "the entry script is executable and has help" {
  run -0 "$tool" --help
  has "$output" 'Ship a release'
  has "$output" 'Start it'
}

@test "a new handler prints what it was given, with no program on PATH" {
  run -0 env PATH=/nonexistent "$bash" "$tool" start --env prod file1 'file 2'
  [ "$output" = $'command: start\n--env: prod\nfile: file1\nfile: file 2\narguments: file1 file\\ 2' ]
}

@test "a nested command has its own help, with the inherited options" {
  run -0 "$bash" "$tool" db m --help
  has "$output" 'deploy db migrate [options]'
  has "$output" --steps
  has "$output" --env
  [ "$output" = "$("$bash" "$tool" help db migrate)" ]
}

@test "a usage error goes to stderr" {
  run -1 --separate-stderr "$bash" "$tool" start --evn prod
  [ -z "$output" ]
  has "$stderr" "Did you mean '--env'?"
}

@test "help can be cut short by its reader" {
  run -0 --separate-stderr "$bash" -c '"$BASH" "$1" --help | head -1' bash "$tool"
  [ "${#lines[@]}" = 1 ]
  [ -z "$stderr" ]
}

@test "it finds its files by a relative path, on PATH, and through a chain of symlinks" {
  mkdir "$BATS_TEST_TMPDIR/bin"
  ln -s "$tool" "$BATS_TEST_TMPDIR/link"
  ln -s ../link "$BATS_TEST_TMPDIR/bin/ship"
  cd 'my tools/deploy'
  for path in deploy ./deploy ../deploy/deploy "$BATS_TEST_TMPDIR/bin/ship" ship; do
    run -0 env PATH="$BATS_TEST_TMPDIR/bin" "$bash" "$path" db migrate
    [ "${lines[0]}" = 'command: db migrate' ]
  done
}

@test "it still finds its files after the author's code changes folder" {
  cp -R hello "$BATS_TEST_TMPDIR"
  cd "$BATS_TEST_TMPDIR"
  echo 'cd /' >>hello/common.sh
  run -0 "$bash" hello/hello greet --help
  run -0 "$bash" hello/hello greet
}

@test "under another shell it restarts in a newer Bash, with its arguments and its input" {
  cp -R hello "$BATS_TEST_TMPDIR"
  cd "$BATS_TEST_TMPDIR"
  echo 'cmd::greet() { read -r line; echo "$BASH $1 $line"; }' >hello/commands/greet.sh
  mkdir old new
  ln -s "${TEST_OLD_BASH:-$(type -P false)}" old/bash
  ln -s "$bash" new/bash
  old_shells
  for shell in "${shells[@]}"; do
    # shellcheck disable=SC2086 # A shell and its options.
    run -0 env -i PATH="$PWD/old:$PWD/new" $shell hello/hello greet 'a  *' <<<input
    [ "$output" = "$PWD/new/bash a  * input" ]
  done
}

@test "a piped script restarts too" {
  sed '/^set +/q' "$tool" >"$BATS_TEST_TMPDIR/script"
  echo '[[ ! -o posix ]] && ((BASH_VERSINFO >= 4)) && printf "<%s>" "$@"' >>"$BATS_TEST_TMPDIR/script"
  for shell in "$bash --posix" ${TEST_OLD_BASH:+"$TEST_OLD_BASH"}; do
    run -0 env -i PATH="$PATH" sh -c 'cat "$1" | $2 -s -- "a b" -c' sh "$BATS_TEST_TMPDIR/script" "$shell"
    [ "$output" = '<a b><-c>' ]
  done
}

@test "when no Bash will do, it says so in one line" {
  old_shells
  # The folders that it tries after PATH may hold a Bash on this machine.
  sed 's|:/opt/homebrew/bin:.*|:|' "$tool" >"$BATS_TEST_TMPDIR/script"
  for shell in "${shells[@]}"; do
    # shellcheck disable=SC2086 # A shell and its options.
    run -1 env -i PATH=/nonexistent $shell "$BATS_TEST_TMPDIR/script" start
    [ "$output" = 'deploy: needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' ]
  done
  [[ -z $(sh -c 'echo "${BASH_VERSION-}"') ]] || return 0
  run -1 sh -s <"$tool"
  has "$output" 'needs Bash 4.0'
}

@test "the starter greets, and each project passes its own tests" {
  run -0 "$bash" hello/hello greet -sn2 Ada
  [ "$output" = $'HELLO, ADA!\nHELLO, ADA!' ]
  run -0 "$bash" hello/tests/run.sh
  has "$output" '11 passed, 0 failed'
  run -0 "$bash" 'my tools/deploy/tests/run.sh'
  has "$output" '16 passed, 0 failed'
}

@test "the starter's tests fail when its handler is wrong" {
  cp -R hello "$BATS_TEST_TMPDIR"
  echo 'cmd::greet() { echo Bye; }' >"$BATS_TEST_TMPDIR/hello/commands/greet.sh"
  run -1 "$bash" "$BATS_TEST_TMPDIR/hello/tests/run.sh"
}

@test "new refuses a folder that is not empty" {
  run -1 options_bash new hello
  has "$output" 'hello: the folder is not empty'
}

@test "an invalid spec gets its faults, no stack trace, and nothing is written" {
  cd "$BATS_TEST_TMPDIR"
  printf 'name: t\nverison: 1\noptions: [{names: [env]}]\n' >bad.yaml
  run -1 --separate-stderr options_bash new made --spec bad.yaml
  [ "${#stderr_lines[@]}" = 2 ]
  [ "${stderr_lines[0]}" = 'bad.yaml:2:1: verison: unknown key "verison". Did you mean "version"?' ]
  has "${stderr_lines[1]}" 'bad.yaml:3:20: options[0].names[0]: "env" is not an option name'
  [ ! -e made ]
}

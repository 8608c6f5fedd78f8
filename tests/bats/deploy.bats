#!/usr/bin/env bats
# examples/deploy as a black box, generated in a copy.

bats_require_minimum_version 1.5.0
load generator

setup_file() {
  cp -R "$root/examples/deploy" "$BATS_FILE_TMPDIR"
  options_bash generate "$BATS_FILE_TMPDIR/deploy" --force >"$BATS_FILE_TMPDIR/log" 2>&1
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir site
  echo one >'a page.html'
  export DEPLOY_ROOT=$PWD/site
  export OPTIONS_BASH_ANSWERS=/dev/null
  unset DEPLOY_ENV
}

deploy() { "$bash" "$BATS_FILE_TMPDIR/deploy/deploy" "$@"; }

@test "the example has a handler for each command, and no other" {
  run -1 grep -E '^(created|warning)' "$BATS_FILE_TMPDIR/log"
}

@test "its own tests pass, as a project and built" {
  run -0 "$bash" "$BATS_FILE_TMPDIR/deploy/tests/run.sh"
  run -0 options_bash build "$BATS_FILE_TMPDIR/deploy" --out built
  [ -z "$output" ]
  run -0 env CLI_TOOL=built TEST_BASH="${TEST_OLD_BASH:-$bash}" "$bash" "$BATS_FILE_TMPDIR/deploy/tests/run.sh"
}

@test "a stray word is refused before anything is pruned" {
  for tag in v1 v2 v3 v4; do deploy -q start -t "$tag" 'a page.html'; done
  run -2 deploy releases prune 30
  [ -d site/dev/releases/v1 ]
}

@test "start copies files and makes them live" {
  run -0 deploy start --tag v1 'a page.html'
  [ "$output" = 'v1 is live in dev' ]
  [ "$(cat 'site/dev/current/a page.html')" = one ]
  run -1 deploy start --tag v1 'a page.html'
  [ "$output" = 'deploy: error: there is already a release v1' ]
}

@test "a release can be stored now and made live later" {
  deploy up -qt v1 'a page.html'
  deploy up -t v2 --no-activate 'a page.html'
  run -0 deploy releases
  [ "$output" = $'* v1\n  v2' ]
  deploy r use v2
  run -0 deploy r ls
  [ "$output" = $'  v1\n* v2' ]
}

@test "prune keeps the newest releases and the live one" {
  for tag in v1 v2 v3 v4; do deploy -q start -t "$tag" 'a page.html'; done
  deploy releases use v1
  run -0 deploy releases prune --keep 1
  [ "$output" = $'removed v2\nremoved v3' ]
  [ "$(ls site/dev/releases)" = $'v1\nv4' ]
}

@test "a dry run changes nothing" {
  run -0 deploy start --dry-run -t v1 'a page.html'
  has "$output" '+ cp -- a page.html'
  [ -z "$(ls -A site)" ]
}

@test "the command line beats the environment, which beats the config file" {
  run -0 deploy
  has "$output" 'dev (default)'
  printf 'env = "staging"\r\n' >.deployrc
  run -0 deploy
  has "$output" 'staging (config)'
  DEPLOY_ENV=prod run -0 deploy
  has "$output" 'prod (env)'
  DEPLOY_ENV=prod run -0 deploy status -e dev
  has "$output" 'dev (cli)'
}

@test "exec passes its words and its status through" {
  deploy start -t v1 'a page.html'
  run -7 deploy exec sh -c 'ls; echo "$@"; exit 7' sh --help -e prod
  [ "$output" = $'a page.html\n--help -e prod' ]
}

@test "bad values are usage errors that name the cause" {
  run -2 deploy start -t ../up 'a page.html'
  has "$output" 'a tag of letters'
  run -2 deploy start -t v1 missing.html
  has "$output" missing.html
  run -2 deploy releases prune --keep 0
  has "$output" "deploy releases prune --help"
  run -2 deploy -q -V
  has "$output" --quiet
  DEPLOY_ROOT='' run -2 deploy
  has "$output" --root
  [ -z "$(ls -A site)" ]
}

@test "its archive installs in an empty prefix, and runs from there with its template" {
  options_bash dist "$BATS_FILE_TMPDIR/deploy" --out release --archive
  tar -xzf release/deploy-2.1.0.tar.gz
  sh deploy-2.1.0/install.sh --prefix 'a prefix'
  installed() { "${TEST_OLD_BASH:-$bash}" 'a prefix/bin/deploy' "$@"; }
  for tag in v1 v2 v3; do installed -q start 'a page.html'; done
  run -0 installed releases prune --keep 1
  [ "$output" = $'removed v1\nremoved v2' ]
  mkdir bin
  ln -s "$(type -P false)" bin/curl
  PATH=$PWD/bin:$PATH DEPLOY_WEBHOOK=https://hooks.invalid/x run -0 installed announce --dry-run
  has "$output" '{"text":"v3 is live in dev"}'
  sh deploy-2.1.0/install.sh --prefix 'a prefix' --uninstall
  [ -z "$(find 'a prefix' -type f)" ]
}

@test "a second change is refused while one holds the lock" {
  run -1 "$bash" -c 'source "$1/task.sh"; task::lock site/.lock; "${@:2}"; exit' holder "$root" \
    "$bash" "$BATS_FILE_TMPDIR/deploy/deploy" start 'a page.html'
  has "$output" 'is held by process'
  [ -z "$(ls -A site)" ]
}

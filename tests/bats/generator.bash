# What the tests of generated tools share.

root=$(cd -- "${BASH_SOURCE[0]%/*}/../.." && pwd)
bash=$(command -v -- "${TEST_BASH:-bash}")

# options_bash ARGUMENT...
# Runs the generator from its source, in any folder.
options_bash() {
  node --import "$root/node_modules/tsx/dist/loader.mjs" "$root/ts/cli/main.ts" "$@"
}

# has TEXT PART
# A bare [[ does not fail a test before Bash 4.1.
has() {
  [[ $1 == *"$2"* ]] && return
  printf 'expected to find: %s\nin: %s\n' "$2" "$1" >&2
  return 1
}

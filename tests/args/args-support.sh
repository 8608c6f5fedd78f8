# What the suites of args.sh share. Each case defines a CLI in a function and parses in a subshell.

source "${BASH_SOURCE[0]%/*}/../../test.sh"
test::need_bash 4.0 || test::done
source "$test_lib_dir/args.sh"
args::program tool 1.2.3
unset COLUMNS FORCE_COLOR CLICOLOR_FORCE

# describe_parse
# Prints the result on one line: the values in the order defined, then "@COMMAND", then each positional in brackets.
describe_parse() {
  local key words=()
  for key in ${args_keys[@]+"${args_keys[@]}"}; do
    case ${args_kinds[$key]} in command | plain | requirement | shadowed) continue ;; esac
    [[ $key == -* ]] || key=${args_names[$key]}
    [[ -z ${args_options[$key]+set} ]] || words+=("$key=${args_options[$key]}")
  done
  [[ -z $args_command ]] || words+=("@$args_command")
  for key in ${args_cleaned[@]+"${args_cleaned[@]}"}; do words+=("[$key]"); done
  printf '%s' "${words[*]-}"
}

# run_cli ARGUMENT...
# Defines the CLI with the function that $cli names, parses, and describes the result with $describe.
run_cli() {
  # No result may depend on IFS. Bash 4.0 splits even a subscript by it.
  local IFS=$' \t\n:,=/.0123456789'
  "$cli"
  args::parse "$@"
  IFS=$' \t\n'
  "${describe:-describe_parse}"
}

# parses EXPECTED ARGUMENT...
parses() {
  local expected=$1
  shift
  test::run run_cli "$@"
  test::equal "$test_status:$test_stderr$test_stdout" "0:$expected" "parses: ${*-nothing}"
}

# refuses MESSAGE ARGUMENT...
# Expects status 1, nothing on stdout, and "tool: MESSAGE" as the first line on stderr.
refuses() {
  local expected=$1
  shift
  test::run run_cli "$@"
  test::equal "$test_status:$test_stdout${test_stderr%%$'\n'*}" "1:tool: $expected" "refuses: ${*-nothing}"
}

# The script behind run=FUNCTION. A mock is a program, so the function runs in a new Bash, with a copy of the suite's shell.

# test::_write_function FOLDER NAME FUNCTION
# Runs in the suite's shell, whose functions test::_clean would remove if they hide a builtin.
test::_write_function() {
  {
    (test::_clean test::_print_variables)
    builtin printf '%s\n' 'shopt -s extglob' "unset -f $2"
    builtin declare -f
    builtin printf 'test::_start_function %q\n%q "$@"\n' "$2" "$3"
  } >|"$1/function"
}

# test::_print_variables
# Clean. The environment is the caller's, so an exported variable is left out, and any other yields to one that is set.
test::_print_variables() {
  local _test_name _test_exported
  _test_exported=$'\n'$(compgen -e)$'\n'
  while IFS='' read -r _test_name; do
    case $_test_name in BASH* | FUNCNAME | PIPESTATUS | _ | _test_name | _test_exported) continue ;; esac
    [[ $_test_exported != *$'\n'"$_test_name"$'\n'* ]] || continue
    printf 'declare -p %s >/dev/null 2>&1 || ' "$_test_name"
    declare -p "$_test_name" 2>/dev/null || printf ':\n'
  done < <(compgen -v)
}

# test::_start_function NAME
# Runs in that script. Takes the mocks of NAME off PATH, or a function that passes its call on would call itself for ever.
test::_start_function() {
  builtin local _rest=$PATH: _path='' _entry
  while [[ -n $_rest ]]; do
    _entry=${_rest%%:*} _rest=${_rest#*:}
    [[ $_entry == "$_test_folder"/mock.*/bin && -e $_entry/$1 ]] || _path+=:$_entry
  done
  PATH=${_path#:}
  builtin unset -f exit
  # The result of an assertion would have no report to go to.
  test::_assert() { test::_clean test::_refuse_call 'not allowed in the function of run=' "${FUNCNAME[1]}"; }
}

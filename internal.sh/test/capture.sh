# test::run. COMMAND runs in the suite's shell as the suite left it, so these functions change no option and declare no local.

#   _test_capture   where the files of the running test::run go, without their endings
#   _test_errexit   -e or +e, as the suite had it
#   _test_unused    takes a "$(...)" that is there only for its status
_module::state _test_capture _test_errexit _test_unused

# test::_capture COMMAND...
test::_capture() {
  test::_arm
  test::_identify
  _test_capture=$_test_folder/run.$_test_pid _test_errexit=+e
  [[ ! -o errexit ]] || _test_errexit=-e
  # "... || status=$?" would turn errexit off inside a function under test.
  builtin set +e
  # Pipes, because each ">/dev/stderr" would empty a file.
  { test::_capture_stderr "$@" 218>&1 | "$_test_cat" >>"$_test_capture.out"; } 2>/dev/null
  test_status=${PIPESTATUS[0]}
  test::_take "$_test_capture.out"
  test_stdout=$_test_result
  test::_take "$_test_capture.err"
  test_stderr=$_test_result
  builtin export -n test_status test_stdout test_stderr
  builtin set "$_test_errexit"
}

# test::_capture_stderr COMMAND...
# Saves stderr, sends stdout to descriptor 218, and returns the status of COMMAND.
test::_capture_stderr() {
  # Not "(...)": in Bash 4.2 and 4.3 errexit makes its status 1.
  { _test_unused=$(test::_become "$@"); } 2>&1 | "$_test_cat" >>"$_test_capture.err"
  builtin return "${PIPESTATUS[0]}"
}

# test::_become COMMAND...
# Gives this subshell over to COMMAND. A program replaces it, so that no shell adds "Killed" to its stderr.
test::_become() {
  test::_redirect '>&218 218>&-'
  builtin unset -f exit
  builtin type -t -- "$1" >>"$_test_capture.type"
  test::_take "$_test_capture.type"
  if [[ $_test_result == $'file\n' ]]; then
    test::_redirect "$_test_report>&-"
    builtin exec -- "$@"
  fi
  _child::finish "$_test_errexit" "$@"
}

# test::_take FILE
# Moves the text of FILE to _test_result. A dot added to the file keeps its last newlines. Bash drops NUL, with a warning.
# The file is emptied now because ext4 sends a file to the disk when one redirection both empties and writes it.
test::_take() {
  _test_result=''
  if [[ -s $1 ]]; then
    builtin printf . >>"$1"
    { _test_result=$(<"$1"); } 2>/dev/null
    _test_result=${_test_result%.}
    builtin : >|"$1"
  fi
}

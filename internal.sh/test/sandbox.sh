# Keeps programs from running that a test did not expect. PATH then has the mocks, a folder of links to the programs that
# are allowed, and a folder with a stand-in for every other program. A stand-in, or a mock that has no answer, adds a
# file to the session's folder, which becomes a failure whatever its caller makes of the status.

# The PATH that there was before the first sandbox.
_module::state _test_open_path

# test::_enter_sandbox PROGRAM...
# Runs in the suite's shell. The other functions here are clean.
test::_enter_sandbox() {
  _test_open_path=${_test_open_path:-$PATH}
  test::_assert test::_check_allowed "$@" || builtin :
  _test_result=$(test::_clean test::_write_sandbox "$@") || test::_exit 1
  builtin export "PATH=$_test_result" || test::_exit 1
}

# test::_check_allowed PROGRAM...
test::_check_allowed() {
  local _program
  for _program; do
    [[ $_program == [!-]* && $_program != */* ]] || test::_record fail "test::sandbox: '$_program' is not a program's name, without a folder"
  done
}

# test::_write_sandbox PROGRAM...
# Prints the new PATH. "bash" is always allowed, because "#!/usr/bin/env bash" needs it.
test::_write_sandbox() {
  local _allowed _program _folder _folders=() _programs=() _path='' _rest=$_test_open_path:
  while [[ -n $_rest ]]; do
    _folder=${_rest%%:*} _rest=${_rest#*:}
    [[ $_folder == /* ]] || _folder=$PWD/$_folder
    [[ $_folder == "$_test_root"/*tmp.*/bin ]] || _folders+=("$_folder")
  done
  for _program in bash "$@"; do
    for _folder in "${_folders[@]}"; do
      [[ -f $_folder/$_program && -x $_folder/$_program && " ${_programs[*]-} " != *"/$_program "* ]] || continue
      _programs+=("$_folder/$_program")
    done
  done
  _allowed=$(test::_new_folder) && test::_write_stand_ins "${_folders[@]}" || return 1
  ((${#_programs[@]} == 0)) || test::_tool ln -s -- "${_programs[@]}" "$_allowed" || return 1
  for _folder in ${_test_mocks[@]+"${_test_mocks[@]}"}; do _path=$_folder/bin:$_path; done
  printf %s "$_path$_allowed:$_test_root/stand-ins"
}

# test::_write_stand_ins FOLDER...
# They are made once for a suite, and each sources one script.
test::_write_stand_ins() {
  local _home=$_test_root/stand-ins _folder _file _guard _known='' _test_folder=$_test_root
  [[ ! -f $_home.folders ]] || _known=$(<"$_home.folders")
  [[ $_known != "$*" ]] || return 0
  [[ -d $_home ]] || test::_tool mkdir -p "$_home" || return 1
  { printf 'name=${0##*/}\n' && test::_print_refuse && printf '%s\n' 'refuse "the sandbox stopped a program that is neither mocked nor listed" "$@"'; } >"$_home.sh"
  test::_single_quote "$_home.sh" && _guard=$_test_result
  for _folder; do
    for _file in "$_folder"/*; do
      [[ -f $_file && ! -e $_home/${_file##*/} ]] || continue
      if [[ $_file == *.sh || $_file == *.bash ]]; then
        # "source NAME" looks on PATH too, and is to find the real file.
        test::_single_quote "$_file"
        printf '#!/bin/sh\ncase ${BASH_SOURCE-$0} in "$0") . %s ;; *) . %s ;; esac\n' "$_guard" "$_test_result" >"$_home/${_file##*/}"
      elif [[ -x $_file ]]; then
        printf '#!/bin/sh\n. %s\n' "$_guard" >"$_home/${_file##*/}"
      fi
    done
  done
  test::_tool chmod -R u+x "$_home" && printf %s "$*" >"$_home.folders"
}

# test::_print_refuse
# Prints "refuse REASON ARGUMENT...", a function of sh that records a call of $name which should not have been, and exits.
test::_print_refuse() {
  test::_print_assignment root "$_test_root"
  test::_print_assignment home "$_test_folder"
  printf '%s\n' 'refuse() {
  reason=$1; shift
  test ! -d "$root/case.${TEST_CASE-}" || home=$root/case.$TEST_CASE
  printf "%s\0" "$reason" "$name" "$@" >"$home/refused.$$"; true >"$home/refusals"
  printf "%s: %s\n" "$name" "$reason" >&2
  exit 126
}'
}

# test::_record_refusals
test::_record_refusals() {
  local _file _word _words
  [[ -e $_test_folder/refusals ]] || return 0
  _module::is_bytewise || local LC_ALL=C
  for _file in "$_test_folder"/refused.*; do
    [[ -s $_file ]] || continue
    _words=()
    while IFS='' read -rd '' _word; do _words[${#_words[@]}]=$_word; done <"$_file"
    : >"$_file"
    test::_spell_call "${_words[@]:1}"
    test::_record fail "${_words[0]}: $_test_result"
  done
}

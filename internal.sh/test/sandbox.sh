# Keeps programs from running that a test did not expect. PATH then has the mocks, a folder of links to the programs that
# are allowed, and a folder with a stand-in for every other program, which refuses the call.

# The PATH that there was before each sandbox, the newest first.
_module::state _test_open_path
_test_open_folders=()

# test::_enter_sandbox PROGRAM...
# Runs in the suite's shell. The other functions here are clean.
test::_enter_sandbox() {
  _test_open_path=$PATH${_test_open_path:+:$_test_open_path}
  test::_assert test::_check_allowed "$@"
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
# Prints the new PATH.
test::_write_sandbox() {
  local _home _program _folder _path=''
  test::_find_open_folders
  _home=$(test::_tool mktemp -d "$_test_folder/sandbox.XXXXXX") && test::_write_stand_ins "${_test_open_folders[@]}" || return 1
  for _program; do
    for _folder in "${_test_open_folders[@]}"; do
      [[ -f $_folder/$_program && -x $_folder/$_program && ! -e $_home/${_program##*/} ]] || continue
      test::_tool ln -s -- "$_folder/$_program" "$_home" || return 1
    done
  done
  test::_allow_bash "$_home" "${_test_open_folders[@]}" || return 1
  for _folder in ${_test_mocks[@]+"${_test_mocks[@]}"}; do _path=$_folder/bin:$_path; done
  printf %s "$_path$_home$_test_result:$_test_folder/sandbox.stand-ins"
}

# test::_allow_bash HOME FOLDER...
# "#!/usr/bin/env bash" needs the first Bash on PATH, and a tool for which that is too old looks for another. So each
# gets a link in a folder of its own. Leaves those folders in _test_result, each after a colon.
test::_allow_bash() {
  local _home=$1 _folder _link _number=0 _path=''
  for _folder in "${@:2}"; do
    [[ -f $_folder/bash ]] || continue
    for _link in "$_home"-*/bash; do [[ ! $_link -ef $_folder/bash ]] || continue 2; done
    _number=$((_number + 1)) _path+=:$_home-$_number
    test::_tool mkdir "$_home-$_number" && test::_tool ln -s -- "$_folder/bash" "$_home-$_number" || return 1
  done
  _test_result=$_path
}

# test::_find_open_folders
# Fills _test_open_folders with those of _test_open_path that are no mock's and no sandbox's.
test::_find_open_folders() {
  local _folder _rest=$_test_open_path:
  _test_open_folders=()
  while [[ -n $_rest ]]; do
    _folder=${_rest%%:*} _rest=${_rest#*:}
    [[ $_folder == /* ]] || _folder=$PWD/$_folder
    case $_folder in "$_test_folder"/mock.* | "$_test_folder"/sandbox.*) ;; *) _test_open_folders+=("$_folder") ;; esac
  done
}

# test::_write_stand_ins FOLDER...
# All sandboxes of a suite share the stand-ins. Only a temporary folder, which may have gained a program, is read again.
test::_write_stand_ins() {
  local _home=$_test_folder/sandbox.stand-ins _folder _read _refuse _is_new=''
  if [[ ! -d $_home ]]; then
    test::_write_program "$_home.program" && : >>"$_home.folders" && test::_tool mkdir -p "$_home" || return 1
  fi
  test::_read_words "$_home.folders"
  printf -v _read ':%s:' ${_test_words[@]+"${_test_words[@]}"}
  test::_launch_line "$_home.program" test::_refuse_call 'the sandbox stopped a program that is neither mocked nor listed'
  _refuse="$_test_result \"\${0##*/}\" \"\$@\""
  for _folder; do
    [[ $_read != *":$_folder:"* ]] || continue
    test::_add_stand_ins "$_folder" "$_home" "$_refuse"
    _read+=":$_folder:" _is_new=1
    [[ $_folder == "$_test_folder"/* ]] || printf '%s\0' "$_folder" >>"$_home.folders"
  done
  [[ -z $_is_new ]] || test::_tool chmod -R u+x "$_home"
}

# test::_add_stand_ins FOLDER HOME REFUSAL
# Writes into HOME, for each program in FOLDER, a script that runs the line REFUSAL.
test::_add_stand_ins() {
  local _folder=$1 _home=$2 _refusal=$3 _file
  for _file in "$_folder"/*; do
    [[ -f $_file && $_file != */bash && ! -e $_home/${_file##*/} ]] || continue
    if [[ $_file == *.sh || $_file == *.bash ]]; then
      # "source NAME" looks on PATH too, and is to find the real file.
      test::_single_quote "$_file"
      printf '#!/bin/sh\ncase ${BASH_SOURCE-$0} in "$0") %s ;; *) . %s ;; esac\n' "$_refusal" "$_test_result" >"$_home/${_file##*/}"
    elif [[ -x $_file ]]; then
      printf '#!/bin/sh\n%s\n' "$_refusal" >"$_home/${_file##*/}"
    fi
  done
}

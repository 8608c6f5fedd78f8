# The part of a project's entry script that few runs need. The entry script declares and describes the state.

_module::part runtime/subshell _cli::subshell

# cli::call COMMAND... [ARGUMENT...]
# Runs the tool with another command line in a subshell, and returns its status.
cli::call() { _cli::subshell "${_cli_flags[0]}" cli::run "$@"; }

# cli::run COMMAND... [ARGUMENT...]
# The same in this shell, where the new values replace the old.
cli::run() {
  local _loaded=${_cli_handler[0]}
  unset -v OPTIONS_BASH_COMPLETE
  args::parse "$@"
  cli::_find_handler
  if [[ ${_cli_handler[0]} != "$_loaded" ]]; then
    local _cli_depth=${#BASH_SOURCE[@]} _cli_end=('') _cli_loading=${_cli_handler[0]}
    # shellcheck disable=SC2064 # The variable holds the trap's code.
    trap "$_cli_at_end" RETURN
    source "$cli_root/${_cli_handler[0]}"
    case $? in 0) ;; *) cli::_check_end "$?" ;; esac
    [[ ${_cli_end[0]} != *e* ]] || set -e
  fi
  args::run
}

# cli::_place SOURCE LINE FUNCTION
# See runtime/trace.sh.
cli::_place() {
  local _source=$1 _line=$2 _entry=${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]}
  case $_source in
    "$cli_lib"/* | "$cli_root"/generated/*) return 1 ;;
    "$_entry") return 1 ;;
    *) _trace_place=${_source#"$cli_root"/}:$_line ;;
  esac
}

# cli::_check_end STATUS
# Sourcing _cli_loading has given STATUS. In strict mode that ends the tool, unless it is only its last command's.
cli::_check_end() {
  local _status=$1 _file=$cli_root/${_cli_loading[0]}
  [[ ${_cli_end[0]} == *e* ]] || return 0
  ! "$BASH" -O extglob -n "$_file" 2>/dev/null || cli::_may_return "$_file" "$_status" || return 0
  [[ ${args_program_edition-} != 2 ]] || printf '%s: the end of %s: failed with status %s\n' "$args_program_name" "${_cli_loading[0]}" "$_status" >&2
  exit "$_status"
}

# cli::_may_return FILE STATUS
# Succeeds when the file has a "return" outside its functions that can give STATUS. Bash does not tell how a file ended.
# It does list a function in a fixed layout and without comments, so the file is read as the body of one.
cli::_may_return() (
  local _line _end='' _command='(^|\|\||&&) +(builtin |command )?return' _operand="(;|\$| [^0-9]| $2([^0-9]|\$)| [0-9]{3})"
  shopt -s extglob
  eval "_cli_file() { :"$'\n'"$(<"$1")"$'\n\n}' 2>/dev/null || return 0
  while IFS='' read -r _line; do
    if [[ -n $_end ]]; then
      [[ $_line != "$_end"* ]] || _end=''
    elif [[ $_line == ' '*'function '*' () ' ]]; then
      _end="${_line%%[! ]*}}"
    elif [[ $_line =~ $_command$_operand ]]; then
      return 0
    fi
  done < <(declare -f _cli_file)
  return 1
)

# cli::_note_missing COMMAND
# Says what to do when the command that failed was to source a module which is not vendored.
cli::_note_missing() {
  local _module=${1##*/}
  _module=${_module%%.sh*}.sh
  [[ ($1 == 'source '*cli_lib* || $1 == '. '*cli_lib*) && $_module != *[!a-z.-]* && ! -e $cli_lib/$_module ]] || return 0
  printf '%s: %s is not vendored yet. Run "options-bash generate".\n' "$args_program_name" "$_module" >&2
}

# cli::file PATH
# Prints a data file. _cli_data has a regular expression for each entry of the spec's "files".
cli::file() {
  local _path=${1-} _form
  _path=${_path#./}
  for _form in ${_cli_data[@]+"${_cli_data[@]}"}; do
    # shellcheck disable=SC2234 # The subshell keeps the caller's BASH_REMATCH.
    if [[ -f $cli_root/$_path ]] && ([[ $_path =~ $_form ]]); then
      command -p cat -- "$cli_root/$_path"
      return "$?"
    fi
  done
  printf '%s: cli::file: %q is not among the "files" of the spec\n' "$args_program_name" "${1-}" >&2
  return 1
}

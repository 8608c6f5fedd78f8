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
  [[ ${_cli_handler[0]} == "$_loaded" ]] || source "$cli_root/${_cli_handler[0]}"
  args::run
}

# cli::_place SOURCE LINE FUNCTION
# See runtime/trace.sh.
cli::_place() {
  local _source=$1 _line=$2 _entry=${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]}
  case $_source in
    "$cli_lib"/* | "$cli_root"/generated/*) return 1 ;;
    # A file whose last command fails makes the entry script's "source" fail.
    "$_entry") [[ -n ${_cli_loading[0]} ]] && _trace_place="the end of ${_cli_loading[0]}" ;;
    *) _trace_place=${_source#"$cli_root"/}:$_line ;;
  esac
}

# Tells a test runner which commands and options a project's tests have used. See test/coverage-spec.sh.

_module::load args/scopes

# Locals that the functions below share with their callers.
_module::state _cli_used

# cli::_note_uses
# An option is named by the command that declares it.
cli::_note_uses() {
  local _index _key _depth=0 _path='' _rest=${args_command:+$args_command }
  {
    printf '%s\n' "$args_command"
    for _index in "${!args_keys[@]}"; do
      while ((_depth < args_depth && _index >= args_first_keys[_depth + 1])); do
        _path+="${_rest%% *} " _rest=${_rest#* } _depth=$((_depth + 1))
      done
      _key=${args_keys[_index]}
      [[ $_key != -* || ${args_origins[$_key]-${args_options[$_key]+cli}} == default ]] ||
        [[ -z ${args_origins[$_key]-}${args_options[$_key]+set} ]] || printf '%s\n' "$_path$_key"
    done
  } >>"${_test_uses[1]}"
}

# cli::_list_unused FILE
cli::_list_unused() {
  local _cli_used
  _cli_used=$'\n'$(<"$1")$'\n'
  args::_visit_commands cli::_list_unused_in
}

# cli::_list_unused_in KEY...
cli::_list_unused_in() {
  local _key _line
  [[ -z $args_scope || -z ${args_attributes["$args_scope run"]-} ]] || set -- '' "$@"
  for _key; do
    _line=$args_scope${_key:+${args_scope:+ }$_key}
    case $_key in --help | --version | --completion | [!-]*) continue ;; esac
    [[ $_cli_used == *$'\n'"$_line"$'\n'* ]] || printf '%s\n' "$args_program_name $_line"
  done
}

# Runs a command that is a program of its own, as git does.

_module::load runtime/outside

# args::_run_external COMMAND [ARGUMENT...]
# An option that came before COMMAND reaches the program only through its env= variable.
args::_run_external() {
  local _command=$1 _key _variable _value IFS=' '
  shift
  [[ -z $args_helping ]] || set -- --help
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    [[ $_key == -* && -n ${args_options[$_key]+set}${args_origins[$_key]-} ]] || continue
    _variable=${args_attributes["$_key env"]-} _value=${args_options[$_key]-0}
    [[ -n ${args_option_has_arg[$_key]} ]] || _value=${_value:-1}
    if [[ -n $_variable ]]; then export "$_variable=$_value"; else args::_warn_not_passed "$_key" "$_command"; fi
  done
  exec -- "$args_program_external$_command" "$@"
}

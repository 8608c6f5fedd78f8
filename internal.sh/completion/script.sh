# Puts a script together. A script is a table of the definitions and a reader that
# follows the typed words through it. These functions share _shell, _program, _stem (how the script's function names
# start) and _script (its lines) with the table and the shells' parts.

_module::load completion/table

# args::option::completion
# Prints the script for the shell that --completion names, or for Bash, and exits.
args::option::completion() {
  local _key=${args_aliases["--completion"]-} _shell=''
  [[ -z $_key ]] || _shell=${args_options[$_key]-}
  args::completion::_compose "${_shell:-bash}" || args::fail "$args_result"
  # A reader that has seen enough, such as head, is no error.
  trap '' PIPE
  if [[ -p /dev/stdout ]]; then printf %s "$args_result" 2>/dev/null || :; else printf %s "$args_result" || exit; fi
  exit 0
}

# args::completion::generate [bash|zsh|fish]
args::completion::generate() {
  if ! args::completion::_compose "${1:-bash}"; then
    printf 'args::completion::generate: %s\n' "$args_result" >&2
    return 1
  fi
  printf %s "$args_result"
}

# args::completion::_compose SHELL
# Leaves the script in args_result, or fails and leaves the reason there.
args::completion::_compose() {
  local _shell=$1 _program=${args_program_name:-${0##*/}} _stem _script=() IFS=' '
  if [[ $_program == *[[:cntrl:]]* ]]; then
    printf -v args_result 'cannot complete %q: the name has a control character' "$_program"
    return 1
  elif [ "$_shell" = bash ]; then
    _module::load completion/bash
  elif [ "$_shell" = zsh ]; then
    _module::load completion/zsh
  elif [ "$_shell" = fish ]; then
    _module::load completion/fish
  else
    printf -v args_result 'no completion for the shell %q: expected bash, zsh or fish' "$_shell"
    return 1
  fi
  # What a define= function prints is no part of the script.
  "args::completion::_compose_$_shell" >&2
  printf -v args_result '%s\n' "${_script[@]}"
}

# args::completion::_name_functions PREFIX
# Sets _stem to PREFIX and the program's name, the same in every locale.
args::completion::_name_functions() {
  local LC_ALL=C
  _stem=$1${_program//[![:alnum:]]/_}
}

# args::completion::_add LINE...
# Adds lines of a template, in which @@ stands for _stem.
args::completion::_add() {
  local _line
  for _line; do _script+=("${_line//@@/$_stem}"); done
}

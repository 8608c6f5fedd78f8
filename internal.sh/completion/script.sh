# Puts a script together. A script is a table of the definitions, and a reader that follows the typed words through it.

# The script being written: its shell, how its function names start, what its table calls for, and its lines.
_module::state args_completion_shell args_completion_stem args_completion_features
args_completion_lines=()

_module::load runtime/print
_module::load runtime/words
_module::load completion/syntax
_module::load completion/table
_module::part completion/bash args::completion::_compose_bash
_module::part completion/zsh args::completion::_compose_zsh
_module::part completion/fish args::completion::_compose_fish

# args::option::completion
# Prints the script for the shell that --completion names, or for Bash, and exits.
args::option::completion() {
  local _key=${args_aliases["--completion"]-} _shell=''
  [[ -z $_key ]] || _shell=${args_options[$_key]-}
  args::completion::_compose "${_shell:-bash}" || args::fail "$args_result"
  args::_print_and_exit "$args_result"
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
# Leaves the script in args_result, or fails and leaves the reason there. What a define= function prints is no part of it.
args::completion::_compose() {
  local _shell=$1 _program=${args_program_name:-${0##*/}} IFS=' '
  args_completion_shell=$_shell args_completion_lines=() args_completion_features=''
  if [[ $_program == *[[:cntrl:]]* ]]; then
    printf -v args_result 'cannot complete %q: the name has a control character' "$_program"
    return 1
  elif [ "$_shell" = bash ]; then
    args::completion::_compose_bash "$_program" >&2
  elif [ "$_shell" = zsh ]; then
    args::completion::_compose_zsh "$_program" >&2
  elif [ "$_shell" = fish ]; then
    args::completion::_compose_fish "$_program" >&2
  else
    printf -v args_result 'no completion for the shell %q: expected bash, zsh or fish' "$_shell"
    return 1
  fi
  printf -v args_result '%s\n' "${args_completion_lines[@]}"
}

# args::completion::_name_functions PREFIX PROGRAM
# Sets args_completion_stem, to the same in every locale.
args::completion::_name_functions() {
  _module::is_bytewise || local LC_ALL=C
  args_completion_stem=$1${2//[![:alnum:]]/_}
}

# args::completion::_add TEMPLATE...
# Adds text in which @@ stands for the stem.
args::completion::_add() {
  _module::is_bytewise || local LC_ALL=C
  local _rest _text
  for _rest; do
    _text=''
    # Old releases of Bash replace in a long text very slowly.
    while [[ $_rest == *@@* ]]; do _text+=${_rest%%@@*}$args_completion_stem _rest=${_rest#*@@}; done
    args_completion_lines+=("$_text$_rest")
  done
}

# args::completion::_add_code TEMPLATE
# Adds it without comments and blank lines, and without what is between "#if FEATURE" and "#end" unless the table has that.
args::completion::_add_code() {
  local _line _is_wanted=1
  args::_split "$1" $'\n'
  for _line in "${args_words[@]}"; do
    case $_line in
      '#if '*) [[ $args_completion_features == *" ${_line#* }"* ]] || _is_wanted='' ;;
      '#end') _is_wanted=1 ;;
      *) [[ -z $_is_wanted || ${_line#"${_line%%[! ]*}"} == '# '* ]] || args::completion::_add "$_line" ;;
    esac
  done
}

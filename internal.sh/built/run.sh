# What a built tool does once it has parsed: hooks, preconditions, the handler, an external command, or an answer to Tab.

_module::load built/access
_module::load runtime/outside

# args::_keep_rest
# A long line mostly ends in files. They are kept at once, from the word just read, unless one has a dash before it.
args::_keep_rest() {
  local IFS=' '
  ((_args_total - _args_index > 100)) && [[ " ${_args_words[*]:_args_index}" != *' -'* ]] || return 1
  args_cleaned=("${_args_words[@]:_args_index-1}")
}

# args::_collect ID...
# Makes the positionals' values the handler's arguments, up to the first that has none. One with ... may have none.
args::_collect() {
  local _id IFS=' '
  _args_arguments=()
  for _id; do
    if args::_load "${_id%...}"; then _args_arguments+=("${args_values[@]}"); elif [[ $_id != *... ]]; then break; fi
  done
}

# args::_run HANDLER
args::_run() { if ((${#_args_arguments[@]})); then "$1" "${_args_arguments[@]}"; else "$1"; fi; }

# args::_before FUNCTION
# Not on the left of ||, which would turn strict mode off inside the function.
args::_before() {
  "$1"
  set -- "$?"
  (($1 == 0)) || exit "$1"
}

# args::_call_hooks FUNCTION...
args::_call_hooks() {
  local _hook
  for _hook; do "$_hook"; done
}

# args::_run_immediates
# Calls args::option::WORD, once, for each option that args::immediate has named and the user has given.
args::_run_immediates() {
  local _name _done=' '
  for _name in ${args_immediates[@]+"${args_immediates[@]}"}; do
    [[ $_name == -* && $_args_names == *" $_name "* ]] || continue
    args::has "$_name" || continue
    [[ $_done != *" $args_result "* ]] || continue
    declare -F -- "args::option::${_name##*-}" >/dev/null || continue
    _done+="$args_result "
    "args::option::${_name##*-}"
  done
}

# args::_matching_case COMMAND...
# Runs COMMAND without nocasematch, which the author's code may have turned on.
args::_matching_case() {
  shopt -q nocasematch || { "$@" && return 0; }
  shopt -u nocasematch
  "$@"
  shopt -s nocasematch
}

# args::_pass_on ID NAME flag|param [VARIABLE]
# An option that came before an external command reaches the program only through its variable.
args::_pass_on() {
  local _value=0
  args::_source_of "$1" || return 0
  if args::_load "$1"; then _value=${args_values[${#args_values[@]} - 1]}; fi
  [[ $3 == param ]] || _value=${_value:-1}
  if [[ -n ${4-} ]]; then export "$4=$_value"; else args::_warn_not_passed "$2" "${args_cleaned[0]}"; fi
}

# args::_run_external PREFIX
args::_run_external() {
  local _program=$1${args_cleaned[0]}
  set -- "${args_cleaned[@]}"
  shift
  [[ -z ${_args_helping-} ]] || set -- --help
  exec -- "$_program" "$@"
}

# args::_answer --options-bash-complete PREFIX [WORD...]
# A line that is still being typed has mistakes. The first one ends the reading.
args::_answer() {
  _cli_asked=("$OPTIONS_BASH_COMPLETE" "${2-}")
  unset -v OPTIONS_BASH_COMPLETE
  (($# >= 2)) || exit 0
  shift 2
  args_on_error=_args_call_back
  _args_walk "$@"
  _args_call_back
}

# args::_reach COMMAND
# Enters COMMAND, unless the words have.
args::_reach() {
  local _rest="$1 " _path='' _word
  while [[ -n $_rest ]]; do
    _word=${_rest%% *} _rest=${_rest#* }
    [[ "$args_command " == "${_path:+$_path }$_word "* ]] || { args_command=$_path && _args_enter "$_word"; }
    _path+=${_path:+ }$_word
  done
}

# Reads argv. What a well-formed command line does not need is in args-match.sh.

# args::parse ARGUMENT...
# Fills args_options, args_command and args_cleaned, or exits with a usage error.
args::parse() {
  local _hook
  [[ -z $args_invalid_name ]] || args::_report invalid_name "$args_invalid_name"
  [[ -z $args_scope ]] || args::_leave_to ''
  [[ -z ${OPTIONS_BASH_COMPLETE-} ]] || args::completion::_answer "$@"
  args_options=() args_origins=() args_spans=() args_repeats=() args_cleaned=() args_stray=''
  args::_read "$@"
  args_command=$args_scope
  ((${#args_options_hooks[@]} == 0)) || for _hook in "${args_options_hooks[@]}"; do "$_hook"; done
  args::_run_immediates
  [[ -z ${args_attributes["$args_scope commands"]-} ]] || args::_settle_command
  [[ -z ${args_attributes[" resolve"]-} ]] || args::_resolve
  ((${#args_parse_hooks[@]} == 0)) || for _hook in "${args_parse_hooks[@]}"; do "$_hook"; done
}

# args::_read ARGUMENT...
# The functions it calls share its state: the option that awaits a value (_pending), whether options have ended
# (_literal), the number of the positional that ends them (_passthrough, empty while a command may still come), and
# whether the word "help" was read (_helping).
args::_read() {
  local _word _pending='' _literal='' _passthrough='' _helping=''
  for _word; do
    if [[ -n $_pending ]]; then
      args::_store "$_pending" "$_word"
      _pending=''
    elif [[ -n $_literal || $_word != -?* ]] || ! args::_read_option "$_word"; then
      if [[ -z $_passthrough ]]; then
        ! args::_read_command "$_word" || continue
        _passthrough=${args_attributes["$args_positional_scope passthrough"]-0}
      fi
      args_cleaned+=("$_word")
      [[ $_passthrough == 0 ]] || ((${#args_cleaned[@]} != _passthrough)) || _literal=1
    fi
  done
  [[ -z $_pending ]] || args::_report missing_value "$_pending"
}

# args::_read_option WORD
# Reads a long option or a cluster of short ones. Fails when WORD is a negative number.
args::_read_option() {
  local _name=${1%%=*} _rest=${1#-}
  if [[ $1 == -- ]]; then
    _literal=1
  elif [[ $1 == --* ]]; then
    [[ -n ${args_aliases[$_name]-} ]] || args::_match "$1"
    if [[ $1 != *=* ]]; then
      args::_read_bare "$_name"
    elif [[ -n ${args_option_has_arg[${args_aliases[$_name]}]} ]]; then
      args::_store "$_name" "${1#*=}"
    else
      args::_report unexpected_value "$_name" "${1#*=}"
    fi
  else
    while [[ -n $_rest ]]; do
      _name=-${_rest:0:1} _rest=${_rest:1}
      [[ -n ${args_aliases[$_name]-} ]] || args::_match "$1" || return 1
      if [[ -n $_rest && -n ${args_option_has_arg[${args_aliases[$_name]}]} ]]; then
        args::_store "$_name" "$_rest"
        break
      fi
      args::_read_bare "$_name"
    done
  fi
  return 0
}

# args::_read_bare NAME
# Reads an option that has no value attached.
args::_read_bare() {
  local _key=${args_aliases[$1]}
  if [[ -n ${args_option_has_arg[$_key]} && -z ${args_option_arg_optional[$_key]} ]]; then
    _pending=$1
  else
    args::_store "$1" ''
  fi
}

# args::_store NAME VALUE
args::_store() {
  local _key=${args_aliases[$1]}
  if [[ -n ${args_attributes["$_key special"]-} ]]; then
    args::_store_special "$1" "$2"
  else
    args_options[$_key]=$2
  fi
}

# args::_read_command WORD
# Enters the command named WORD. Fails when WORD is a positional.
args::_read_command() {
  local _name=${args_scope:+$args_scope }$1
  [[ -n ${args_attributes["$args_scope commands"]-} ]] || return 1
  if [[ $1 == [!-]* && -n ${args_aliases[$_name]-} ]]; then
    args::_enter "${args_aliases[$_name]}"
  else
    args::_read_stray "$1"
  fi
}

# args::_enter KEY
# Makes a command of the current scope the scope, and defines what it holds. The mark is what args::_leave goes back to.
args::_enter() {
  local _define=${args_attributes["$1 define"]-} _mark=${#args_keys[@]},${#args_checked[@]},${#args_immediates[@]}
  args_attributes["$1 mark"]=$_mark,${#args_options_hooks[@]},${#args_parse_hooks[@]},$args_positional_scope
  args_scope=$1
  [[ -n $_define ]] || return 0
  declare -F -- "$_define" >/dev/null || args::_report missing_function "$1" define "$_define"
  local _defining=1
  "$_define"
  return 0
}

# args::_run_immediates
# The names after the dash are those that the script asked for, so they are immediate even if marked ordinary.
args::_run_immediates() {
  local _name _key _done=' ' _asked=''
  for _name in -h --help -v --version --bash-completion --completion - "${args_immediates[@]-}"; do
    [[ $_name != - ]] || _asked=1
    _key=${args_aliases[${_name:--}]-}
    [[ -z $_key || -z ${args_options[$_key]+set} ]] || args::_run_immediate "$_name" "$_key"
  done
}

# args::_run_immediate NAME KEY
# Calls the function of an option that was given, unless it has run under another name (it is in _done).
args::_run_immediate() {
  local _function=args::option::${1##*-}
  [[ -n $_asked || -z ${args_attributes["$1 ordinary"]-} ]] || return 0
  [[ $_done == "${_done#* "$2" }" ]] && declare -F -- "$_function" >/dev/null || return 0
  _done+="$2 "
  "$_function"
}

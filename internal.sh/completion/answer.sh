# Answers a completion script that asks for the candidates of a complete=FN value. The call is
#
#   OPTIONS_BASH_COMPLETE=ID TOOL --options-bash-complete PREFIX WORD... 7>&1 >/dev/null 2>&1
#
# ID names the value (see args-completion-table.sh), and the WORDs are those before the cursor. If a wrapper drops the
# variable, the first argument makes the call a usage error and not a real run. Candidates go to descriptor 7, apart from
# whatever else the script prints.

# args::completion::_answer --options-bash-complete PREFIX [WORD...]
args::completion::_answer() {
  local _completion_id=$OPTIONS_BASH_COMPLETE _completion_prefix=${2-}
  unset -v OPTIONS_BASH_COMPLETE
  # A tool that the asked one runs before it parses has inherited the variable, and is not being asked.
  [[ ${1-} == --options-bash-complete && $# -ge 2 ]] || return 0
  shift 2
  args_options=() args_origins=() args_spans=() args_repeats=() args_cleaned=()
  # A line that is still being typed has mistakes. The first one ends the reading.
  args::_report() { args::completion::_call_back; }
  args::_read "$@"
  args::completion::_call_back
}

# args::completion::_call_back
# Calls the function of the value that was asked for, and exits.
args::completion::_call_back() {
  local _key _function
  _module::load args/errors
  args::completion::_reach "$_completion_id" || exit 0
  _function=${args_attributes["$_key complete"]-}
  [[ -n $_function ]] || exit 0
  declare -F -- "$_function" >/dev/null || args::_report missing_function "${args_names[$_key]}" complete "$_function"
  args_command=$args_scope
  args::completion::_assume_values
  "$_function" "$_completion_prefix" >&7 7>&- || :
  exit 0
}

# args::completion::_reach ID
# Enters the commands that lead to a value, unless the words have, and sets _key. Fails when a command is gone.
args::completion::_reach() {
  local _rest=${1#top,} _path='' _entered="$args_scope "
  while [[ $_rest == *,* ]]; do
    _path+=${_rest%%,*} _rest=${_rest#*,}
    if [[ ${_entered#"$_path "} == "$_entered" ]]; then
      [[ $_path == *' '* ]] && _key=${_path% *} || _key=''
      args::_leave_to "$_key"
      [[ $_path == [!-]* && ${args_aliases[$_path]-} == "$_path" ]] || return 1
      args::_enter "$_path"
    fi
    _path+=' '
  done
  _key=$_rest
  [[ $_key == -* ]] || _key=${_path:- }$_key
}

# args::completion::_assume_values
# Gives each param that was not typed the value of its variable or its default, unchecked.
args::completion::_assume_values() {
  local _key _variable IFS=' '
  for _key in ${args_checked[@]+"${args_checked[@]}"}; do
    [[ $_key == -* && -n ${args_option_has_arg[$_key]} && -z ${args_options[$_key]+set} ]] || continue
    _variable=${args_attributes["$_key env"]-}
    if [[ -n $_variable && -n ${!_variable-} ]]; then
      args_options[$_key]=${!_variable} args_origins[$_key]=env
    elif [[ -n ${args_attributes["$_key default"]+set} ]]; then
      args_options[$_key]=${args_attributes["$_key default"]} args_origins[$_key]=default
    fi
  done
}

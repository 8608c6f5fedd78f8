# Answers a completion script that asks for the candidates of a value with complete= or choices_from=. The call is
#
#   OPTIONS_BASH_COMPLETE=ID TOOL --options-bash-complete PREFIX WORD... 7>&1 >/dev/null 2>&1
#
# ID names the value (see completion/table.sh), and the WORDs are those before the cursor. If a wrapper drops the
# variable, the first argument makes the call a usage error and not a real run. Candidates go to descriptor 7, apart from
# whatever else the script prints.

_module::load args/commands
_module::load args/scopes

_module::state args_completion_id args_completion_prefix # what is being asked

# args::completion::_answer --options-bash-complete PREFIX [WORD...]
args::completion::_answer() {
  local _word
  args_completion_id=$OPTIONS_BASH_COMPLETE args_completion_prefix=${2-}
  unset -v OPTIONS_BASH_COMPLETE
  (($# >= 2)) || return 0
  shift 2
  # A line that is still being typed has mistakes. The first one ends the reading.
  args_on_error=args::completion::_call_back
  for _word; do args::_read_word "$_word"; done
  args::completion::_call_back
}

# args::completion::_call_back
# Calls the function of the value that was asked for, and exits. It sees the values that a handler would, but unchecked.
args::completion::_call_back() {
  local _key _attribute=complete _function
  args_on_error=:
  args::completion::_reach "$args_completion_id" || exit 0
  _key=$args_result
  [[ -n ${args_attributes["$_key complete"]-} ]] || _attribute=choices_from
  _function=${args_attributes["$_key $_attribute"]-}
  [[ -n $_function ]] || exit 0
  declare -F -- "$_function" >/dev/null || args::_report missing_function "${args_names[$_key]}" "$_attribute" "$_function"
  args_command=$args_scope
  args::_resolve
  if [[ $_attribute == complete ]]; then set -- "$args_completion_prefix"; else set --; fi
  "$_function" "$@" >&7 7>&- || :
  exit 0
}

# args::completion::_reach ID
# Enters the commands that lead to a value, unless the words have, and leaves its key in args_result. Fails when a command
# is gone.
args::completion::_reach() {
  local _rest=${1#top,} _path='' _depth=0
  while [[ $_rest == *,* ]]; do
    _path+=${_path:+ }${_rest%%,*} _rest=${_rest#*,}
    if [[ "$args_scope " != "$_path "* ]]; then
      args::_leave_to "$_depth"
      [[ $_path == [!-]* && ${args_aliases[$_path]-} == "$_path" ]] || return 1
      args::_enter "$_path"
      ((${#args_handovers[@]} == 0)) || args::_hand_over
    fi
    _depth=$((_depth + 1))
  done
  if [[ $_rest == -* ]]; then args::_key_below "$_rest" "$_depth"; else args_result="$_path $_rest"; fi
}

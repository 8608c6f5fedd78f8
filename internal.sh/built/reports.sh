# Gathers what a built tool's messages need from its tables, as args/reports.sh does for the interpreter.

_module::load runtime/messages

# args::_visible_options [ROWS]
# Leaves in args_result, one a line, the names in _args_names that are not hidden, and in args_words all its rows.
args::_visible_options() {
  local _row
  args_result=''
  args::_split "${1-$_args_names}" ,
  for _row in "${args_words[@]-}"; do
    [[ $_row == *-* && $_row != *' hidden' ]] || continue
    _row=-${_row#*-} _row=${_row% *}
    args_result+=${_row// /$'\n'}$'\n'
  done
}

# args::_report_unknown_option NAME
args::_report_unknown_option() {
  local _owners=''
  _args_list_names "$args_command"
  args::_visible_options
  args::_suggest_option "$_args_word" "$args_result"
  args::_find_owners "$1" # only with commands
  args::_fail_unknown_option "$1" "$args_suggestion" "$_owners"
}

# args::_find_owners NAME
# Adds to _owners the commands that have the option, unless it looks like a typo and no command could follow. A word such
# as -verbose is a long name with one dash, and no use of another command's -v.
args::_find_owners() {
  local _owner
  _args_list_commands "${_args_origin-$args_command}"
  [[ -z $args_suggestion || (-n ${_args_commands+set} && -z ${_args_first+set} && $_args_word != -[!-]?*) ]] || return 0
  for _owner in ${_args_owners[@]+"${_args_owners[@]}"}; do
    _args_list_names "$_owner"
    args::_visible_options "${_args_names##*|}"
    ! args::_is_listed "$1" "$args_result" || _owners+=$_owner$'\n'
  done
}

# args::_is_listed WORD LINES
args::_is_listed() { [[ $1 != *$'\n'* && $'\n'$2 == *$'\n'"$1"$'\n'* ]]; }

# args::_visible_commands COMMAND [primary]
# Leaves in args_result, one a line, the names of its commands, with or without their aliases.
args::_visible_commands() {
  local _names
  _args_list_commands "$1"
  args_result=''
  ((${#_args_commands[@]} == 0)) || for _names in "${_args_commands[@]}"; do
    [[ -z ${2-} ]] || _names=${_names%% *}
    args_result+=${_names// /$'\n'}$'\n'
  done
}

# args::_report_unknown_command WORD
args::_report_unknown_command() {
  local _word=$1 _owner
  args::_visible_commands "$args_command"
  args::_suggest "$_word" "$args_result"
  for _owner in ${_args_owners[@]+"${_args_owners[@]}"}; do
    [[ -z $args_suggestion ]] || break
    args::_visible_commands "$_owner"
    ! args::_is_listed "$_word" "$args_result" || args_suggestion="$_owner $_word"
  done
  args::_visible_commands "$args_command" primary
  args::_fail_unknown_command "$_word" "$args_suggestion" "$args_result"
}

# args::_report_no_command
args::_report_no_command() {
  args::_visible_commands "$args_command" primary
  args::_fail_no_command "$args_command" "$args_result"
}

# args::_suggest_command WORD
# As args::_suggest, for a positional that stood where a command could, and so may be a misspelled one.
args::_suggest_command() {
  args_suggestion=''
  [[ -n ${_args_parent+set} && -z $_args_no_command && $1 == "${args_cleaned[0]-}" ]] || return 0
  args::_visible_commands "$_args_parent"
  args::_suggest "$1" "$args_result"
}

# args::_report_extra LIMIT [secret]
args::_report_extra() {
  args_suggestion=''
  [[ -n ${2-} ]] || args::_suggest_command "${args_cleaned[0]}" # only with fallbacks
  args::_fail_extra_positional "${args_cleaned[$1]}" "$1" "$args_suggestion" "${2-}"
}

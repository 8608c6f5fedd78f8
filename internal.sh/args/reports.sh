# Gathers from the definitions what a message needs. The wording is the runtime's: see runtime/messages.sh. What an author
# is told is in args/faults.sh.

_module::load runtime/messages
_module::load runtime/suggest
_module::load args/immediate
_module::load args/scopes
_module::load args/values
_module::load args/faults

# args::_report ID DETAIL...
# Calls args::_report_ID, so that the code on a normal path needs one way into this part.
args::_report() {
  local IFS=' ' _reporter=args::_report_$1
  shift
  "$_reporter" "$@"
}

# args::try_help
# Prints the line that points to the current command's help, or else to the program's URL.
args::try_help() {
  local _command=$args_scope _name
  # A command of args::option has no help of its own.
  [[ -z $_command || ${args_kinds[$_command]} == command ]] || _command=''
  for _name in --help -h ''; do
    [[ -n $_name ]] && args::_is_immediate "$_name" && break
  done
  args::_point_to_help "$_command" "$_name"
}

# args::_report_unknown_option NAME WORD DEPTH
# DEPTH is that of the command which was named last. Other commands are searched for the option, unless it looks like a
# slip and no command could follow.
args::_report_unknown_option() {
  local _name=$1 _word=$2 _depth=$3 _suggestion
  args::_visible_names option
  args::_suggest_option "$_word" "$args_result"
  _suggestion=$args_suggestion args_result=''
  if [[ -z $_suggestion || (-n ${args_command_kinds[_depth]} && ${#args_cleaned[@]} == 0) ]]; then
    # A word such as -verbose is a long name with one dash, and no use of another command's -v.
    [[ $_word != -[!-]?* || -z $_suggestion ]] && args::_find_owners "$_name"
  fi
  args::_fail_unknown_option "$_name" "$_suggestion" "$args_result"
}

# args::_report_unknown_command WORD
args::_report_unknown_command() {
  local _word=$1 _suggestion
  args::_visible_names command
  args::_suggest "$_word" "$args_result"
  _suggestion=$args_suggestion
  if [[ -z $_suggestion && $_word == [!-]* ]]; then
    args::_find_owners "$_word"
    _suggestion=${args_result%%$'\n'*}
    [[ -z $args_result ]] || _suggestion+=" $_word"
  fi
  args::_visible_names primary
  args::_fail_unknown_command "$_word" "$_suggestion" "$args_result"
}

# args::_report_no_command
args::_report_no_command() {
  args::_visible_names primary
  args::_fail_no_command "$args_scope" "$args_result"
}

# args::_report_missing_value NAME
args::_report_missing_value() {
  local _name=$1 _key=${args_aliases[$1]}
  args::_fail_missing_value "$_name" "${args_option_has_arg[$_key]}" "${args_attributes["$_key choice"]-}"
}

# args::_report_missing_required KEY CHOICES
args::_report_missing_required() {
  args::_name_of "$1"
  args::_fail_missing_required "$args_result" "${args_attributes["$1 env"]-}" "$2"
}

# args::_report_extra_positional INDEX
args::_report_extra_positional() {
  local _index=$1 _rest=${args_positionals[args_depth]} _secret=''
  while [[ -n $_rest ]]; do
    _secret+=${args_attributes["${args_positional_prefixes[args_depth]}${_rest%% *}> secret"]-} _rest=${_rest#* }
  done
  args::_suggest_command "${args_cleaned[0]}"
  [[ -z $_secret ]] || args_suggestion=''
  args::_fail_extra_positional "${args_cleaned[_index]}" "$_index" "$args_suggestion" "$_secret"
}

# args::_report_invalid_value KEY VALUE PLACE PROBLEM CHOICES
args::_report_invalid_value() {
  local _key=$1 _value=$2 _place=$3 _problem=$4 _choices=$5 _allowed
  args_suggestion=''
  [[ $_problem != choice ]] || args::_suggest "$_value" "$_choices"
  [[ -n $args_suggestion || ${args_kinds[$_key]} != positional ]] || args::_suggest_command "$_value"
  args::_allowed_for "$_key" "$_problem" "$_choices"
  _allowed=$args_result
  args::_name_of "$_key"
  args::_fail_invalid_value "$args_result" "$_value" "$_place" "$_problem" "$_allowed" "$args_suggestion" \
    "${args_attributes["$_key secret"]-}"
}

# args::_report_deprecated KEY
args::_report_deprecated() { args::_warn_deprecated "$1" "${args_attributes["$1 deprecated"]# }"; }

# These need nothing of the definitions.
args::_report_ambiguous_option() { args::_fail_ambiguous_option "$@"; }
args::_report_unexpected_value() { args::_fail_unexpected_value "$@"; }
args::_report_conflict() { args::_fail_conflict "$@"; }
args::_report_needs() { args::_fail_needs "$@"; }
args::_report_shadowed() { args::_warn_shadowed "$@"; }

# args::_allowed_for KEY PROBLEM CHOICES
args::_allowed_for() {
  args::_allowed "$2" "${args_attributes["$1 type"]-}" "${args_attributes["$1 min"]-}" "${args_attributes["$1 max"]-}" "$3" \
    "${args_attributes["$1 pattern"]-}" "${args_attributes["$1 hint"]-}"
}

# args::_suggest_command WORD
# As args::_suggest, for a positional that stood where a command could, and so may be a misspelled one.
args::_suggest_command() {
  args_suggestion=''
  [[ -n ${args_stray_depth#none} && $1 == "${args_cleaned[0]-}" ]] || return 0
  args::_visible_names command "$args_stray_depth"
  args::_suggest "$1" "$args_result"
}

# args::_visible_names option|command|primary [DEPTH]
# Leaves in args_result, one a line: the options in force, or the commands from DEPTH on, with or without their aliases.
args::_visible_names() {
  local _wanted=$1 _first=${args_first_keys[${2-$args_depth}]} _key _names _list=''
  [[ $_wanted != option ]] || _first=0
  ((_first == ${#args_keys[@]})) || for _key in "${args_keys[@]:_first}"; do
    [[ -z ${args_attributes["$_key hidden"]-} ]] || continue
    case $_wanted:${args_kinds[$_key]} in
      option:option | option:flag | option:param) _names="${args_names[$_key]}${args_negations[$_key]:+ ${args_negations[$_key]}}" ;;
      command:command | command:plain) _names=${args_names[$_key]} ;;
      primary:command | primary:plain) _names=${args_names[$_key]%% *} ;;
      *) continue ;;
    esac
    _list+=${_names// /$'\n'}$'\n'
  done
  args_result=$_list
}

# args::_find_owners NAME
# Leaves in args_result, one a line, the commands that declare the option or subcommand NAME, if it and they are visible.
args::_find_owners() {
  args_sought=$1 args_owners=''
  [[ -n $args_on_error || ${args_command_kinds[0]} != command ]] || args::_walk args::_note_owner >/dev/null
  args_result=$args_owners
}

# The name that args::_find_owners looks for, and the commands that it has found.
_module::state args_sought args_owners

# args::_note_owner KEY...
args::_note_owner() {
  local _path=$args_scope _owned _key
  [[ $args_sought == -* ]] && _owned=${args_aliases[$args_sought]-} || _owned=${args_aliases["$args_scope $args_sought"]-}
  [[ -n $_path && -n $_owned && -z ${args_attributes["$_owned hidden"]-} ]] || return 0
  while [[ -z ${args_attributes["$_path hidden"]-} && $_path == *' '* ]]; do _path=${_path% *}; done
  [[ -z ${args_attributes["$_path hidden"]-} ]] || return 0
  for _key; do
    [ "$_key" != "$_owned" ] || args_owners+=$args_scope$'\n'
  done
}

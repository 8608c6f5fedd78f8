# Gathers from the definitions what a message needs. The wording is the runtime's: see runtime/messages.sh. What an author
# is told is in args/faults.sh.

_module::load runtime/messages
_module::load args/table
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
# typo and no command could follow.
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

# args::_report_missing_value NAME [NEXT_WORD]
args::_report_missing_value() {
  local _name=$1 _key=${args_aliases[$1]}
  shift
  args::_join "${args_attributes["$_key choice"]-}"
  args::_fail_missing_value "$_name" "${args_result:-<${args_option_has_arg[$_key]}>}" "$@"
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
  local _key=$1 _value=$2 _place=$3 _problem=$4 _choices=$5 _name
  args_suggestion=''
  [[ ${args_kinds[$_key]} != positional ]] || args::_suggest_command "$_value"
  args::_name_of "$_key" && _name=$args_result
  if [[ $_problem == choice ]]; then
    args::_fail_choice "$_name" "$_value" "$_place" "$_choices" "$args_suggestion"
    return "$?"
  fi
  [[ $_problem != file || -z ${args_attributes["$_key stdin"]-} ]] || _problem=stdin
  args::_expected "$_key" "$_problem"
  args::_fail_invalid_value "$_name" "$_value" "$_place" "$_problem" "$args_result" "$args_suggestion" \
    "${args_attributes["$_key secret"]-}"
}

# args::_report_source KEY PLACE
args::_report_source() { args::_name_of "$1" && args::_fail_source "$args_result" "$2" "${args_attributes["$1 from"]}"; }

# args::_report_tilde KEY
args::_report_tilde() { args::_name_of "$1" && args::_warn_tilde "$args_result"; }

# args::_report_deprecated KEY
args::_report_deprecated() { args::_warn_deprecated "$1" "${args_attributes["$1 deprecated"]# }"; }

# These need nothing of the definitions.
args::_report_ambiguous_option() { args::_fail_ambiguous_option "$@"; }
args::_report_unexpected_value() { args::_fail_unexpected_value "$@"; }
args::_report_conflict() { args::_fail_conflict "$@"; }
args::_report_one_of() { args::_fail_one_of "$@"; }
args::_report_switch() { args::_fail_switch "$@"; }
args::_report_needs() { args::_fail_needs "$@"; }
args::_report_shadowed() { args::_warn_shadowed "$@"; }

# args::_expected KEY PROBLEM
# Leaves in args_result what a value that had PROBLEM should have been.
args::_expected() {
  local _key=$1 _min=${args_attributes["$1 min"]-} _max=${args_attributes["$1 max"]-}
  case $2 in
    validate) args_result='' ;;
    pattern) args_result=${args_attributes["$_key hint"]-"a match of ${args_attributes["$_key pattern"]}"} ;;
    choice) args::_join "${args_attributes["$_key choice"]}" && args_result="one of $args_result" ;;
    *)
      args::_about_type "${args_attributes["$_key type"]}"
      case ${_min:+min}:${_max:+max} in
        min:max) args_result="${args_words[1]} from $_min to $_max" ;;
        :) args_result=${args_words[1]}${args_words[2]:+ such as ${args_words[2]}} ;;
        *) args_result=${args_words[1]}${_min:+ of at least $_min}${_max:+ of at most $_max} ;;
      esac
      [[ $2 != stdin ]] || args_result+=', or - for standard input'
      ;;
  esac
}

# args::_suggest_command WORD
# As args::_suggest, for a positional that stood where a command could, and so may be a misspelled one.
args::_suggest_command() {
  args_suggestion=''
  [[ -n ${args_non_command_depth#none} && $1 == "${args_cleaned[0]-}" ]] || return 0
  args::_visible_names command "$args_non_command_depth"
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
  [[ -n $args_on_error || ${args_command_kinds[0]} != command ]] || args::_visit_commands args::_note_owner >/dev/null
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

# What a tool tells its user about a command line it cannot accept.
# Each args::_report_ID passes its ID and details to args::error::message; wiki/args-errors.md lists them.

# args::_report_unknown_option NAME WORD
args::_report_unknown_option() {
  local _name=$1 _word=${2%%=*} _hint=''
  args::_offer_to unknown_option "$_name"
  args::_visible_names option
  # A cluster may be a long name with one dash.
  [[ $_word == --* ]] || _word=-$_word
  args_suggestion=''
  ((${#_word} < 4)) || { args::_suggest "$_word" "$args_result" && _hint=$args_result; }
  args::_quote "$_name"
  args::_fail_option unknown_option "unknown option $args_result.$_hint" "$_name" "$args_suggestion"
}

# args::_report_ambiguous_option NAME MATCH...
args::_report_ambiguous_option() {
  local _name=$1 _matches
  shift
  printf -v _matches '%s, ' "$@"
  args::_quote "$_name"
  args::_fail_option ambiguous_option "option $args_result is ambiguous: it could be ${_matches%, }." "$_name" "${_matches%, }"
}

# args::_report_missing_value NAME
args::_report_missing_value() {
  local _name=$1 _key=${args_aliases[$1]} _text
  _text="<${args_option_has_arg[$_key]}>"
  args::_join "${args_attributes["$_key choice"]-}"
  args::_fail_option missing_value "option '$_name' needs a value: ${args_result:-$_text}." "$_name" "$args_result"
}

# args::_report_unexpected_value NAME VALUE
args::_report_unexpected_value() {
  args::_quote "$2"
  args::_fail_option unexpected_value "option '$1' takes no value, but got $args_result." "$1" "$2"
}

# args::_report_unknown_command WORD
args::_report_unknown_command() {
  local _word=$1 _names _hint
  args::_offer_to unknown_command "$_word"
  args::_visible_names command
  args::_suggest "$_word" "$args_result"
  _hint=$args_result
  args::_visible_names primary
  args::_join "$args_result"
  _names=$args_result
  args::_quote "$_word"
  args::_fail unknown_command "unknown command $args_result.${_hint:- Expected one of: $_names.}" "$_word" "$args_suggestion" "$_names"
}

# args::_report_no_command
args::_report_no_command() {
  args::_offer_to no_command
  args::_visible_names primary
  args::_join "$args_result"
  args::_fail no_command "a command is required${args_scope:+ after \"$args_scope\"}: $args_result." "$args_result"
}

# args::_report_missing_required KEY
args::_report_missing_required() {
  local _key=$1 _variable=${args_attributes["$1 env"]-} _label _noun=argument
  [[ $_key != -* ]] || _noun=option
  args::_label "$_key"
  _label=$args_result
  args::_join "${args_attributes["$_key choice"]-}"
  args::_fail missing_required "missing required $_noun $_label${_variable:+ (or set $_variable)}${args_result:+: one of $args_result}." \
    "${args_names[$_key]%% *}" "$_variable"
}

# args::_report_extra_positional WORD LIMIT
args::_report_extra_positional() {
  local _hint
  args::_suggest_command "${args_cleaned[0]}"
  _hint=$args_result
  args::_quote "$1"
  args::_fail extra_positional "unexpected argument $args_result: expected at most $2.$_hint" "$1" "$2"
}

# args::_report_invalid_value KEY VALUE PLACE PROBLEM
args::_report_invalid_value() {
  local _key=$1 _value=$2 _place=$3 _problem=$4 _text _allowed _hint=''
  args::_quote "$_value"
  _text="invalid value $args_result for"
  args::_label "$_key" "$_place"
  _text+=" $args_result"
  args::_allowed "$_key" "$_problem"
  _allowed=$args_result args_suggestion=''
  [[ $_problem != choice ]] || { args::_suggest "$_value" "${args_attributes["$_key choice"]}" && _hint=$args_result; }
  [[ -n $_hint || $_key == -* ]] || { args::_suggest_command "$_value" && _hint=$args_result; }
  args::_fail invalid_value "$_text${_allowed:+: expected $_allowed}.$_hint" \
    "${args_names[$_key]%% *}" "$_value" "$_place" "$_problem" "$_allowed" "$args_suggestion"
}

# args::_report_conflict KEY OTHER PLACE OTHER_PLACE
args::_report_conflict() {
  local _first
  args::_label "$1" "$3"
  _first=$args_result
  args::_label "$2" "$4"
  args::_fail conflict "$_first cannot be used with $args_result." "$@"
}

# args::_report_needs KEY OTHER PLACE
args::_report_needs() {
  args::_label "$1" "$3"
  args::_fail needs "$args_result needs '$2'." "$@"
}

# args::_report_deprecated KEY
args::_report_deprecated() {
  local _advice=${args_attributes["$1 deprecated"]# }
  args::_say deprecated "${args_program_name:-${0##*/}}: warning: '$1' is deprecated${_advice:+: $_advice}" "$1" "$_advice" >&2
}

# args::_report_config_file FILE PROBLEM
args::_report_config_file() {
  local _text
  case $2 in
    missing) _text='does not exist' ;;
    not_file) _text='is not a file' ;;
    unreadable) _text='cannot be read: permission denied' ;;
    utf16) _text='is UTF-16 or binary. Save it as UTF-8' ;;
  esac
  args::_quote "$1"
  args::_fail config_file "config file $args_result $_text." "$@"
}

# args::_report_config_line PLACE PROBLEM
args::_report_config_line() {
  local _text
  case $2 in
    syntax) _text="expected 'name = value'" ;;
    quote) _text='the value has no closing quote, or text after it' ;;
    cr) _text='a line ends with CR alone. Save the file with LF or CRLF line ends' ;;
    long) _text='the line is longer than 64 KiB' ;;
  esac
  args::_place "$1"
  args::_fail config_line "$args_result: $_text." "$@"
}

# args::_report_config_key PLACE NAME KNOWN_NAMES
args::_report_config_key() {
  local _text _hint
  args::_suggest "${2//_/-}" "$3"
  _hint=$args_result
  args::_place "$1"
  _text="$args_result: unknown key"
  args::_quote "$2"
  args::_fail config_key "$_text $args_result.$_hint" "$1" "$2" "$args_suggestion"
}

# args::_suggest_command WORD
# As args::_suggest, for a positional that stood where a command could, and so may be a misspelled one.
args::_suggest_command() {
  args_result=''
  [[ -n $args_stray && $1 == "$args_stray" ]] || return 0
  args_scope=$args_stray_scope args::_visible_names command
  args::_suggest "$1" "$args_result"
}

# args::_fail_option ID TEXT DETAIL...
args::_fail_option() {
  args::_offer_to getopt "$2"
  args::_fail "$@"
}

# args::_label KEY [PLACE]
# Leaves in args_result how a message names an option or positional, and the source of its value.
args::_label() {
  local _label="'$1'"
  [[ $1 == -* ]] || _label="<${args_names[$1]}>"
  args::_place "${2-}"
  [[ $args_result != default ]] || args_result='its default'
  args_result=$_label${args_result:+ (from $args_result)}
}

# args::_place PLACE
# A file's name is quoted only when it holds a control character.
args::_place() {
  args_result=$1
  [[ $1 != *[[:cntrl:]]* ]] || args::_quote "$1"
}

# args::_allowed KEY PROBLEM
# Leaves in args_result what a value that had PROBLEM should have been.
args::_allowed() {
  local _min=${args_attributes["$1 min"]-} _max=${args_attributes["$1 max"]-}
  case $2 in
    int | number | range | overflow)
      if [[ ${args_attributes["$1 type"]} == int ]]; then args_result='an integer'; else args_result='a number'; fi
      if [[ -n $_min && -n $_max ]]; then
        args_result+=" from $_min to $_max"
      else
        args_result+=${_min:+ of at least $_min}${_max:+ of at most $_max}
        [[ $2 != overflow ]] || args_result+=' that fits in 64 bits'
      fi
      ;;
    file) args_result='a file that exists' ;;
    dir) args_result='a folder that exists' ;;
    path) args_result='a path' ;;
    pattern) args_result="a match of ${args_attributes["$1 pattern"]}" ;;
    choice) args::_join "${args_attributes["$1 choice"]}" && args_result="one of $args_result" ;;
    boolean) args_result='1 or 0, true or false, yes or no, on or off' ;;
    count) args_result='a count, true or false' ;;
    *) args_result='' ;;
  esac
}

# args::_visible_names option|command|primary
# Leaves in args_result, one a line: the long options in force, or the current scope's commands, with or without aliases.
args::_visible_names() {
  local _key _names _list='' _mark=0
  [[ $1 == option ]] || _mark=${args_attributes["$args_scope mark"]-0}
  for _key in ${args_keys[@]+"${args_keys[@]:${_mark%%,*}}"}; do
    [[ -n $_key && $_key != *\> && -z ${args_attributes["$_key hidden"]-} ]] || continue
    _names=${args_names[$_key]}
    case $1:$_key in
      option:-*) _names+=${args_attributes["$_key negations"]+ ${args_attributes["$_key negations"]}} ;;
      option:* | *:-*) continue ;;
      primary:*) _names=${_names%% *} ;;
    esac
    _list+=${_names// /$'\n'}$'\n'
  done
  args_result=$_list
}

# args::_join LINES
# Leaves the first 20 lines in args_result, separated by commas.
args::_join() {
  local _rest=$1 _item _count=0
  args_result=''
  while [[ -n $_rest ]] && ((_count++ < 20)); do
    _item=${_rest%%$'\n'*} _rest=${_rest#*$'\n'}
    args_result+=${_item:-"''"}', '
  done
  args_result=${args_result%, }${_rest:+, ...}
}

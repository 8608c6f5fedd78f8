# Writes the definitions as a function that sets variables for an ID.
#
# An ID is a path joined by commas, which no name holds: top, top,db, top,db,--steps and top,db,<file>.
# The ID of a scope gives:
#   _options        "NAME flag|param|optional ID", and " hidden" after it, for each name
#   _commands       "NAME ID" for each name
#   _option_menu, _command_menu   the names to offer, with descriptions in the shell's own form
#   _declared       "one|repeat|passthrough ID" for each positional
#   _default        the ID of the default command
#   _needs          1 when a command must come next
#   _program, _help at the top: the tool's name, and the menu entry of the word "help" if the tool takes it
# The ID of a value gives _kind: words (they are in _words), dir or call. A value with no entry is a file.
#
# How these are spelled is up to _quote_SYNTAX, _statement_SYNTAX, _branch_SYNTAX and _describe_SHELL.

# args::completion::_add_scope KEY...
# Visits a scope for args::_walk.
args::completion::_add_scope() {
  local _id=top${args_scope:+,${args_scope// /,}} _key _body=()
  local _options='' _option_menu='' _commands='' _command_menu='' _declared=''
  for _key; do
    case ${args_kinds[$_key]} in
      option | flag | param) args::completion::_add_option "$_key" ;;
      positional) args::completion::_add_positional "$_key" ;;
      command | plain) args::completion::_add_command "$_key" ;;
    esac
  done
  for _key in _options _option_menu _commands _command_menu _declared; do
    [[ -z ${!_key} ]] || "args::completion::_statement_$_syntax" "$_key" += "${!_key# }"
  done
  [[ -n $args_scope ]] || args::completion::_set _program "$_program"
  [[ -z $_commands ]] || args::completion::_add_command_rules
  ((${#_body[@]} == 0)) || "args::completion::_branch_$_syntax" "$_id" "${_body[@]}"
}

# args::completion::_add_option KEY
args::completion::_add_option() {
  local _key=$1 _kind=flag _hidden=${args_attributes["$1 hidden"]-} _negations=${args_negations[$1]-}
  local _rest="${args_names[$1]} ${_negations:+$_negations }" _name
  if [[ -n ${args_option_has_arg[$_key]} ]]; then
    _kind=param
    [[ -z ${args_option_arg_optional[$_key]} ]] || _kind=optional
    args::completion::_add_value "$_key" "$_id,$_key"
  fi
  while [[ -n $_rest ]]; do
    _name=${_rest%% *} _rest=${_rest#* }
    # args::option may have given the name to a later definition.
    [ "${args_aliases[$_name]}" = "$_key" ] || continue
    "args::completion::_quote_$_syntax" "$_name $_kind $_id,$_key${_hidden:+ hidden}"
    _options+=" $args_result"
    [[ -z $_hidden ]] || continue
    "args::completion::_describe_$_shell" "$_name" "${args_descriptions[$_key]}"
    _option_menu+=" $args_result"
  done
}

# args::completion::_add_command KEY
args::completion::_add_command() {
  local _key=$1 _rest="${args_names[$1]} " _name
  while [[ -n $_rest ]]; do
    _name=${_rest%% *} _rest=${_rest#* }
    [ "${args_aliases[${args_scope:+$args_scope }$_name]}" = "$_key" ] || continue
    "args::completion::_quote_$_syntax" "$_name top,${_key// /,}"
    _commands+=" $args_result"
    [[ -z ${args_attributes["$_key hidden"]-} ]] || continue
    "args::completion::_describe_$_shell" "$_name" "${args_descriptions[$_key]}"
    _command_menu+=" $args_result"
  done
}

# args::completion::_add_command_rules
# Adds what may stand in place of a command of this scope.
args::completion::_add_command_rules() {
  local _default=${args_default_commands[args_depth]}
  if [[ -z $args_scope ]]; then
    [[ -z ${args_program_default_command-} ]] || _default=${args_aliases[$args_program_default_command]-}
    if [[ -n ${args_aliases["--help"]-} && -z ${args_aliases["help"]-} && ${args_command_kinds[0]} == command ]]; then
      "args::completion::_describe_$_shell" help "${args_descriptions[${args_aliases["--help"]}]}"
      "args::completion::_statement_$_syntax" _help = "$args_result"
    fi
  fi
  if [[ -n $_default ]]; then
    args::completion::_set _default "top,${_default// /,}"
  elif args::_needs_command; then
    args::completion::_set _needs 1
  fi
}

# args::completion::_add_positional KEY
args::completion::_add_positional() {
  local _key=$1 _value=$_id,${1##* } _kind=one
  [[ -z ${args_attributes["$_key repeat"]-} ]] || _kind=repeat
  [[ -z ${args_attributes["$_key passthrough"]-} ]] || _kind=passthrough
  args::completion::_add_value "$_key" "$_value"
  "args::completion::_quote_$_syntax" "$_kind $_value"
  _declared+=" $args_result"
}

# args::completion::_add_value KEY ID
args::completion::_add_value() {
  local _key=$1 _id=$2 _choices=${args_attributes["$1 choice"]-} _type=${args_attributes["$1 type"]-} _body=()
  [ "$_key" != "${args_aliases["--completion"]-}" ] || _choices=${_choices:-$'bash\nzsh\nfish\n'}
  if [[ -n ${args_attributes["$_key complete"]-}${args_attributes["$_key choices_from"]-} ]]; then
    args::completion::_set _kind call
  elif [[ -n $_choices || $_type == int || $_type == number ]]; then
    args::completion::_set _kind words
    if [[ -n $_choices ]]; then
      # Quoting the list whole and then closing the quotes at each line is far faster than taking it apart.
      "args::completion::_quote_$_syntax" "${_choices%$'\n'}"
      args_result=${args_result//$'\n'/"' '"}
      "args::completion::_statement_$_syntax" _words += "$args_result"
    fi
  elif [[ $_type == dir ]]; then
    args::completion::_set _kind dir
  else
    return 0
  fi
  "args::completion::_branch_$_syntax" "$_id" "${_body[@]}"
}

# args::completion::_set VARIABLE TEXT
args::completion::_set() {
  "args::completion::_quote_$_syntax" "$2"
  "args::completion::_statement_$_syntax" "$1" = "$args_result"
}

# args::completion::_flatten DESCRIPTION
# Leaves it in args_result as one line without styles or links. This module does not load string.sh.
args::completion::_flatten() {
  local _rest=$1
  args_result=''
  while [[ $_rest == *$'\e'* ]]; do
    args_result+=${_rest%%$'\e'*} _rest=${_rest#*$'\e'}
    case $_rest in
      \[* | \(*) _rest=${_rest#*[[:alpha:]]} ;;
      \]*) _rest=${_rest#"${_rest%%[$'\a\e']*}"} && _rest=${_rest#$'\a'} ;;
      *) _rest=${_rest:1} ;;
    esac
  done
  args_result+=$_rest
  args_result=${args_result//[$'\t\n\r\a']/ }
}

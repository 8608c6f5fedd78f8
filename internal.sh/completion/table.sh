# Writes the definitions as the arms of a function that sets variables for an ID.
#
# An ID is a path joined by commas, which no name holds: top, top,db, top,db,--steps and top,db,<file>.
# The ID of a scope gives:
#   _options        "NAME flag|param|optional|next ID", and " hidden" after it, for each name
#   _commands       "NAME ID" for each name
#   _option_menu, _command_menu   the names to offer, with descriptions in the shell's own form
#   _declared       "one|repeat|passthrough ID" for each positional, or "none"
#   _default        the ID of the default command
#   _needs          1 when a command must come next
#   _exact          1 when no abbreviation is taken
#   _program, _help, _strict   at the top: the tool's name, the menu entry of the word "help" if the tool takes it, and 1
#                   when no command follows --
# The ID of a value gives _kind: words (they are in _words), dir or call; and _split. A value with no _kind is a file.

_module::load args/choice
_module::load args/scopes
_module::load args/table

args_completion_arm=() # the statements of the scope being written
args_completion_ids=() # the ID of each option, by its index in args_keys

# args::completion::_add_scope KEY...
# Visits a scope for args::_visit_commands.
args::completion::_add_scope() {
  local _id=top${args_scope:+,${args_scope// /,}} _key _index=${args_first_keys[args_depth]}
  local _first=$_index _operator=+= _commands=() _positionals=()
  args_completion_arm=()
  for _key; do
    case ${args_kinds[$_key]} in
      option | flag | param)
        args_completion_ids[_index]=$_id,$_key
        [[ -z ${args_option_has_arg[$_key]} ]] || args::completion::_add_value "$_key" "$_id,$_key"
        # The ancestors' options have changed, so all are listed anew.
        [[ -z ${args_attributes["$_key shadows"]-} ]] || _first=0 _operator='=()'
        ;;
      positional) _positionals+=("$_key") ;;
      command | plain) _commands+=("$_key") ;;
    esac
    _index=$((_index + 1))
  done
  args::completion::_add_options "$_first" "$_operator"
  ((${#_commands[@]} == 0)) || args::completion::_add_commands "${_commands[@]}"
  args::completion::_add_positionals "$_id" ${_positionals[@]+"${_positionals[@]}"}
  [[ -n $args_scope ]] || args::completion::_add_program
  args::completion::_branch "$_id" ${args_completion_arm[@]+"${args_completion_arm[@]}"}
}

# args::completion::_add_options FIRST_INDEX +=|=()
args::completion::_add_options() {
  local _index _key _kind _hidden _rest _name _rows='' _menu=''
  for ((_index = $1; _index < ${#args_keys[@]}; _index++)); do
    _key=${args_keys[_index]}
    [[ $_key == -* ]] || continue
    _kind=flag _hidden=${args_attributes["$_key hidden"]-} _rest="${args_names[$_key]} ${args_negations[$_key]-} "
    [[ -z ${args_option_has_arg[$_key]} ]] || _kind=${args_option_arg_optional[$_key]:+optional} _kind=${_kind:-param}
    [[ ${args_attributes["$_key optional"]-} != next ]] || _kind=next args_completion_features+=' next'
    while [[ $_rest == -* ]]; do
      _name=${_rest%% *} _rest=${_rest#* }
      [[ $_name != -[!-]?* ]] || args_completion_features+=' single_dash'
      # args::option may have given the name to a later definition.
      [ "${args_aliases[$_name]}" = "$_key" ] || continue
      args::completion::_quote "$_name $_kind ${args_completion_ids[_index]}${_hidden:+ hidden}" && _rows+=" $args_result"
      [[ -n $_hidden ]] || { args::completion::_menu_entry "$_name" "${args_descriptions[$_key]}" && _menu+=" $args_result"; }
    done
  done
  [[ -n $_rows ]] || return 0
  args::completion::_set _options "$2" "$_rows"
  args::completion::_set _option_menu "$2" "$_menu"
}

# args::completion::_add_commands KEY...
args::completion::_add_commands() {
  local _key _rest _name _rows='' _menu=''
  for _key; do
    _rest="${args_names[$_key]} "
    while [[ -n $_rest ]]; do
      _name=${_rest%% *} _rest=${_rest#* }
      [ "${args_aliases[${args_scope:+$args_scope }$_name]}" = "$_key" ] || continue
      args::completion::_quote "$_name top,${_key// /,}" && _rows+=" $args_result"
      [[ -z ${args_attributes["$_key hidden"]-} ]] || continue
      args::completion::_menu_entry "$_name" "${args_descriptions[$_key]}" && _menu+=" $args_result"
    done
  done
  args::completion::_set _commands += "$_rows"
  args::completion::_set _command_menu += "$_menu"
  if args::_default_command; then
    args::completion::_quote "top,${args_result// /,}"
    args::completion::_set _default = "$args_result"
  elif args::_needs_command; then
    args::completion::_set _needs = 1
  fi
}

# args::completion::_add_positionals SCOPE_ID [KEY...]
args::completion::_add_positionals() {
  local _id=$1 _key _kind _rows=''
  shift
  for _key; do
    _kind=one
    [[ -z ${args_attributes["$_key repeat"]-} ]] || _kind=repeat
    [[ -z ${args_attributes["$_key passthrough"]-} ]] || _kind=passthrough
    args::completion::_add_value "$_key" "$_id,${_key##* }"
    args::completion::_quote "$_kind $_id,${_key##* }" && _rows+=" $args_result"
  done
  if [[ -z $_rows && ${args_positional_prefixes[args_depth]} == "$args_scope <" ]]; then
    _rows=none
  elif [[ -z ${args_positional_prefixes[args_depth]} && ${args_program_edition-} == 2 ]]; then
    [[ -n $args_scope ]] || _rows=none
    [[ -z $args_scope || -z ${args_option_has_arg[$args_scope]-} ]] || _rows="'repeat top,<>'" args_completion_features+=' paths'
  fi
  [[ -z $_rows ]] || args::completion::_set _declared += "$_rows"
  [[ -z ${args_forwards[args_depth]} ]] || args::completion::_set _exact = 1
}

# args::completion::_add_program
args::completion::_add_program() {
  local _help=${args_aliases["--help"]-}
  args::completion::_quote "${args_program_name:-${0##*/}}"
  args::completion::_set _program = "$args_result"
  [[ ${args_program_edition-} != 2 ]] || args::completion::_set _strict = 1
  [[ ${args_program_edition-} == 2 && -z ${args_program_external-} ]] || args_completion_features+=' paths'
  _module::is_on "${args_program_abbreviations:-yes}" || args::completion::_set _exact = 1
  if [[ -n $_help && -z ${args_aliases["help"]-} && ${args_command_kinds[0]} == command ]]; then
    args::completion::_menu_entry help "${args_descriptions[$_help]}"
    args::completion::_set _help = "$args_result"
  fi
  [[ -n ${args_program_external-} ]] || return 0
  args::completion::_external_commands "$args_program_external"
  args_completion_arm+=("$args_result")
  args::completion::_statement _declared += "'repeat top,<>'"
  set -- "$args_result"
  args::completion::_statement _literal = 1
  args::completion::_branch 'top,>' "$1" "$args_result"
}

# args::completion::_add_value KEY ID
args::completion::_add_value() {
  local _key=$1 _id=$2 _choices=${args_attributes["$1 choice"]-} _type=${args_attributes["$1 type"]-} _kind='' _statements=()
  [ "$_key" != "${args_aliases["--completion"]-}" ] || _choices=${_choices:-$'bash\nzsh\nfish\n'}
  if [[ -n ${args_attributes["$_key complete"]-}${args_attributes["$_key choices_from"]-} ]]; then
    _kind=call args_completion_features+=' call'
  elif [[ -n $_choices${args_attributes["$_key secret"]-} ]] || { args::_about_type "$_type" && [[ -z ${args_words[3]} ]]; }; then
    _kind=words
  else
    [[ $_type != dir ]] || _kind=dir
    args_completion_features+=' paths'
  fi
  [[ -z $_kind ]] || { args::completion::_statement _kind = "$_kind" && _statements+=("$args_result"); }
  if [[ $_kind == words && -n $_choices ]]; then
    # Quoting the list whole and then closing the quotes at each line is far faster than taking it apart.
    args::completion::_quote "${_choices%$'\n'}"
    args_result=${args_result//$'\n'/"' '"}
    args::completion::_statement _words += "$args_result"
    _statements+=("$args_result")
  fi
  if [[ -n ${args_attributes["$_key split"]-} ]]; then
    args::completion::_quote "${args_attributes["$_key split"]}"
    args::completion::_statement _split = "$args_result"
    _statements+=("$args_result") args_completion_features+=' split'
  fi
  args::completion::_branch "$_id" ${_statements[@]+"${_statements[@]}"}
}

# args::completion::_set VARIABLE =|+=|=() WORDS
# Adds a statement to the arm.
args::completion::_set() {
  args::completion::_statement "$@"
  args_completion_arm+=("$args_result")
}

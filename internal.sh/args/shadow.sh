# Lets a command declare a name that an ancestor's option has. The ancestor's loses that name. With its last long name, or
# its last name, it is hidden: it gets the kind "shadowed" and a key that nobody can type. Leaving the command undoes it all.
#
# Defining only changes tables. Each change of a key is added to args_handovers, as OLD_KEY NEW_KEY SHADOWING_KEY FUNCTION, and the
# values that were typed follow when the walk over argv takes the command for good.

_module::load args/scopes
_module::load args/attributes
_module::load args/immediate

# args::_take_name NAME SHADOWING_KEY
# Takes NAME from the option that has it, for the option with the key SHADOWING_KEY. Fails unless that is an ancestor's.
args::_take_name() {
  local _name=$1 _shadowing=$2 _key=${args_aliases[$1]} _index=${args_first_keys[args_depth]} _names _negations IFS=' '
  [[ $_name == -* ]] || return 1
  while ((--_index >= 0)) && [ "${args_keys[_index]}" != "$_key" ]; do :; done
  ((_index >= 0)) || return 1
  args::_without "${args_names[$_key]}" "$_name" && _names=$args_result
  args::_without "${args_negations[$_key]-}" "$_name" "--no-${_name#--}" && _negations=$args_result
  if [[ -z $_names || ($_name == --* && $_names != "${args_names[$_key]}" && " $_names" != *' --'*) ]]; then
    args::_hide "$_index" "$_shadowing"
  else
    args::_rename "$_index" "${_names%% *}" "$_names" "$_negations"
    args::_redirect_relations "$_name" "${_names%% *}"
    [ "$_key" = "${_names%% *}" ] || args_handovers+=("$_key" "${_names%% *}" '' '')
  fi
  args::_put "$_shadowing" shadows 1
}

# args::_hide INDEX SHADOWING_KEY
args::_hide() {
  local _index=$1 _shadowing=$2 _key=${args_keys[$1]} _hidden="($1)" _name _function='' _rest
  for _name in --help --version --completion; do
    [ "${args_aliases[$_name]-}" != "$_key" ] || ! args::_is_immediate "$_name" || _function=args::option::${_name#--}
  done
  _rest="${args_names[$_key]} "
  while [[ -n $_rest ]]; do args::_redirect_relations "${_rest%% *}" "$_shadowing" && _rest=${_rest#* }; done
  args::_rename "$_index" "$_hidden" "${args_names[$_key]}" ''
  args::_override args_kinds "$_hidden" shadowed
  args_handovers+=("$_key" "$_hidden" "$_shadowing" "$_function")
}

# args::_rename INDEX KEY NAMES NEGATIONS
# Gives the option at INDEX of args_keys this key and these names. Under a key that is no name, it has no aliases.
args::_rename() {
  local _index=$1 _old=${args_keys[$1]} _new=$2 _table _rest
  args::_point_aliases "${args_names[$_old]} ${args_negations[$_old]-} "
  if [ "$_old" != "$_new" ]; then
    _rest=${args_attribute_names[$_old]-}
    while [[ -n $_rest ]]; do
      args::_move args_attributes "$_old ${_rest%% *}" "$_new ${_rest%% *}"
      _rest=${_rest#* }
    done
    for _table in args_{kinds,names,descriptions,option_has_arg,option_arg_optional,attribute_names,negations,checked}; do
      args::_move "$_table" "$_old" "$_new"
    done
    args::_override args_keys "$_index" "$_new"
  fi
  args::_override args_names "$_new" "$3"
  args::_override args_negations "$_new" "$4"
  [[ $_new != -* ]] || args::_point_aliases "$3 $4 " "$_new"
}

# args::_point_aliases NAMES [KEY]
# Each of NAMES is followed by a space. Without a KEY they are removed.
args::_point_aliases() {
  local _rest=$1
  while [[ $_rest == [!\ ]* ]]; do
    args::_override args_aliases "${_rest%% *}" ${2+"$2"}
    _rest=${_rest#* }
  done
}

# args::_move TABLE OLD_KEY NEW_KEY
args::_move() {
  local _table=$1 _old=$2 _new=$3 _value
  eval "_value=\${${_table}[\$_old]+.\${${_table}[\$_old]}}"
  [[ -n $_value ]] || return 0
  args::_override "$_table" "$_old"
  args::_override "$_table" "$_new" "${_value:1}"
}

# args::_redirect_relations NAME NEW_NAME
# Rewrites the ancestors' conflicts=, needs= and args::one_of, so that they do not come to mean another option.
args::_redirect_relations() {
  local _name=$1 _new=$2 _index _entry _list
  for ((_index = 0; _index < args_first_keys[args_depth]; _index++)); do
    for _entry in "${args_keys[_index]} "{conflicts,needs,options}; do
      _list=,${args_attributes[$_entry]-},
      _list=${_list// /}
      [ "${_list#*,"$_name",}" != "$_list" ] || continue
      _list=${_list%%,"$_name",*},$_new,${_list#*,"$_name",}
      args::_override args_attributes "$_entry" "${_list:1:${#_list}-2}"
    done
  done
}

# args::_without WORDS WORD...
# Leaves in args_result the WORDS, separated by spaces, but for each WORD.
args::_without() {
  local _word
  args_result=" $1 "
  shift
  for _word; do
    [ "${args_result#* "$_word" }" = "$args_result" ] || args_result="${args_result%% "$_word" *} ${args_result#* "$_word" }"
  done
  args_result=${args_result# } args_result=${args_result% }
}

# args::_hand_over
# Moves what was typed before the current command to the keys that it now belongs to.
args::_hand_over() {
  local _moves=("${args_handovers[@]}") _index _later _old _new _shadowing _function
  args_handovers=()
  for ((_index = 0; _index < ${#_moves[@]}; _index += 4)); do
    _old=${_moves[_index]} _new=${_moves[_index + 1]} _shadowing=${_moves[_index + 2]} _function=${_moves[_index + 3]}
    [[ -n $_old ]] || continue
    # An option that loses several names has a move for each. Only its last key still has its definition.
    for ((_later = _index + 4; _later < ${#_moves[@]}; _later += 4)); do
      [ "${_moves[_later]}" = "$_new" ] || continue
      _new=${_moves[_later + 1]} _shadowing=${_moves[_later + 2]} _function=${_moves[_later + 3]} _moves[_later]=''
    done
    if [[ -n $_function && -n ${args_options[$_old]+set} ]] && args::_find_immediate "$_function"; then
      "$_function"
    fi
    if [[ -n $_shadowing ]] && args::_are_alike "$_new" "$_shadowing"; then
      _new=$_shadowing
    elif [[ -n $_shadowing && -n ${args_options[$_old]+set} ]]; then
      args::_report shadowed "$_old" "$args_scope"
    fi
    args::_move_values "$_old" "$_new"
  done
}

# args::_are_alike KEY KEY
# True for two flags, or for two params with the same type and choices.
args::_are_alike() {
  [ "${args_option_has_arg[$1]:+value}" = "${args_option_has_arg[$2]:+value}" ] &&
    [ "${args_attributes["$1 type"]-}" = "${args_attributes["$2 type"]-}" ] &&
    [ "${args_attributes["$1 choice"]-}" = "${args_attributes["$2 choice"]-}" ]
}

# args::_move_values OLD_KEY NEW_KEY
# A hidden option's values are kept in args_repeats alone, where they are checked and no handler sees them.
args::_move_values() {
  local _old=$1 _new=$2 _value=${args_options[$1]+.${args_options[$1]}} _negated=${args_origins[$1]-} _entry _kept=() _listed=''
  [[ -n $_value$_negated ]] || return 0
  # An option's name holds nothing that unset would expand.
  unset -v "args_options[$_old]" "args_origins[$_old]"
  ((${#args_repeats[@]} == 0)) || for _entry in "${args_repeats[@]}"; do
    [ "${_entry%%=*}" != "$_old" ] || _entry=$_new=${_entry#*=} _listed=1
    _kept+=("$_entry")
  done
  [[ -n $_listed || -z $_value ]] || _kept+=("$_new=${_value:1}")
  ((${#_kept[@]} == 0)) || args_repeats=("${_kept[@]}")
  args_resolving=1
  [[ $_new == -* ]] || return 0
  [[ -n $_value ]] || { args_origins[$_new]=cli && return 0; }
  _value=${_value:1}
  if [[ -z ${args_option_has_arg[$_new]} ]]; then
    if [[ -n ${args_attributes["$_new count"]-} ]]; then _value=${_value:-1}; else _value=$args_on; fi
  fi
  args_options[$_new]=$_value
}

# Options that conflict with each other, or need each other.

_module::load runtime/types

# args::_related KEY conflicts|needs|options
# Fills args_words with the keys of the options that the attribute names.
args::_related() {
  local _key=$1 _relation=$2 _rest=${args_attributes["$1 $2"]-}, _name _other _own _opposite=''
  [[ $_relation != needs ]] || { args::_related "$_key" conflicts && printf -v _opposite ' %s ' "${args_words[@]-}"; }
  args_words=()
  while [[ -n $_rest ]]; do
    _name=${_rest%%,*} _rest=${_rest#*,}
    _name=${_name// /}
    [[ -n $_name ]] || continue
    _other=${args_aliases[$_name]-}
    # A --no- form is among an option's aliases, but not among its names.
    _own=" ${args_names[${_other:--}]-} "
    if [[ $_other != -* || ${_own#* "$_name" } == "$_own" || ${_opposite#* "$_other" } != "$_opposite" ]] || [ "$_other" = "$_key" ]; then
      args::_report bad_relation "$_key" "$_relation" "$_name"
    fi
    args_words+=("$_other")
  done
}

# args::_find_conflicts KEY...
# Fills args_conflicts, both ways, with keys that are each followed by a space.
args::_find_conflicts() {
  local _key _other _member
  for _key; do
    if [[ $_key == -* ]]; then
      args::_related "$_key" conflicts
      ((${#args_words[@]} == 0)) || for _other in "${args_words[@]}"; do
        args_conflicts[$_key]+="$_other " args_conflicts[$_other]+="$_key "
      done
    else
      args::_related "$_key" options
      for _member in "${args_words[@]}"; do
        for _other in "${args_words[@]}"; do [ "$_other" = "$_member" ] || args_conflicts[$_member]+="$_other "; done
      done
    fi
  done
}

# args::_is_outranked KEY
# True when an option that conflicts with this one is on by a stronger source, and is not outranked itself.
args::_is_outranked() {
  local _key=$1 _rest=${args_conflicts[$1]-} _other _stronger
  args::_find_given "$_key" || return 1
  _stronger=${args_source_order%%"$args_source "*}
  while [[ -n $_rest ]]; do
    _other=${_rest%% *} _rest=${_rest#* }
    if args::_find_given "$_other" && [[ $_stronger == *" $args_source "* ]] && args::_is_on "$_other"; then
      args::_is_outranked "$_other" || return 0
    fi
  done
  return 1
}

# args::_is_on KEY
# True unless the current value turns a flag off.
args::_is_on() {
  ((${#args_values[@]})) || return 1
  [[ -n ${args_option_has_arg[$1]} || $args_source == cli ]] || ! args::_check_switch "${args_values[0]}" || ((args_result))
}

# args::_check_relations KEY...
# A default neither conflicts with an option nor needs one, but it does meet a need.
args::_check_relations() {
  local _key _relation _other _others
  for _key; do
    [[ $_key == -* ]] || { args::_check_one_of "$_key" && continue; }
    for _relation in conflicts needs; do
      args::_related "$_key" "$_relation"
      ((${#args_words[@]})) || continue
      args::_is_given "$_key" || continue
      _others=("${args_words[@]}")
      for _other in "${_others[@]}"; do
        if [[ $_relation == needs ]]; then
          [[ -n ${args_options[$_other]+set} ]] || args::_report needs "$_key" "$_other" "${args_first_places[$_key]-}"
        elif args::_is_given "$_other"; then
          args::_report conflict "$_key" "$_other" "${args_first_places[$_key]-}" "${args_first_places[$_other]-}"
        fi
      done
    done
  done
}

# args::_check_one_of KEY
args::_check_one_of() {
  local _key _given='' _is_met='' _names=', ' _members
  args::_related "$1" options
  _members=("${args_words[@]}")
  for _key in "${_members[@]}"; do
    # A command's option may have hidden two of them.
    [ "${_names#*, "$_key", }" = "$_names" ] || continue
    _names+="$_key, " _is_met+=${args_options[$_key]+1}
    args::_is_given "$_key" || continue
    [[ -z $_given ]] || args::_report conflict "$_given" "$_key" "${args_first_places[$_given]-}" "${args_first_places[$_key]-}"
    _given=$_key
  done
  [[ -n $_is_met || -z ${args_attributes["$1 required"]-} ]] || args::_report one_of "${_names:2:${#_names}-4}"
}

# args::_is_given KEY
args::_is_given() {
  [[ -n ${args_options[$1]+set} && ${args_origins[$1]-} != default ]]
}

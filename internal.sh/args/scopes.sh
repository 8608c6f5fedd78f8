# Leaves commands that were entered, and visits every command.

# args::_leave_to DEPTH
args::_leave_to() {
  while ((args_depth > $1)); do args::_leave; done
}

# args::_leave
# Forgets what the current command defined, and makes its parent the scope.
args::_leave() {
  local _index
  for ((_index = ${#args_keys[@]} - 1; _index >= args_first_keys[args_depth]; _index--)); do
    args::_expanding args::_forget "${args_keys[_index]}"
    unset -v 'args_keys[_index]'
  done
  while ((${#args_overrides[@]} > args_first_overrides[args_depth])); do args::_undo_override; done
  args::_shorten args_immediates "${args_first_immediates[args_depth]}"
  args::_shorten args_options_hooks "${args_first_options_hooks[args_depth]}"
  args::_shorten args_parse_hooks "${args_first_parse_hooks[args_depth]}"
  args_depth=$((args_depth - 1))
  if ((args_depth)); then args_scope=${args_scope% *}; else args_scope='' args_away=''; fi
}

# args::_expanding COMMAND...
# Runs a COMMAND that has unset expand a quoted subscript, which is safe for any key. A shell option would stop that.
args::_expanding() {
  if [[ ${BASHOPTS-} == *assoc_expand_once* || ${BASHOPTS-} == *array_expand_once* ]]; then
    shopt -u assoc_expand_once && "$@" && shopt -s assoc_expand_once
  else
    "$@"
  fi
}

# args::_forget KEY
args::_forget() {
  local _key=$1 _rest="${args_names[$1]} ${args_negations[$1]-} " _name
  case ${args_kinds[$_key]} in positional | variable | requirement | one_of | exit_code) _rest='' ;; esac
  while [[ $_rest == [!\ ]* ]]; do
    _name=${_rest%% *} _rest=${_rest#* }
    [[ $_key == -* ]] || _name="$args_scope $_name"
    unset -v 'args_aliases[$_name]'
  done
  _rest=${args_attribute_names[$_key]-}
  while [[ -n $_rest ]]; do
    _name="$_key ${_rest%% *}" _rest=${_rest#* }
    unset -v 'args_attributes[$_name]'
  done
  unset -v args_{kinds,names,descriptions,option_has_arg,option_arg_optional,attribute_names,negations,checked}'[$_key]'
}

# args::_shorten ARRAY LENGTH
args::_shorten() {
  local _index=$2 _element
  while _element="$1[$_index]" && [[ -n ${!_element+set} ]]; do
    unset -v "$_element"
    _index=$((_index + 1))
  done
}

# args::_override TABLE KEY [VALUE]
# Changes an entry of an ancestor's, or without VALUE removes it, until the current command is left. args_overrides gets
# the table, the key, and the old value after a dot.
args::_override() {
  local _entry="$1[\$_key]" _key=$2 _old
  eval "_old=\${$_entry+.\${$_entry}}"
  args_overrides+=("$1" "$_key" "$_old")
  args::_restore "$1" "$_key" "${3+.$3}"
}

# args::_undo_override
args::_undo_override() {
  local _first=$((${#args_overrides[@]} - 3))
  args::_restore "${args_overrides[_first]}" "${args_overrides[_first + 1]}" "${args_overrides[_first + 2]}"
  args::_shorten args_overrides "$_first"
}

# args::_key_below KEY DEPTH
# Leaves in args_result the key that an option of DEPTH has now. A command below may have taken its first name.
args::_key_below() {
  local _key=$1 _depth=$2 _index IFS=' '
  args_result=$_key
  ((args_depth > _depth)) || return 0
  for ((_index = args_first_overrides[_depth + 1]; _index < ${#args_overrides[@]}; _index += 3)); do
    if [ "${args_overrides[_index]}${args_overrides[_index + 2]}" = "args_keys.$_key" ]; then
      args_result=${args_keys[${args_overrides[_index + 1]}]}
      break
    fi
  done
}

# args::_restore TABLE KEY [.VALUE]
# Only the table's name is evaluated; Bash 4.0 has no other way to reach an array by name.
args::_restore() {
  local _entry="$1[\$_key]" _key=$2 _value=$3 IFS=' '
  if [[ -n $_value ]]; then eval "$_entry=\${_value:1}"; else args::_expanding unset -v "$_entry"; fi
}

# args::_at_top COMMAND...
# Runs COMMAND outside every command, and comes back. So a definition that a script makes after parsing is the top's.
args::_at_top() {
  local _path=${args_scope:+$args_scope }
  args::_leave_to 0
  "$@"
  while [[ -n $_path ]]; do
    args::_enter "${args_scope:+$args_scope }${_path%% *}"
    _path=${_path#* }
  done
}

# args::_visit_commands FUNCTION
# Calls FUNCTION at the top and in every command, parents first, with the keys that the scope itself defines.
args::_visit_commands() { args::_at_top args::_visit_scope "$1"; }

# args::_visit_scope FUNCTION
args::_visit_scope() {
  local _visit=$1 _first=${args_first_keys[args_depth]} _own=() _child
  [[ -n ${IFS-unset} ]] || local IFS=' '
  ((_first == ${#args_keys[@]})) || _own=("${args_keys[@]:_first}")
  "$_visit" ${_own[@]+"${_own[@]}"}
  for _child in ${_own[@]+"${_own[@]}"}; do
    [[ ${args_kinds[$_child]} == command || ${args_kinds[$_child]} == plain ]] || continue
    args::_enter "$_child"
    args::_visit_scope "$_visit"
    args::_leave
  done
}

# Leaves commands that were entered, and visits every command.

# args::_leave_to SCOPE
# Leaves commands until SCOPE, which is the current scope or one of its ancestors.
args::_leave_to() {
  while ((${#args_scope} > ${#1})); do args::_leave; done
}

# args::_leave
# Forgets what the current command defined, and makes its parent the scope.
args::_leave() {
  local _mark=${args_attributes["$args_scope mark"]} _index _list _entry _expands_once=''
  # unset expands a quoted subscript itself, once, which is safe for any key. This option would stop it from doing so.
  [[ ${BASHOPTS-} != *assoc_expand_once* ]] || { _expands_once=1 && shopt -u assoc_expand_once; }
  for ((_index = ${_mark%%,*}; _index < ${#args_keys[@]}; _index++)); do
    args::_forget "${args_keys[_index]}"
  done
  for _entry in "$args_scope "{commands,default_command,positionals,passthrough,examples}; do
    unset -v 'args_attributes[$_entry]'
  done
  [[ -z $_expands_once ]] || shopt -s assoc_expand_once
  for _list in args_keys args_checked args_immediates args_options_hooks args_parse_hooks; do
    args::_shorten "$_list" "${_mark%%,*}"
    _mark=${_mark#*,}
  done
  args_positional_scope=$_mark
  if [[ $args_scope == *' '* ]]; then args_scope=${args_scope% *}; else args_scope=''; fi
}

# args::_forget KEY
args::_forget() {
  local _key=$1 _rest="${args_names[$1]} ${args_attributes["$1 negations"]-} " _name _entry
  while [[ $_rest == [!\ ]* ]]; do
    _name=${_rest%% *} _rest=${_rest#* }
    [[ $_key == -* ]] || _name="$args_scope $_name"
    _entry="$_name ordinary"
    unset -v 'args_aliases[$_name]' 'args_attributes[$_entry]'
  done
  unset -v 'args_names[$_key]' 'args_descriptions[$_key]' 'args_option_has_arg[$_key]' 'args_option_arg_optional[$_key]'
  _rest=${args_attributes["$_key attributes"]:+${args_attributes["$_key attributes"]}attributes }
  while [[ -n $_rest ]]; do
    _entry="$_key ${_rest%% *}" _rest=${_rest#* }
    unset -v 'args_attributes[$_entry]'
  done
}

# args::_shorten ARRAY LENGTH
args::_shorten() {
  local _index=$2 _element
  while _element="$1[$_index]" && [[ -n ${!_element+set} ]]; do
    unset -v "$_element"
    _index=$((_index + 1))
  done
}

# args::_at_top COMMAND...
# Runs COMMAND outside every command, and comes back. So a definition that a script makes after parsing is the top's.
args::_at_top() {
  local _path=${args_scope:+$args_scope }
  args::_leave_to ''
  "$@"
  while [[ -n $_path ]]; do
    args::_enter "${args_scope:+$args_scope }${_path%% *}"
    _path=${_path#* }
  done
}

# args::_walk_scope FUNCTION
# Calls FUNCTION here and in every command below, parents first, with the keys that the scope itself defines.
args::_walk_scope() {
  local _visit=$1 _mark=${args_attributes["$args_scope mark"]-0} _own=() _child
  [[ -n ${IFS-unset} ]] || local IFS=' '
  ((${_mark%%,*} == ${#args_keys[@]})) || _own=("${args_keys[@]:${_mark%%,*}}")
  "$_visit" ${_own[@]+"${_own[@]}"}
  for _child in ${_own[@]+"${_own[@]}"}; do
    [[ $_child != -* && $_child != *\> ]] || continue
    args::_enter "$_child"
    args::_walk_scope "$_visit"
    args::_leave
  done
}

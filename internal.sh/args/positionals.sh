# Assigns the positionals to their definitions. args_operand_spans gets "START COUNT" in args_operands for each that has
# words, and under "extra" the index of the first word that is left over.

args_operands=()  # args_cleaned, with the unknown options moved behind the words of the earlier positionals
args_arguments=() # what the handler is called with

# args::_assign_positionals
args::_assign_positionals() {
  local _rest=${args_positionals[args_depth]} _prefix=${args_positional_prefixes[args_depth]} _key _keys=()
  local _next=0 _count _room=${#args_cleaned[@]} _after=0 _required=0 _repeating=''
  [[ -n $_prefix ]] || ! args::_takes_any || return 0
  while [[ -n $_rest ]]; do
    _key="$_prefix${_rest%% *}>" _rest=${_rest#* } _keys+=("$_key")
    if [[ -n $_repeating ]]; then
      _after=$((_after + 1))
    else
      _repeating=${args_attributes["$_key repeat"]:+$_key} _required=$((_required + ${args_attributes["$_key required"]-0}))
    fi
  done
  args::_order_operands "$((${#_keys[@]} - 1))"
  # Those after a repeating one take the last words, but none that a required one before them needs.
  _room=$((_room - _after > _required ? _room - _after : _required < _room ? _required : _room))
  for _key in ${_keys[@]+"${_keys[@]}"}; do
    _count=$((_next < _room))
    if [[ $_key == "$_repeating" ]]; then
      _count=$((_room - _next)) _room=${#args_cleaned[@]}
    elif ((_next >= args_result)); then
      _count=0
    fi
    ((_count == 0)) || args_operand_spans[$_key]="$_next $_count" _next=$((_next + _count))
  done
  ((_next == ${#args_cleaned[@]})) || args_operand_spans[extra]=$_next
}

# args::_takes_any
# True when a command with no declared positionals accepts any: in edition 1, or if args::option gave it an ARG_NAME.
args::_takes_any() {
  [[ ${args_program_edition-} != 2 || (-n $args_scope && -n ${args_option_has_arg[$args_scope]-}) ]]
}

# args::_order_operands COUNT
# Fills args_operands so that up to COUNT words that are no unknown options come first. Leaves in args_result the index
# from which only the last positional may take words.
args::_order_operands() {
  local _count=$1 _word _index=0 _later=() IFS=' '
  args_operands=() args_result=${#args_cleaned[@]}
  ((${#args_cleaned[@]})) || return 0
  ((${#args_forwarded[@]})) || { args_operands=("${args_cleaned[@]}") && return 0; }
  for _word in "${args_cleaned[@]}"; do
    if [[ ${#args_operands[@]} -lt $_count && -z ${args_forwarded[_index]-} ]]; then args_operands+=("$_word"); else _later+=("$_word"); fi
    _index=$((_index + 1))
  done
  args_result=${#args_operands[@]}
  args_operands+=("${_later[@]}")
}

# args::_collect_arguments KEY...
# Fills args_arguments with the positionals' values, up to the first that has none. One that repeats may have none.
args::_collect_arguments() {
  local _key
  args_arguments=() args_operands=() args_values=()
  for _key; do
    args::_list "${args_names[$_key]}"
    if ((${#args_words[@]})); then
      args_arguments+=("${args_words[@]}")
    elif [[ -z ${args_attributes["$_key repeat"]-} ]]; then
      break
    fi
  done
  args_words=()
}

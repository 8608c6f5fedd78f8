# Reads a definition's attribute words into these maps of args.sh:
#   args_attributes        "KEY ATTRIBUTE" -> its value, or 1. "choice" has one a line, and "example" ends each with
#                          args_example_end
#   args_attribute_names   key -> the attributes that it has, each followed by a space
#   args_negations         key -> its --no- names, separated by spaces
#   args_checked           key -> 1, when its attributes bear on its value

_module::load args/table
_module::part args/aliases args::_check_name
_module::part args/contradictions args::_check_value_attributes args::_check_sources args::_check_positional_order

_module::state args_example_end
args_example_end=$'\x1e'

# args::_set_attributes KEY [ATTRIBUTE...]
args::_set_attributes() {
  local _key=$1 _kind=${args_kinds[$1]} _allowed _word _name _value
  args::_find_attributes "$_kind"
  shift
  for _word; do
    _name=${_word%%=*} _value=1
    [[ $_word != *=* ]] || _value=${_word:${#_name}+1}
    [[ $_word == *=* ]] && _word=$_name= || _word="$_name "
    [[ $_name != *' '* && ${_allowed#* "$_word"} != "$_allowed" ]] || args::_report bad_attribute "$_key" "$_name" "$_allowed"
    [[ $_word != 'prompt ' ]] || _value=${args_descriptions[$_key]:-${args_names[$_key]%% *}}
    args::_set_attribute "$_key" "$_name" "$_value"
    case $_kind:$_name in
      *:deprecated | command:before) args_checked[$_key]=1 args_resolving=1 ;;
      command:* | *:group | *:hidden | *:complete | *:optional) ;;
      *:default | *:default_from | *:env | *:from | *:required | *:conflicts | *:needs) args_checked[$_key]=1 args_resolving=1 ;;
      *) args_checked[$_key]=1 ;;
    esac
  done
  case $_kind in
    flag) [[ -z ${args_attributes["$_key from"]-} ]] || args::_check_sources "$_key" ;;
    param | variable) args::_check_value_attributes "$_key" ;;
    positional) args::_check_positional_order "$_key" && args::_check_value_attributes "$_key" && args_checked[$_key]=1 ;;
    requirement) args_checked[$_key]=1 args_resolving=1 ;;
  esac
}

# args::_set_attribute KEY NAME VALUE
args::_set_attribute() {
  local _key=$1 _name=$2 _value=$3 IFS=' '
  case $_name in
    choice | choices)
      args::_add_choices "$_key" "$_name" "$_value"
      return "$?"
      ;;
    example)
      args::_put "$_key" example "${args_attributes["$_key example"]-}$_value$args_example_end"
      return "$?"
      ;;
    default) args::_set_default "$_key" "$_value" ;;
    env) args::_is_variable_name "$_value" || args::_reject_definition "$_key" "env=$_value is no variable name" ;;
    type) args::_about_type "$_value" || args::_reject_definition "$_key" "type=$_value is not one of $args_types" ;;
    split) [[ $_value == [[:punct:]] ]] || args::_reject_definition "$_key" "split=$_value is not one sign, such as a comma" ;;
    optional)
      [[ $_value == 1 || $_value == next ]] || args::_reject_definition "$_key" "optional=$_value is not optional=next"
      args_option_arg_optional[$_key]=1
      ;;
    negatable) args::_declare_negations "$_key" ;;
    deprecated) _value=${_value:- } ;;
  esac
  [[ -n $_value || $_name == default ]] || args::_reject_definition "$_key" "$_name= has no value"
  [[ -z ${args_attributes["$_key $_name"]+set} ]] || args::_reject_definition "$_key" "$_name is given twice"
  args::_put "$_key" "$_name" "$_value"
}

# args::_put KEY NAME VALUE
args::_put() {
  [[ -n ${args_attributes["$1 $2"]+set} ]] || args_attribute_names[$1]+="$2 "
  args_attributes["$1 $2"]=$3
}

# args::_add_choices KEY choice|choices TEXT
args::_add_choices() {
  local _key=$1 _items=$3
  [[ $_items != *$'\n'* ]] || args::_reject_definition "$_key" 'a choice cannot span lines'
  if [[ $2 == choices ]]; then
    _items=${_items//, /,}
    [[ ,$_items, != *,,* ]] || args::_reject_definition "$_key" "choices=$_items has an empty choice"
    _items=${_items//,/$'\n'}
  fi
  args::_put "$_key" choice "${args_attributes["$_key choice"]-}$_items"$'\n'
}

# args::_set_default KEY VALUE
args::_set_default() {
  local _key=$1 _value=$2 _other=${args_default_commands[args_depth]}
  if [[ ${args_kinds[$_key]} == flag ]]; then
    [ "$_value" = true ] || [ "$_value" = false ] || args::_reject_definition "$_key" "default=$_value is not true or false"
  elif [[ ${args_kinds[$_key]} == command ]]; then
    [[ -z $_other ]] || args::_reject_definition "$_key" "'$_other' is already the default command"
    args_default_commands[args_depth]=$_key
  fi
}

# args::_declare_negations KEY
args::_declare_negations() {
  local _key=$1 _rest="${args_names[$1]} " _long _negations=''
  while [[ -n $_rest ]]; do
    _long=${_rest%% *} _rest=${_rest#* }
    [[ $_long == --* ]] || continue
    _long=--no-${_long#--}
    [[ -z ${args_aliases[$_long]-} ]] || args::_check_name flag "${args_names[$_key]}" "$_long" "$_long" "$_key"
    args_aliases[$_long]=$_key
    _negations+=${_negations:+ }$_long
  done
  [[ -n $_negations ]] || args::_reject_definition "$_key" 'negatable needs a long name'
  args_negations[$_key]=$_negations
}

# args::_reject_definition KEY REASON
args::_reject_definition() { args::_report bad_definition "${args_kinds[$1]}" "${args_names[$1]}" "$2"; }

# Reads a definition's attribute words and refuses those that contradict each other.
# These functions share _key and _names with args-define.sh, and _kind with each other.

# The attributes of each kind of definition. One that ends in = takes a value.
args_value_attributes='required repeat default= env= type= min= max= pattern= validate= choices= choice= complete='
args_flag_attributes=' count negatable default= env= conflicts= needs= group= hidden deprecated= '
args_param_attributes=" $args_value_attributes optional config conflicts= needs= group= hidden deprecated= "
args_positional_attributes=" $args_value_attributes passthrough "
args_command_attributes=' define= run= default group= hidden deprecated= example= '

# args::_set_attributes KIND [ATTRIBUTE...]
args::_set_attributes() {
  local _kind=$1 _allowed=args_$1_attributes _word _name _value _checked=''
  _allowed=${!_allowed}
  shift
  for _word; do
    _name=${_word%%=*} _value=1
    [[ $_word != *=* ]] || _value=${_word#*=}
    [[ $_name != *' '* && ${_allowed#* "${_word:0:${#_name}+1}" } != "$_allowed" ]] ||
      args::_report bad_attribute "$_kind" "$_names" "$_word" "$_allowed"
    args::_set_attribute "$_name" "$_value"
    case $_kind:$_name in
      *:deprecated) _checked=1 args_attributes[" resolve"]=1 ;;
      command:* | *:group | *:hidden | *:complete | *:optional) ;;
      *:default | *:env | *:required | *:conflicts | *:needs) _checked=1 args_attributes[" resolve"]=1 ;;
      *) _checked=1 ;;
    esac
  done
  [[ $_kind != positional ]] || _checked=1 args_attributes[" resolve"]=1
  if [[ -n $_checked ]]; then
    args_checked+=("$_key")
    args::_put special 1
  fi
  [[ $_kind == flag || $_kind == command ]] || args::_check_value_attributes
  [[ $_kind != positional ]] || args::_check_positional_order
}

# args::_set_attribute NAME VALUE
args::_set_attribute() {
  local _name=$1 _value=$2 IFS=' '
  case $_name in
    choice | choices | example)
      args::_add_to_list "$_name" "$_value"
      return
      ;;
    default) args::_check_default "$_value" ;;
    env) [[ $_value == [!0123456789]* && $_value != *[![:alnum:]_]* ]] || args::_refuse "env=$_value is no variable name" ;;
    type)
      case $_value in
        int | number | file | dir | path) ;;
        *) args::_refuse "type=$_value is not one of int, number, file, dir, path" ;;
      esac
      ;;
    optional) args_option_arg_optional[$_key]=1 ;;
    negatable) args::_declare_negations ;;
    deprecated) _value=${_value:- } ;;
  esac
  [[ -n $_value || $_name == default ]] || args::_refuse "$_name= has no value"
  [[ -z ${args_attributes["$_key $_name"]+set} ]] || args::_refuse "$_name is given twice"
  args::_put "$_name" "$_value"
}

# args::_put NAME VALUE
# Sets an attribute. Inside a command it is also listed, for args::_forget.
args::_put() {
  args_attributes["$_key $1"]=$2
  [[ -z $args_scope ]] || args_attributes["$_key attributes"]+="$1 "
}

# args::_add_to_list choice|choices|example VALUE
# A list holds one item a line.
args::_add_to_list() {
  local _list=${1%s} _items=$2
  [[ $_list == example || $_items != *$'\n'* ]] || args::_refuse 'a choice cannot span lines'
  if [[ $1 == choices ]]; then
    _items=${_items//, /,}
    [[ ,$_items, != *,,* ]] || args::_refuse "choices=$_items has an empty choice"
    _items=${_items//,/$'\n'}
  fi
  args::_put "$_list" "${args_attributes["$_key $_list"]-}$_items"$'\n'
}

# args::_check_default VALUE
args::_check_default() {
  local _other=${args_attributes["$args_scope default_command"]-}
  if [[ $_kind == flag ]]; then
    [ "$1" = true ] || [ "$1" = false ] || args::_refuse "default=$1 is not true or false"
  elif [[ $_kind == command ]]; then
    [[ -z $_other ]] || args::_refuse "'$_other' is already the default command"
    args_attributes["$args_scope default_command"]=$_key
  fi
}

# args::_declare_negations
args::_declare_negations() {
  local _rest="$_names " _long _negations=''
  while [[ -n $_rest ]]; do
    _long=${_rest%% *} _rest=${_rest#* }
    [[ $_long == --* ]] || continue
    _long=--no-${_long#--}
    [[ -z ${args_aliases[$_long]-} ]] || args::_refuse "'$_long' is already defined"
    args_aliases[$_long]=$_key
    _negations+=${_negations:+ }$_long
  done
  [[ -n $_negations ]] || args::_refuse 'negatable needs a long name'
  args::_put negations "$_negations"
}

# args::_check_value_attributes
args::_check_value_attributes() {
  local _type=${args_attributes["$_key type"]-} _min=${args_attributes["$_key min"]-} _max=${args_attributes["$_key max"]-}
  local _pattern=${args_attributes["$_key pattern"]-} _default=${args_attributes["$_key default"]-} _bound
  if [[ -n $_min$_max ]]; then
    [[ $_type == int || $_type == number ]] || args::_refuse 'min and max need type=int or type=number'
    for _bound in ${_min:+"$_min"} ${_max:+"$_max"}; do
      args::_check_value "$_key" "$_bound" bound || args::_refuse "min=$_min max=$_max is no range of type=$_type"
    done
  fi
  [[ $_type != int && $_type != number ]] || args::_check_numeric_choices
  [[ -z $_pattern ]] || args::_is_pattern "$_pattern" || args::_refuse "pattern=$_pattern is no regular expression"
  [[ -n ${args_attributes["$_key default"]+set} ]] || return 0
  [[ -z ${args_attributes["$_key required"]-} ]] || args::_refuse 'required and default= contradict each other'
  args::_check_value "$_key" "$_default" default || args::_report bad_default "$_kind" "$_names" "$_key" "$_default"
}

# args::_check_numeric_choices
# A value is compared with the choices as it is stored, so 01 could never be chosen.
args::_check_numeric_choices() {
  local _rest=${args_attributes["$_key choice"]-} _choice
  while [[ -n $_rest ]]; do
    _choice=${_rest%%$'\n'*} _rest=${_rest#*$'\n'}
    if ! args::_check_value "$_key" "$_choice" bound || [[ $args_result != "$_choice" ]]; then
      args::_refuse "the choice '$_choice' is no plain $_type in range"
    fi
  done
}

# args::_is_pattern ERE
args::_is_pattern() {
  local _status=0
  # shellcheck disable=SC2319 # The condition's status is 2 for a malformed expression.
  [[ '' =~ $1 ]] 2>/dev/null || _status=$?
  ((_status != 2))
}

# args::_check_positional_order
args::_check_positional_order() {
  local _earlier=${args_attributes["$args_scope positionals"]-} _last
  if [[ -n ${args_attributes["$_key passthrough"]-} ]]; then
    _last=${_earlier//[! ]/}
    args_attributes["$args_scope passthrough"]=$((${#_last} + 1))
    args::_put repeat 1
  fi
  [[ -n $_earlier ]] || return 0
  _last=${_earlier% }
  _last=${_last##* }
  [[ -z ${args_attributes["$args_scope <$_last> repeat"]-} ]] || args::_refuse "it follows '$_last', which takes all the rest"
  [[ -z ${args_attributes["$_key required"]-} || -n ${args_attributes["$args_scope <$_last> required"]-} ]] ||
    args::_refuse "it is required, and follows '$_last', which is not"
}

# args::_refuse REASON
args::_refuse() { args::_report bad_definition "$_kind" "$_names" "$1"; }

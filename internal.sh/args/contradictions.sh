# Refuses attributes that contradict each other.

_module::load args/rules

# args::_check_value_attributes KEY
args::_check_value_attributes() {
  local _key=$1 _has=" ${args_attribute_names[$1]-}" _type=${args_attributes["$1 type"]-}
  local _pattern=${args_attributes["$1 pattern"]-} _default=${args_attributes["$1 default"]-}
  if [[ $_has == *' min '* || $_has == *' max '* || ($_has == *' choice '* && ($_type == int || $_type == number)) ]]; then
    args::_check_numeric_attributes "$_key"
  fi
  [[ -z $_pattern ]] || args::_is_pattern "$_pattern" || args::_refuse "$_key" "pattern=$_pattern is no regular expression"
  [[ $_has != *' stdin '* || $_type == file ]] || args::_refuse "$_key" 'stdin needs type=file'
  [[ $_has != *' unique '* || $_has == *' repeat '* ]] || args::_refuse "$_key" 'unique needs repeat'
  [[ $_has != *' hint '* || -n $_pattern ]] || args::_refuse "$_key" 'hint= needs pattern='
  [[ $_has != *' prompt '* || $_has == *' required '* ]] || args::_refuse "$_key" 'prompt needs required'
  case $_has in
    *' required '*) args::_refuse_with "$_key" required default= default_from= ;;
    *' default '*) args::_refuse_with "$_key" default= default_from= ;;
  esac
  [[ $_has != *' choices_from '* ]] || args::_refuse_with "$_key" choices_from= choice=
  [[ $_has != *' secret '* ]] || args::_refuse_with "$_key" secret choice= choices_from= complete=
  [[ $_has == *' default '* ]] || return 0
  args::_check_rules "$_key" "$_default" "${args_attributes["$_key choice"]-}" offline || args::_report bad_default "$_key"
}

# args::_refuse_with KEY ATTRIBUTE OTHER...
# Refuses a definition that has one of the OTHER attributes beside ATTRIBUTE.
args::_refuse_with() {
  local _key=$1 _attribute=$2 _other
  shift 2
  for _other; do
    [[ -z ${args_attributes["$_key ${_other%=}"]+set} ]] || args::_refuse "$_key" "$_attribute and $_other contradict each other"
  done
}

# args::_check_numeric_attributes KEY
args::_check_numeric_attributes() {
  local _key=$1 _type=${args_attributes["$1 type"]-} _min=${args_attributes["$1 min"]-} _max=${args_attributes["$1 max"]-}
  local _rest=${args_attributes["$1 choice"]-} _number
  [[ $_type == int || $_type == number ]] || args::_refuse "$_key" 'min and max need type=int or type=number'
  for _number in ${_min:+"$_min"} ${_max:+"$_max"}; do
    args::_check_type "$_key" "$_number" 2>/dev/null || args::_refuse "$_key" "min=$_min max=$_max is no range of type=$_type"
  done
  # A value is compared with the choices as it is stored, so 01 could never be chosen.
  while [[ -n $_rest ]]; do
    _number=${_rest%%$'\n'*} _rest=${_rest#*$'\n'}
    if ! args::_check_type "$_key" "$_number" || [[ $args_result != "$_number" ]]; then
      args::_refuse "$_key" "the choice '$_number' is no plain $_type in range"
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

# args::_check_positional_order KEY
# Checks a positional against those before it, and notes what it does to the walk over argv.
args::_check_positional_order() {
  local _key=$1 _rest=${args_positionals[args_depth]} _count=1 _name='' _earlier _repeating=''
  while [[ -n $_rest ]]; do
    _name=${_rest%% *} _rest=${_rest#* } _earlier="$args_scope <$_name>" _count=$((_count + 1))
    [[ -z ${args_attributes["$_earlier repeat"]-} ]] || _repeating=$_name
  done
  [[ ${args_passthroughs[args_depth]}${args_forwards[args_depth]} == 0 ]] ||
    args::_refuse "$_key" "it follows '$_name', which takes all the rest"
  case ${args_attributes["$_key passthrough"]-}:${args_attributes["$_key forward"]-} in
    1:1) args::_refuse "$_key" 'passthrough and forward contradict each other' ;;
    1:) args_passthroughs[args_depth]=$_count && args::_put "$_key" repeat 1 ;;
    :1) args_forwards[args_depth]=1 && args::_put "$_key" repeat 1 ;;
  esac
  if [[ -n $_repeating ]]; then
    [[ -n ${args_attributes["$_key required"]-} && -z ${args_attributes["$_key repeat"]-} ]] ||
      args::_refuse "$_key" "it follows '$_repeating', which repeats, so it must be required and cannot repeat"
  elif [[ -n $_name && -n ${args_attributes["$_key required"]-} && -z ${args_attributes["$_earlier required"]-} ]]; then
    args::_refuse "$_key" "it is required, and follows '$_name', which is not"
  fi
}

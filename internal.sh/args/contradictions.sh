# Refuses attributes that contradict each other.

_module::load args/rules

# args::_check_value_attributes KEY
args::_check_value_attributes() {
  local _key=$1 _has=" ${args_attribute_names[$1]-}" _type=${args_attributes["$1 type"]-}
  local _pattern=${args_attributes["$1 pattern"]-} _rest=${args_attribute_names[$1]-}
  if [[ $_has == *' min '* || $_has == *' max '* || ($_has == *' choice '* && ", $args_ordered_types," == *", $_type,"*) ]]; then
    args::_check_numeric_attributes "$_key"
  fi
  [[ -z $_pattern ]] || args::_is_pattern "$_pattern" || args::_reject_definition "$_key" "pattern=$_pattern is no regular expression"
  [[ $_has != *' stdin '* || $_type == file ]] || args::_reject_definition "$_key" 'stdin needs type=file'
  while [[ -n $_rest ]]; do
    ! args::_rules_of "${_rest%% *}" || args::_check_companions "$_key" "${args_words[@]}"
    _rest=${_rest#* }
  done
  [[ $_has != *' from '* ]] || args::_check_sources "$_key"
  [[ $_has != *' default '* ]] || args::_check_default "$_key"
}

# args::_check_companions KEY ATTRIBUTE NEEDED [EXCLUDED...]
args::_check_companions() {
  local _key=$1 _attribute=$2 _other
  [[ -z $3 || -n ${args_attributes["$_key ${3%=}"]+set} ]] || args::_reject_definition "$_key" "$_attribute needs $3"
  shift 3
  for _other; do
    [[ -z ${args_attributes["$_key ${_other%=}"]+set} ]] || args::_reject_definition "$_key" "$_other and $_attribute contradict each other"
  done
}

# args::_check_sources KEY
args::_check_sources() {
  local _key=$1 _from=${args_attributes["$1 from"]// /} _rest _has_variable=${args_attributes["$1 env"]:+env}
  args_attributes["$_key from"]=$_from _rest=$_from,
  while [[ -n $_rest ]]; do
    case ${_rest%%,*} in
      cli | env | dotenv | config) _rest=${_rest#*,} ;;
      *) args::_reject_definition "$_key" "from=$_from is not a list of cli, env, dotenv, config" ;;
    esac
  done
  [[ (-n $_has_variable && $_from == *env*) || $_has_variable$_from != *env* ]] ||
    args::_reject_definition "$_key" 'from= must list env or dotenv when there is a variable, and only then'
}

# args::_check_default KEY
args::_check_default() {
  local _key=$1 _value _values=("${args_attributes["$1 default"]}")
  if [[ -n ${args_attributes["$_key split"]-} ]]; then
    args::_split_values "${args_attributes["$_key split"]}" "${_values[0]}"
    _values=("${args_words[@]}")
  fi
  for _value in "${_values[@]}"; do
    args::_keeps_rules "$_key" "$_value" || args::_report bad_default "$_key"
  done
}

# args::_check_numeric_attributes KEY
args::_check_numeric_attributes() {
  local _key=$1 _type=${args_attributes["$1 type"]-} _min=${args_attributes["$1 min"]-} _max=${args_attributes["$1 max"]-}
  local _rest=${args_attributes["$1 choice"]-} _number
  [[ ", $args_ordered_types," == *", $_type,"* ]] || args::_reject_definition "$_key" "min and max need a type of $args_ordered_types"
  for _number in ${_min:+"$_min"} ${_max:+"$_max"}; do
    args::_check_type "$_key" "$_number" 2>/dev/null || args::_reject_definition "$_key" "min=$_min max=$_max is no range of type=$_type"
  done
  # A value is compared with the choices as it is stored, so 01 could never be chosen.
  while [[ -n $_rest ]]; do
    _number=${_rest%%$'\n'*} _rest=${_rest#*$'\n'}
    if ! args::_check_type "$_key" "$_number" || [[ $args_result != "$_number" ]]; then
      args::_reject_definition "$_key" "the choice '$_number' is no plain $_type in range"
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
    args::_reject_definition "$_key" "it follows '$_name', which takes all the rest"
  case ${args_attributes["$_key passthrough"]-}:${args_attributes["$_key forward"]-} in
    1:1) args::_reject_definition "$_key" 'passthrough and forward contradict each other' ;;
    1:) args_passthroughs[args_depth]=$_count && args::_put "$_key" repeat 1 ;;
    :1) args_forwards[args_depth]=1 && args::_put "$_key" repeat 1 ;;
  esac
  if [[ -n $_repeating ]]; then
    [[ -n ${args_attributes["$_key required"]-} && -z ${args_attributes["$_key repeat"]-} ]] ||
      args::_reject_definition "$_key" "it follows '$_repeating', which repeats, so it must be required and cannot repeat"
  elif [[ -n $_name && -n ${args_attributes["$_key required"]-} && -z ${args_attributes["$_earlier required"]-} ]]; then
    args::_reject_definition "$_key" "it is required, and follows '$_name', which is not"
  fi
}

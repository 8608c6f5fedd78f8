# Checks a value against its type, range, choices and pattern. Numbers are compared as text, so
# that no input reaches Bash arithmetic and no precision is lost.

# args::_check_value KEY VALUE [bound|default]
# Leaves the value in args_result as it is to be stored, or fails with the name of the broken rule in args_problem.
# A bound is only checked as a number in range, and a default is not looked for on disk.
args::_check_value() {
  local _key=$1 _value=$2 _role=${3-} _type=${args_attributes["$1 type"]-} _rule _line
  args_problem=$_type
  case $_type:$_role in
    int:* | number:*)
      args::_check_number || return 1
      _value=$args_result
      ;;
    file:) [[ -e $_value && ! -d $_value ]] || return 1 ;;
    dir:) [[ -d $_value ]] || return 1 ;;
    path:) [[ -n $_value ]] || return 1 ;;
  esac
  args_result=$_value
  [[ $_role != bound ]] || return 0

  args_problem=choice _rule=$'\n'${args_attributes["$_key choice"]-} _line=$'\n'$_value$'\n'
  [[ $_rule == $'\n' || ($_value != *$'\n'* && ${_rule%%"$_line"*} != "$_rule") ]] || return 1
  args_problem=pattern _rule=${args_attributes["$_key pattern"]-}
  [[ -z $_rule ]] || args::_matches "$_value" "$_rule"
}

# args::_check_number
# Checks _value against the _type and the range of _key.
args::_check_number() {
  local _digits=${_value#[-+]} _min=${args_attributes["$_key min"]-} _max=${args_attributes["$_key max"]-} _number=$_value
  if [[ $_type == int ]]; then
    [[ -n $_digits && $_digits != *[!0123456789]* ]] || return 1
    [[ $_digits != 0* ]] || _digits=${_digits#"${_digits%%[!0]*}"}
    _number=${_digits:-0}
    [[ $_value != -* || -z $_digits ]] || _number=-$_digits
    args_problem=overflow
    ((${#_digits} < 19)) || args::_is_between -9223372036854775808 "$_number" 9223372036854775807 || return 1
  else
    args::_split_number "$_value" || return 1
  fi
  args_problem=range
  [[ -z $_min$_max ]] || args::_is_between "$_min" "$_number" "$_max" || return 1
  args_result=$_number
}

# args::_is_between LOW NUMBER HIGH
# An empty bound is no bound.
args::_is_between() {
  args::_is_at_most "${1:-$2}" "$2" && args::_is_at_most "$2" "${3:-$2}"
}

# args::_is_at_most A B
args::_is_at_most() {
  local _a _b _order=0
  args::_split_number "$1" && _a=("${args_number[@]}") && args::_split_number "$2" && _b=("${args_number[@]}") || return 1
  if ((_a[0] != _b[0])); then
    _order=$((_a[0] - _b[0]))
  elif ((_a[1] != _b[1])); then
    _order=$(((_a[1] - _b[1]) * _a[0]))
  elif [ "${_a[2]}" != "${_b[2]}" ]; then
    if [ "${_a[2]}" \< "${_b[2]}" ]; then _order=$((-_a[0])); else _order=${_a[0]}; fi
  fi
  ((_order <= 0))
}

# args::_split_number TEXT
# Sets args_number to (SIGN EXPONENT DIGITS), where the number is SIGN * 0.DIGITS * 10^EXPONENT. Fails for other text.
args::_split_number() {
  local _text=${1#[-+]} _sign=1 _power=0 _whole _digits _zeros
  [[ $1 != -* ]] || _sign=-1
  if [[ $_text == *[eE]* ]]; then
    _power=${_text#*[eE]} _text=${_text%%[eE]*} _digits=${_power#[-+]}
    [[ -n $_digits && $_digits != *[!0123456789]* && ${#_digits} -le 9 ]] || return 1
    if [[ $_power == -* ]]; then _power=$((-10#$_digits)); else _power=$((10#$_digits)); fi
  fi
  _whole=${_text%%.*} _digits=${_text/./}
  [[ -n $_digits && $_digits != *[!0123456789]* && ${#_digits} -le 1000 ]] || return 1
  _zeros=${_digits%%[!0]*}
  _digits=${_digits:${#_zeros}}
  _digits=${_digits%"${_digits##*[!0]}"}
  args_number=("$_sign" "$((${#_whole} - ${#_zeros} + _power))" "$_digits")
  [[ -n $_digits ]] || args_number=(0 0 0)
}

# args::_matches TEXT ERE
# Matches case, whatever the caller's nocasematch.
args::_matches() {
  local _status=0 _folding=''
  ! shopt -q nocasematch || _folding=1
  shopt -u nocasematch
  [[ $1 =~ $2 ]] || _status=1
  [[ -z $_folding ]] || shopt -s nocasematch
  return "$_status"
}

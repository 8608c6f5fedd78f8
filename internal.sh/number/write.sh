# Writes the value of number/decimal.sh as the options ask.

# The options of the call in progress. number::_options sets them all.
_module::state number_option_decimals number_option_separator number_option_point number_option_minus number_option_sign
_module::state number_option_keep_zeros number_option_exponent_sign number_option_superscript number_option_unit
_module::state number_option_unicode number_option_si

# number::_options WHO ACCEPTED OPTION...
# Sets number_option_NAME for each option. ACCEPTED lists those that WHO takes besides the ones that all take,
# each with its equals sign if it takes a value.
number::_options() {
  local _who=$1 _accepted="separator= point= $2" _option
  local _listed=" $_accepted "
  shift 2
  number_option_decimals='' number_option_separator=, number_option_point=. number_option_minus=- number_option_sign=''
  number_option_keep_zeros='' number_option_exponent_sign='' number_option_superscript='' number_option_unit=s
  number_option_unicode='' number_option_si=''
  for _option; do
    local _name=${_option%%=*} _value=${_option#*=}
    # Unlike a match, removing a prefix ignores nocasematch.
    if [[ $_name == *' '* || ${_listed#*" ${_option:0:${#_name}+1} "} == "$_listed" ]]; then
      string::_fail "$_who" "an option must be one of ${_accepted// /, }" "$_option"
      return 1
    fi
    if [[ $_name == decimals ]]; then
      if [[ -z $_value || $_value == *[!0123456789]* ]] || ((${#_value} > 9 || 10#$_value > number_max_digits)); then
        string::_fail "$_who" "decimals must be a whole number from 0 to $number_max_digits" "$_value"
        return 1
      fi
      _value=$((10#$_value))
    fi
    printf -v "number_option_$_name" %s "$_value"
  done
}

# number::_write PLACES
# Gives the value as the options ask, rounded to PLACES.
number::_write() {
  local _places=$1
  number::_fix "$_places"
  local _whole=$number_whole _fraction=$number_fraction _groups='' _sign=${number_option_sign:++}
  while ((${#_whole} > 3)); do
    _groups=$number_option_separator${_whole: -3}$_groups _whole=${_whole%???}
  done
  [[ $number_option_keep_zeros ]] || _fraction=${_fraction%"${_fraction##*[!0]}"}
  [[ -z $number_sign ]] || _sign=$number_option_minus
  number_result=$_sign$_whole$_groups${_fraction:+$number_option_point}$_fraction
}

# number::_read WHO ACCEPTED NUMBER OPTION...
# Reads the arguments of a function that formats one number.
number::_read() {
  local _who=$1 _accepted=$2 _number=${3-}
  shift "$(($# < 3 ? $# : 3))"
  number::_parse "$_who" "$_number" && number::_options "$_who" "decimals= keep_zeros sign minus=$_accepted" "$@"
}

# number::_format NUMBER [OPTION...]
number::_format() { number::_read number::format '' "$@" && number::_write "${number_option_decimals:-0}"; }

# number::_abbreviate NUMBER [OPTION...]
number::_abbreviate() {
  number::_read number::abbreviate '' "$@" || return "$?"
  local _places=${number_option_decimals:-0} _sign=$number_sign _digits=$number_digits _point=$number_point _room=4 _prefix
  for _prefix in '' k M G T P E; do
    # Each try rounds the exact value: 999,999 is 1M, and 12,499.5 is 12k.
    number_sign=$_sign number_digits=$_digits number_point=$_point
    number::_round "$_places"
    ((number_point > _room)) || break
    _point=$((_point - 3)) _room=3
  done
  number::_write "$_places"
  number_result+=$_prefix
}

# number::_exponent NUMBER [OPTION...]
number::_exponent() {
  number::_read number::exponent ' exponent_sign superscript' "$@" || return "$?"
  local _places=${number_option_decimals:-$((${#number_digits} > 1 ? ${#number_digits} - 1 : 0))}
  number::_scientific "$_places"
}

# number::_scientific PLACES
# Gives the value with one digit before the point, PLACES after it, and an exponent.
number::_scientific() {
  local _places=$1 _power=0 _index _raised=(⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹)
  number::_round "$((_places + 1 - number_point))"
  [[ -z $number_digits ]] || _power=$((number_point - 1)) number_point=1
  number::_write "$_places"
  [[ -z $number_option_exponent_sign || $_power == -* ]] || _power=+$_power
  if [[ -z $number_option_superscript ]]; then
    number_result+=e$_power
    return 0
  fi
  for _index in "${!_raised[@]}"; do
    _power=${_power//$_index/${_raised[_index]}}
  done
  _power=${_power/-/⁻}
  number_result+=×10${_power/+/⁺}
}

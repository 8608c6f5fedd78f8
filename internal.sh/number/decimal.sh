# Exact decimal arithmetic on one value, which is like the display of a calculator.

# The value is number_sign 0.number_digits times 10 to the number_point. Zero has no digits.
_module::state number_sign number_digits number_point
# What number::_fix makes of it.
_module::state number_whole number_fraction
# What number::_divide_digits leaves.
_module::state number_quotient number_remainder

# number::_parse WHO TEXT
# Makes the decimal in TEXT the value, or prints why it is none and fails.
number::_parse() {
  local _who=$1 _text=$2 _mantissa=${2#[-+]} _power=0
  if ((${#_text} > number_max_digits)); then
    string::_fail "$_who" "a number may have $number_max_digits characters, and this has ${#_text}"
    return 1
  fi
  [[ $_mantissa != *[eE]* ]] || _power=${_mantissa#*[eE]} _mantissa=${_mantissa%%[eE]*}
  local _digits=${_mantissa/./} _whole=${_mantissa%%.*} _size=${_power#[-+]}
  if [[ -z $_digits || -z $_size || $_digits$_size == *[!0123456789]* ]]; then
    string::_fail "$_who" 'expected a number such as 12, -0.5 or 1e6' "$_text"
    return 1
  fi
  if ((${#_size} > 9 || 10#$_size > number_max_digits)); then
    string::_fail "$_who" "the exponent must be from -$number_max_digits to $number_max_digits" "$_power"
    return 1
  fi
  number_sign=''
  [[ $_text != -* ]] || number_sign=-
  number::_set "$_digits" "$((${#_whole} + ${_power%"$_size"}10#$_size))"
}

# number::_set DIGITS POINT
# Makes 0.DIGITS times 10 to the POINT the value, without the zeros at either end.
number::_set() {
  local _digits=$1 _point=$2
  local _zeros=${_digits%%[!0]*}
  number_digits=${_digits:${#_zeros}} number_point=$((_point - ${#_zeros}))
  number_digits=${number_digits%"${number_digits##*[!0]}"}
  [[ $number_digits ]] || number_sign='' number_point=0
}

# number::_round PLACES
# Rounds the value to PLACES after the point. A half goes away from zero.
number::_round() {
  local _places=$1 _head
  local _kept=$((number_point + _places))
  ((_kept < ${#number_digits})) || return 0
  if ((_kept < 0)); then
    number::_set 0 0
    return "$?"
  fi
  # The zero in front takes the carry when every digit is a nine.
  _head=0${number_digits:0:_kept}
  if ((${number_digits:_kept:1} >= 5)); then
    _head=${_head%"${_head##*[!9]}"}
    _head=${_head%?}$((${_head: -1} + 1))
  fi
  number::_set "$_head" "$((number_point + 1))"
}

# number::_fix PLACES
# Rounds the value, and writes it out as number_whole and PLACES digits of number_fraction.
number::_fix() {
  local _places=$1 _all
  number::_round "$_places"
  local _length=$((number_point > 0 ? number_point : 1))
  # %.*d prints that many zeros, or none.
  printf -v _all '%.*d%s%.*d' "$((_length - number_point))" 0 "$number_digits" "$((_length + _places))" 0
  number_whole=${_all:0:_length} number_fraction=${_all:_length:_places}
}

# number::_divide_digits DIGITS DIVISOR
# Long division, for a whole number of any length. The quotient has as many digits as DIGITS, zeros in front included.
number::_divide_digits() {
  local _digits=$1 _divisor=$2 _index
  number_quotient='' number_remainder=0
  for ((_index = 0; _index < ${#_digits}; _index++)); do
    number_remainder=$((number_remainder * 10 + ${_digits:_index:1}))
    number_quotient+=$((number_remainder / _divisor)) number_remainder=$((number_remainder % _divisor))
  done
}

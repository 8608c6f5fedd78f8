# Checks a value of type=number. Numbers are compared as text, so that no input reaches arithmetic and no precision is lost.

args_decimal=() # SIGN EXPONENT DIGITS, where the number is SIGN * 0.DIGITS * 10^EXPONENT

# args::_check_number VALUE [MIN] [MAX]
# Fails with the broken rule in args_problem. An empty bound is no bound.
args::_check_number() {
  local _value=$1 _min=${2-} _max=${3-}
  args_problem=number
  args::_split_decimal "$_value" || return 1
  args_problem=range
  [[ -z $_min ]] || args::_is_at_most "$_min" "$_value" || return 1
  [[ -z $_max ]] || args::_is_at_most "$_value" "$_max"
}

# args::_is_at_most A B
args::_is_at_most() {
  local _sign _exponent _digits
  args::_split_decimal "$1" || return 1
  _sign=${args_decimal[0]} _exponent=${args_decimal[1]} _digits=${args_decimal[2]}
  args::_split_decimal "$2" || return 1
  if ((_sign != args_decimal[0])); then
    ((_sign < args_decimal[0]))
  elif ((_exponent != args_decimal[1])); then
    (((_exponent - args_decimal[1]) * _sign < 0))
  elif [ "$_digits" \< "${args_decimal[2]}" ]; then
    ((_sign > 0))
  else
    ((_sign < 0)) || [ "$_digits" = "${args_decimal[2]}" ]
  fi
}

# args::_split_decimal TEXT
# Fills args_decimal. Fails for text that is no number.
args::_split_decimal() {
  local _most_digits=1000 _most_power_digits=9 _text _sign=1 _power=0 _whole _digits _zeros
  ((${#1} < 2 * _most_digits)) || return 1
  _text=${1#[-+]}
  [[ $1 != -* ]] || _sign=-1
  if [[ $_text == *[eE]* ]]; then
    _power=${_text#*[eE]} _text=${_text%%[eE]*} _digits=${_power#[-+]}
    [[ -n $_digits && $_digits != *[!0123456789]* && ${#_digits} -le $_most_power_digits ]] || return 1
    if [[ $_power == -* ]]; then _power=$((-10#$_digits)); else _power=$((10#$_digits)); fi
  fi
  _whole=${_text%%.*} _digits=${_text/./}
  [[ -n $_digits && $_digits != *[!0123456789]* && ${#_digits} -le $_most_digits ]] || return 1
  _zeros=${_digits%%[!0]*}
  _digits=${_digits:${#_zeros}}
  _digits=${_digits%"${_digits##*[!0]}"}
  args_decimal=("$_sign" "$((${#_whole} - ${#_zeros} + _power))" "$_digits")
  [[ -n $_digits ]] || args_decimal=(0 0 0)
}

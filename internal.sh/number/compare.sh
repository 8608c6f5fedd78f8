# Says how two numbers differ.

# number::_compare A B [OPTION...]
number::_compare() {
  local _number _mantissas=() _points=() _small=0 _word=smaller
  for _number in "${1-}" "${2-}"; do
    number::_parse number::compare "$_number" || return "$?"
    [[ -z $number_sign ]] || string::_fail number::compare 'expected a number that is not negative' "$_number" || return "$?"
    # 17 digits leave room to multiply by ten in 64 bits.
    _number=${number_digits}00000000000000000
    _mantissas+=("$((10#${_number:0:17}))") _points+=("$number_point")
  done
  shift 2
  number::_options number::compare superscript "$@" || return "$?"
  if ((_mantissas[0] == 0 || _mantissas[1] == 0)); then
    ((_mantissas[0] == 0)) || _word=bigger
    number_result="infinitely $_word"
    ((_mantissas[0] || _mantissas[1])) || number_result=equal
    return "$?"
  fi
  ((_points[0] == _points[1] ? _mantissas[0] < _mantissas[1] : _points[0] < _points[1])) || _small=1 _word=bigger
  number::_difference "${_mantissas[!_small]}" "${_mantissas[_small]}" "$((_points[!_small] - _points[_small]))" "$_word"
  [[ $number_result == equal ]] || number_result+=" $_word"
}

# number::_difference LARGE SMALL GAP smaller|bigger
# Gives the ratio of LARGE times 10 to the GAP and SMALL, or their difference as a percentage of the one that the word is about.
number::_difference() {
  local _large=$1 _small=$2 _gap=$3 _word=$4 _mark=x _base
  number::_divide "$_large" "$_small" "$_gap"
  if ((number_point == 1 && ${number_digits:0:1} < 3)); then
    _mark=% _small=$((_small / 10 ** _gap))
    if [[ $_word == smaller ]]; then _base=$_small; else _base=$_large; fi
    number::_divide "$((_large - _small))" "$_base" 2
  fi
  if [[ -z $number_digits ]] || ((number_point < -2)); then
    number_result=equal
    return 0
  elif ((number_point > 4)); then
    number::_scientific 1
  else
    number::_write "$((number_point < 0 ? 3 : number_point > 3 ? 0 : 3 - number_point))"
  fi
  number_result+=$_mark
}

# number::_divide DIVIDEND DIVISOR POWER
# Makes the quotient, below 10, times 10 to the POWER the value. It is cut to nine digits, which rounds as the exact one.
number::_divide() {
  local _rest=$1 _divisor=$2 _power=$3 _quotient=''
  while ((${#_quotient} < 9)); do
    _quotient+=$((_rest / _divisor)) _rest=$((_rest % _divisor * 10))
  done
  number::_set "$_quotient" "$((_power + 1))"
}

# number.sh: formats numbers for people, in decimal arithmetic and whatever the locale.
#
# For modules built on this one:
#   number::_parse WHO TEXT    reads a decimal, or prints why not and returns 1. Its value is then
#                              number_sign 0.number_digits times 10 to the number_point, and zero has no digits
#   number::_fix PLACES        rounds that value and writes it out as number_whole and PLACES digits of number_fraction

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin number || return "$_module_status"

source "$_module_dir/string.sh"

number_max_digits=1000

# number::format NUMBER [OPTION...]
# Prints NUMBER rounded, with its thousands separated.
number::format() { number::_format "$@" && printf '%s\n' "$number_result"; }
number::format_to() { string::_store number::_format "$@"; }

# number::abbreviate NUMBER [OPTION...]
# As number::format, but from 10,000 up with an SI prefix.
number::abbreviate() { number::_abbreviate "$@" && printf '%s\n' "$number_result"; }
number::abbreviate_to() { string::_store number::_abbreviate "$@"; }

# number::exponent NUMBER [OPTION...]
# Prints NUMBER in its shortest scientific form.
number::exponent() { number::_exponent "$@" && printf '%s\n' "$number_result"; }
number::exponent_to() { string::_store number::_exponent "$@"; }

# number::duration TIME... [OPTION...]
# Prints each TIME on a line, all in one unit and to one precision.
number::duration() { number::_duration "$@" && printf '%s\n' "$number_result"; }
number::duration_to() { string::_store number::_duration "$@"; }

# number::compare A B [OPTION...]
# Prints how much smaller or bigger A is than B.
number::compare() { number::_compare "$@" && printf '%s\n' "$number_result"; }
number::compare_to() { string::_store number::_compare "$@"; }

# number::_parse WHO TEXT
number::_parse() {
  local _who=$1 _text=$2 _mantissa=${2#[-+]} _power=0
  if ((${#_text} > number_max_digits)); then
    string::_fail "$_who" "a number may have $number_max_digits characters, and this has ${#_text}"
    return
  fi
  [[ $_mantissa != *[eE]* ]] || _power=${_mantissa#*[eE]} _mantissa=${_mantissa%%[eE]*}
  local _digits=${_mantissa/./} _whole=${_mantissa%%.*} _size=${_power#[-+]}
  if [[ -z $_digits || -z $_size || $_digits$_size == *[!0123456789]* ]]; then
    string::_fail "$_who" 'expected a number such as 12, -0.5 or 1e6' "$_text"
    return
  fi
  if ((${#_size} > 9 || 10#$_size > number_max_digits)); then
    string::_fail "$_who" "the exponent must be from -$number_max_digits to $number_max_digits" "$_power"
    return
  fi
  number_sign=''
  [[ $_text != -* ]] || number_sign=-
  number::_set "$_digits" "$((${#_whole} + ${_power%"$_size"}10#$_size))"
}

# number::_set DIGITS POINT
# Makes 0.DIGITS times 10 to the POINT the value, without the zeros at either end.
number::_set() {
  local _zeros=${1%%[!0]*}
  number_digits=${1:${#_zeros}} number_point=$(($2 - ${#_zeros}))
  number_digits=${number_digits%"${number_digits##*[!0]}"}
  [[ $number_digits ]] || number_sign='' number_point=0
}

# number::_round PLACES
# Rounds the value to PLACES after the point. A half goes away from zero.
number::_round() {
  local _kept=$((number_point + $1)) _head
  ((_kept < ${#number_digits})) || return 0
  if ((_kept < 0)); then
    number::_set 0 0
    return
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
number::_fix() {
  local _places=$1 _all
  number::_round "$_places"
  local _length=$((number_point > 0 ? number_point : 1))
  # %.*d prints that many zeros, or none.
  printf -v _all '%.*d%s%.*d' "$((_length - number_point))" 0 "$number_digits" "$((_length + _places))" 0
  number_whole=${_all:0:_length} number_fraction=${_all:_length:_places}
}

# number::_options WHO ACCEPTED OPTION...
# Sets number_option_NAME for each option. ACCEPTED lists those that WHO takes besides the ones that all take.
number::_options() {
  local _who=$1 _accepted="separator= point= $2" _option
  shift 2
  number_option_decimals='' number_option_separator=, number_option_point=. number_option_minus=- number_option_sign=''
  number_option_keep_zeros='' number_option_exponent_sign='' number_option_superscript='' number_option_unit=s
  number_option_unicode=''
  for _option; do
    # An option that takes a value is listed with its equals sign.
    local _name=${_option%%=*} _value=${_option#*=}
    if [[ $_name == *' '* || " $_accepted " != *" ${_option:0:${#_name}+1} "* ]]; then
      string::_fail "$_who" "an option must be one of ${_accepted// /, }" "$_option"
      return
    fi
    if [[ $_name == decimals ]]; then
      if [[ -z $_value || $_value == *[!0123456789]* ]] || ((${#_value} > 9 || 10#$_value > number_max_digits)); then
        string::_fail "$_who" "decimals must be a whole number from 0 to $number_max_digits" "$_value"
        return
      fi
      _value=$((10#$_value))
    fi
    printf -v "number_option_$_name" %s "$_value"
  done
}

# number::_write PLACES
# Gives the value as the options ask, rounded to PLACES.
number::_write() {
  number::_fix "$1"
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
  number::_parse "$1" "${3-}" && number::_options "$1" "decimals= keep_zeros sign minus=$2" ${4+"$4"} "${@:5}"
}

# number::_format NUMBER [OPTION...]
number::_format() { number::_read number::format '' "$@" && number::_write "${number_option_decimals:-0}"; }

# number::_abbreviate NUMBER [OPTION...]
number::_abbreviate() {
  number::_read number::abbreviate '' "$@" || return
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
  number::_read number::exponent ' exponent_sign superscript' "$@" || return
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
    return
  fi
  for _index in "${!_raised[@]}"; do
    _power=${_power//$_index/${_raised[_index]}}
  done
  _power=${_power/-/⁻}
  number_result+=×10${_power/+/⁺}
}

# number::_duration TIME... [OPTION...]
number::_duration() {
  local _word _times=() _options=(separator=)
  for _word; do
    case $_word in *=* | keep_zeros | sign | unicode) _options+=("$_word") ;; *) _times+=("$_word") ;; esac
  done
  number::_options number::duration 'decimals= keep_zeros sign minus= unit= unicode' "${_options[@]}" || return
  ((${#_times[@]})) || _times=('')
  local _shift _places _unit _keep=$number_option_keep_zeros _lines=()
  number::_choose_unit "${_times[@]}" || return
  for _word in "${_times[@]}"; do
    number::_parse number::duration "$_word"
    number::_set "$number_digits" "$((number_point + _shift))"
    number::_round "$_places"
    # Only a fraction of nothing but zeros is dropped, so that 1.20s stays as precise as the 1.25s beside it.
    number_option_keep_zeros=$_keep
    ((${#number_digits} <= number_point)) || number_option_keep_zeros=1
    number::_write "$_places"
    _lines+=("$number_result$_unit")
  done
  printf -v number_result '%s\n' "${_lines[@]}"
  number_result=${number_result%$'\n'}
}

# number::_choose_unit TIME...
# Sets the caller's _unit to suit the longest TIME, _shift to convert to it, and _places to suit the shortest.
number::_choose_unit() {
  local _time _units=(s ms μs ns ps) _given _step _low='' _high=''
  for _given in 0 1 2 3 4 unknown; do
    [[ $_given == unknown || ${_units[_given]} == "${number_option_unit/#u/μ}" ]] && break
  done
  if [[ $_given == unknown ]]; then
    string::_fail number::duration 'the unit must be s, ms, us, ns or ps' "$number_option_unit"
    return
  fi
  for _time; do
    number::_parse number::duration "$_time" || return
    [[ $number_digits ]] || continue
    [[ $_low && $_low -le $number_point ]] || _low=$number_point
    [[ $_high && $_high -ge $number_point ]] || _high=$number_point
  done
  _low=${_low:-1} _high=${_high:-1}
  _step=$(((3 - _high + 3 * _given) / 3))
  _step=$((_step < 0 ? 0 : _step > 4 ? 4 : _step))
  [[ -z $number_option_unicode ]] || _units=(s ㎳ ㎲ ㎱ ㎰)
  _unit=${_units[_step]} _shift=$((3 * (_step - _given)))
  _places=$((3 - _low - _shift - (_high > _low)))
  _places=${number_option_decimals:-$((_places > 0 ? _places : 0))}
}

# number::_compare A B [OPTION...]
number::_compare() {
  local _number _mantissas=() _points=() _small=0 _word=smaller
  for _number in "${1-}" "${2-}"; do
    number::_parse number::compare "$_number" || return
    [[ -z $number_sign ]] || string::_fail number::compare 'expected a number that is not negative' "$_number" || return
    # 17 digits leave room to multiply by ten in 64 bits.
    _number=${number_digits}00000000000000000
    _mantissas+=("$((10#${_number:0:17}))") _points+=("$number_point")
  done
  number::_options number::compare superscript "${@:3}" || return
  if ((_mantissas[0] == 0 || _mantissas[1] == 0)); then
    ((_mantissas[0] == 0)) || _word=bigger
    number_result="infinitely $_word"
    ((_mantissas[0] || _mantissas[1])) || number_result=equal
    return
  fi
  ((_points[0] == _points[1] ? _mantissas[0] < _mantissas[1] : _points[0] < _points[1])) || _small=1 _word=bigger
  number::_difference
  [[ $number_result == equal ]] || number_result+=" $_word"
}

# number::_difference
# Gives the ratio or the percentage for the caller's two _mantissas and _points, of which _small is the smaller.
number::_difference() {
  local _gap=$((_points[!_small] - _points[_small])) _mark=x
  number::_divide "${_mantissas[!_small]}" "${_mantissas[_small]}" "$_gap"
  if ((number_point == 1 && ${number_digits:0:1} < 3)); then
    _mark=% _mantissas[_small]=$((_mantissas[_small] / 10 ** _gap))
    number::_divide "$((_mantissas[!_small] - _mantissas[_small]))" "${_mantissas[0]}" 2
  fi
  if [[ -z $number_digits ]] || ((number_point < -2)); then
    number_result=equal
    return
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
  local _rest=$1 _divisor=$2 _quotient=''
  while ((${#_quotient} < 9)); do
    _quotient+=$((_rest / _divisor)) _rest=$((_rest % _divisor * 10))
  done
  number::_set "$_quotient" "$(($3 + 1))"
}

_module::end number

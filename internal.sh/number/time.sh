# Lengths of time.

_number_time_units=(s ms μs ns ps) # each is a thousandth of the one before
_number_time_symbols=(s ㎳ ㎲ ㎱ ㎰)

# number::_duration TIME... [OPTION...]
number::_duration() {
  local IFS=' ' _word _times=() _options=(separator=) _given _low='' _high=''
  for _word; do
    case $_word in *=* | keep_zeros | sign | unicode) _options+=("$_word") ;; *) _times+=("$_word") ;; esac
  done
  number::_options number::duration 'decimals= keep_zeros sign minus= unit= unicode' "${_options[@]}" || return "$?"
  number::_find_time_unit number::duration "$number_option_unit" && _given=$number_result || return "$?"
  ((${#_times[@]})) || _times=('')
  for _word in "${_times[@]}"; do
    number::_parse number::duration "$_word" || return "$?"
    [[ $number_digits ]] || continue
    [[ $_low && $_low -le $number_point ]] || _low=$number_point
    [[ $_high && $_high -ge $number_point ]] || _high=$number_point
  done
  number::_write_times "$_given" "${_low:-1}" "${_high:-1}" "${_times[@]}"
}

# number::_find_time_unit WHO NAME
# Gives the index of a unit in _number_time_units.
number::_find_time_unit() {
  local _who=$1 _name=$2
  for number_result in "${!_number_time_units[@]}"; do
    [[ ${_number_time_units[number_result]} != "${_name/#u/μ}" ]] || return 0
  done
  string::_fail "$_who" 'the unit must be s, ms, us, ns or ps' "$_name"
}

# number::_write_times GIVEN_UNIT LOWEST_POINT HIGHEST_POINT TIME...
# Gives a line for each TIME, in the unit that suits the longest and with the places that suit the shortest.
number::_write_times() {
  local _given=$1 _low=$2 _high=$3 _keep=$number_option_keep_zeros _last=$((${#_number_time_units[@]} - 1)) _time _lines=''
  shift 3
  local _unit=$(((3 - _high + 3 * _given) / 3))
  _unit=$((_unit < 0 ? 0 : _unit > _last ? _last : _unit))
  local _shift=$((3 * (_unit - _given))) _name=${_number_time_units[_unit]}
  local _places=$((3 - _low - _shift - (_high > _low)))
  _places=${number_option_decimals:-$((_places > 0 ? _places : 0))}
  [[ -z $number_option_unicode ]] || _name=${_number_time_symbols[_unit]}
  for _time; do
    number::_parse number::duration "$_time"
    number::_set "$number_digits" "$((number_point + _shift))"
    number::_round "$_places"
    # Only a fraction of nothing but zeros is dropped, so that 1.20s stays as precise as the 1.25s beside it.
    number_option_keep_zeros=$_keep
    ((${#number_digits} <= number_point)) || number_option_keep_zeros=1
    number::_write "$_places"
    _lines+=${_lines:+$'\n'}$number_result$_name
  done
  number_result=$_lines
}

# number::_clock TIME [OPTION...]
number::_clock() {
  local IFS=' '
  number::_read number::clock ' unit=' "$@" && number::_find_time_unit number::clock "$number_option_unit" || return "$?"
  local _places=${number_option_decimals:-0} _sign=${number_option_sign:++}
  number::_set "$number_digits" "$((number_point - 3 * number_result))"
  number::_fix "$_places"
  [[ -z $number_sign ]] || _sign=$number_option_minus
  number_sign='' number_option_sign=''
  number::_divide_digits "$number_whole" $((24 * 60 * 60))
  local _days=$number_quotient _rest=$number_remainder _fraction=$number_fraction
  number::_add_clock_part '' "$_days" '' d
  number::_add_clock_part "$number_result" $((_rest / 3600)) '' h
  number::_add_clock_part "$number_result" $((_rest / 60 % 60)) '' m
  number::_add_clock_part "$number_result" $((_rest % 60)) "$_fraction" s
  number_result=$_sign$number_result
}

# number::_add_clock_part TEXT WHOLE FRACTION UNIT
# Gives TEXT with one more part. A part that is zero is left out, unless it is the only one or follows under keep_zeros.
number::_add_clock_part() {
  local _text=$1 _whole=$2 _fraction=$3 _unit=$4
  number::_set "$_whole$_fraction" "${#_whole}"
  if [[ $number_digits || ($_text && $number_option_keep_zeros) || $_text$_unit == s ]]; then
    number::_write "${#_fraction}"
    _text+=${_text:+ }$number_result$_unit
  fi
  number_result=$_text
}

# Sizes in bytes.

# number::_bytes COUNT [OPTION...]
number::_bytes() {
  local _count=${1-}
  shift "$(($# > 0))"
  number::_read number::bytes ' si' "$_count" separator= "$@" || return "$?"
  local _places=${number_option_decimals:-1} _sign=$number_sign _digits=$number_digits _point=$number_point
  local _step=1024 _units=(B KiB MiB GiB TiB PiB EiB ZiB YiB) _unit
  [[ -z $number_option_si ]] || _step=1000 _units=(B kB MB GB TB PB EB ZB YB)
  for _unit in "${_units[@]}"; do
    # Each try rounds the exact value, so that 1,048,575 is 1 MiB and not 1024 KiB.
    number_sign=$_sign
    number::_set "$_digits" "$_point"
    _digits=$number_digits _point=$number_point
    number::_fix "$_places"
    ((${#number_whole} > 4 || number_whole >= _step)) || break
    # Ten more digits hold any quotient by 1024 exactly.
    number::_divide_digits "${_digits}0000000000" "$_step"
    _digits=$number_quotient
  done
  [[ $_unit != B ]] || number_option_keep_zeros=''
  number::_write "$_places"
  number_result+=" $_unit"
}

# Turns a chart's decimals into whole numbers of one unit.

_module::state _chart_top _chart_digits # _chart_top is the value of a full bar
_chart_digits=13                        # what counts of the largest value. Times 80,000 eighths of a cell, they fit in 64 bits

# chart::_scale_rows
# Makes the values of _chart_rows whole numbers, and sets _chart_top.
chart::_scale_rows() {
  local _row _rows=() _given=''
  _chart_top=0
  if [[ $_chart_max && $_chart_max != full ]]; then
    number::_parse "$_chart_who: max" "$_chart_max" || return "$?"
    [[ $number_digits && -z $number_sign ]] || string::_fail "$_chart_who" 'max must be above 0, or full' "$_chart_max" || return "$?"
    _chart_point=$number_point _given=1
    chart::_scale "$number_digits:$number_point" && _chart_top=${chart_result% *}
  fi
  for _row in ${_chart_rows[@]+"${_chart_rows[@]}"}; do
    # shellcheck disable=SC2086 # Digits and colons are no pattern.
    chart::_scale ${_row%%"$_chart_mark"*}
    _rows[${#_rows[@]}]=$chart_result$_chart_mark${_row#*"$_chart_mark"}
    [[ $_given ]] || ((_chart_top >= ${chart_result%% *})) || _chart_top=${chart_result%% *}
  done
  _chart_rows=(${_rows[@]+"${_rows[@]}"}) chart_result=''
}

# chart::_scale DIGITS:POINT...
# Gives the longest bar that the values make, which is their sum in a stack, and then each of them in the chart's unit.
# A value that has more digits than that unit allows is past every bar's end, and is cut.
chart::_scale() {
  local _value _digits _kept _reach=0 _scaled=''
  for _value; do
    _digits=${_value%:*} _value=${_value#*:}
    _kept=$((_chart_digits + _value - ${_chart_point:-0}))
    if [[ -z $_digits ]] || ((_kept <= 0)); then
      _value=0
    elif ((_kept > _chart_digits)); then
      _value=$((10 ** _chart_digits))
    else
      _digits=${_digits:0:_kept}
      _value=$((_digits * 10 ** (_kept - ${#_digits})))
    fi
    _scaled+=" $_value" _reach=$((_chart_grouped ? (_value > _reach ? _value : _reach) : _reach + _value))
  done
  chart_result=$_reach$_scaled
}

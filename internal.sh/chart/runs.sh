# Shares out the cells of one bar, whichever way it points.

_chart_sizes=() # each value's share of the bar
# The bar from its base on, as COUNT, STYLE and SYMBOL for each run of like cells. An empty SYMBOL is a solid block.
_chart_runs=()
# Blocks that are filled by eighths, and the nearest that Unicode has from the other two sides.
_chart_from_left=('' ▏ ▎ ▍ ▌ ▋ ▊ ▉) _chart_from_below=('' ▁ ▂ ▃ ▄ ▅ ▆ ▇)
_chart_from_right=('' ▕ ▕ ▐ ▐ ▐ ▐ █) _chart_from_above=('' ▔ ▔ ▀ ▀ ▀ ▀ █)

# chart::_make_runs bar|column SERIES TOP VALUE...
# Fills _chart_runs for VALUEs that belong to the series from SERIES on. TOP is the value of a full bar. Series meet at
# whole cells. Only the last cell is a fraction, and it goes to the series that is at its middle.
chart::_make_runs() {
  local _kind=$1 _series=$2 _top=$3 _step=8 _size _total=0 _end=0 _drawn=0 _cells
  shift 3
  [[ $_chart_draw != eighths ]] || _step=1
  chart::_allocate $((_chart_length * 8 / _step)) "$_top" "$@"
  _total=$((chart_result * _step)) _chart_runs=()
  local _middle=$((_total - (_total % 8 + 1) / 2))
  for _size in "${_chart_sizes[@]}"; do
    _end=$((_end + _size * _step))
    _cells=$(((_end + 4 < _total ? _end + 4 : _total) / 8))
    ((_cells == _drawn)) || _chart_runs+=($((_cells - _drawn)) "${_chart_styles[_series]}" "${_chart_symbols[_series]}")
    _drawn=$_cells
    ((_end <= _middle)) || break
    _series=$((_series + 1))
  done
  ((_total % 8)) && chart::_add_tip "$_kind" "$_series" $((_total % 8)) && _drawn=$((_drawn + 1))
  ((_drawn == _chart_length)) || _chart_runs+=($((_chart_length - _drawn)) '' "$_chart_empty")
}

# chart::_add_tip bar|column SERIES EIGHTHS
# Adds a cell that is filled that far, or fails when it rounds to nothing. With color, a reversed tip is its complement in
# reverse video.
chart::_add_tip() {
  local _kind=$1 _style=${_chart_styles[$2]} _symbol=${_chart_symbols[$2]} _filled=$3
  if [[ $_symbol ]]; then
    ((_filled >= 4)) || return 1
  elif [[ $_chart_reverse && -z $_chart_color ]]; then
    if [[ $_kind == bar ]]; then _symbol=${_chart_from_right[_filled]}; else _symbol=${_chart_from_above[_filled]}; fi
  else
    [[ -z $_chart_reverse ]] || _style+=$'\e[7m' _filled=$((8 - _filled))
    if [[ $_kind == bar ]]; then _symbol=${_chart_from_left[_filled]}; else _symbol=${_chart_from_below[_filled]}; fi
  fi
  _chart_runs+=(1 "$_style" "$_symbol")
}

# chart::_allocate UNITS TOP VALUE...
# Fills _chart_sizes with each VALUE's share of UNITS, and gives their sum. Values past TOP are cut. Each gets its share
# rounded down, and so does the empty rest. The units that are left go to the largest remainders, the first of equals first.
chart::_allocate() {
  local _units=$1 _top=$(($2 ? $2 : 1)) _value _remainders=() _count=0 _index _best _largest
  local _rest=$_top _spare=$_units
  shift 2
  _chart_sizes=()
  for _value in "$@" "$_top"; do
    _value=$((_value < _rest ? _value : _rest))
    _chart_sizes[_count]=$((_value * _units / _top)) _remainders[_count++]=$((_value * _units % _top))
    _rest=$((_rest - _value)) _spare=$((_spare - _value * _units / _top))
  done
  while ((_spare--)); do
    _largest=-1 _index=0
    for _value in "${_remainders[@]}"; do
      ((_value <= _largest)) || _largest=$_value _best=$_index
      _index=$((_index + 1))
    done
    _chart_sizes[_best]=$((_chart_sizes[_best] + 1)) _remainders[_best]=-1
  done
  chart_result=$((_units - _chart_sizes[$#]))
  unset -v "_chart_sizes[$#]"
}

# chart::_restyle OLD NEW
# Gives the sequences that go between cells of the two styles.
chart::_restyle() {
  local _old=$1 _new=$2 _close=${1:+$'\e[0m'}
  [[ $_old != *$'\e]8;'* ]] || _close+=$'\e]8;;\e\\'
  # Unlike a match, this comparison ignores nocasematch.
  if [ "$_old" = "$_new" ]; then chart_result=''; else chart_result=$_close$_new; fi
}

# chart::_each_bar FUNCTION VALUES TYPED
# Calls FUNCTION SERIES TOP TEXT VALUE... for the stack of a row, or for each bar of its group. VALUES and TYPED are the
# first two fields of the row, and TEXT is what the attribute values shows.
chart::_each_bar() {
  local _function=$1 _top=$_chart_top _typed='' _series _text
  [[ -z $_chart_values ]] || _typed=$3
  # shellcheck disable=SC2086 # Digits are no pattern.
  set -- $2
  [[ $_chart_max != full ]] || _top=$1
  shift
  if [[ -z $_chart_grouped ]]; then
    chart::_stack_text "$_typed"
    (($#)) || set -- 0
    "$_function" 0 "$_top" "$chart_result" "$@"
    return "$?"
  fi
  for ((_series = 0; _series < _chart_series; _series++)); do
    _text=${_typed%% *}
    "$_function" "$_series" "$_top" "$_text" "${1-0}"
    _typed=${_typed:${#_text}+1}
    shift "$(($# > 0))"
  done
}

# chart::_stack_text TYPED
# Gives the values of a stack as a sum. A gap among several is a zero.
chart::_stack_text() {
  local _value
  chart_result=$1
  [[ $1 == *' '* ]] || return 0
  chart_result=''
  for _value in $1; do
    [[ $_value != - ]] || _value=0
    chart_result+=${chart_result:++}$_value
  done
}

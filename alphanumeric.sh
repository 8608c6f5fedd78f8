# alphanumeric.sh: Roman numerals, fractions, arrows, and Unicode's styles of letters and digits.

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
_module::begin alphanumeric || return "$_module_status"

source "$_module_dir/number.sh"
_module::load alphanumeric/table

# The row in use, by key. A dot goes before each key, so that none is empty or special.
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then declare -gA alphanumeric_row; else declare -A alphanumeric_row; fi
alphanumeric_row_name=''
alphanumeric_romans=('ascii 1=I 5=V 10=X 50=L 100=C 500=D 1000=M' 'ascii_lower 1=i 5=v 10=x 50=l 100=c 500=d 1000=m')

# alphanumeric::transcode TEXT STYLE
# Prints TEXT with the letters and digits of STYLE. Other characters and escape sequences stay.
alphanumeric::transcode() { alphanumeric::_transcode "$@" && printf '%s\n' "$alphanumeric_result"; }
alphanumeric::transcode_to() { string::_store alphanumeric::_transcode "$@"; }

# alphanumeric::symbol NUMBER STYLE
# Prints the one character that STYLE has for NUMBER.
alphanumeric::symbol() { alphanumeric::_symbol "$@" && printf '%s\n' "$alphanumeric_result"; }
alphanumeric::symbol_to() { string::_store alphanumeric::_symbol "$@"; }

# alphanumeric::styles
# Prints the name of each style on a line.
alphanumeric::styles() { printf '%s\n' "${alphanumeric_styles[@]%% *}"; }

# alphanumeric::roman NUMBER [FORM]
alphanumeric::roman() { alphanumeric::_roman "$@" && printf '%s\n' "$alphanumeric_result"; }
alphanumeric::roman_to() { string::_store alphanumeric::_roman "$@"; }

# alphanumeric::fraction NUMBER [SET]
# Prints the whole part of NUMBER and the nearest fraction of SET.
alphanumeric::fraction() { alphanumeric::_fraction "$@" && printf '%s\n' "$alphanumeric_result"; }
alphanumeric::fraction_to() { string::_store alphanumeric::_fraction "$@"; }

# alphanumeric::arrow DIRECTION [STYLE]
alphanumeric::arrow() { alphanumeric::_arrow "$@" && printf '%s\n' "$alphanumeric_result"; }
alphanumeric::arrow_to() { string::_store alphanumeric::_arrow "$@"; }

# alphanumeric::_select TABLE NAME
# Fills alphanumeric_row from the row NAME of the array alphanumeric_TABLE, and fails silently when there is none.
alphanumeric::_select() {
  local _table="alphanumeric_$1[@]" _name=${2//-/_} _row _pair _key
  [ "$alphanumeric_row_name" != "$1 $_name" ] || return 0
  for _row in "${!_table}" ''; do
    [ "${_row%% *}" != "$_name" ] || break
  done
  [[ $_row ]] || return
  alphanumeric_row=() alphanumeric_row_name="$1 $_name"
  _module::is_bytewise || local LC_ALL=C
  string::_split "${_row#* }" ' '
  for _pair in "${string_parts[@]}"; do
    _key=.${_pair%=*}
    alphanumeric_row[$_key]=${_pair##*=}
  done
}

# alphanumeric::_choose WHO WHAT TABLE NAME
# As alphanumeric::_select, but a failure lists the names.
alphanumeric::_choose() {
  alphanumeric::_select "$3" "$4" && return
  local _table="alphanumeric_$3[@]" _names
  local _rows=("${!_table}")
  printf -v _names ', %s' "${_rows[@]%% *}"
  [[ $3 != styles ]] || _names=', those that alphanumeric::styles prints'
  string::_fail "$1" "$2 must be one of${_names#,}" "$4"
}

# alphanumeric::_find KEY
# Gives the symbol for KEY in the row in use, and fails silently when there is none.
alphanumeric::_find() {
  local _key=.$1
  alphanumeric_result=${alphanumeric_row[$_key]-}
  [[ $alphanumeric_result ]]
}

# alphanumeric::_transcode TEXT STYLE
alphanumeric::_transcode() {
  alphanumeric::_choose alphanumeric::transcode 'the style' styles "${2-}" || return
  _module::is_bytewise || local LC_ALL=C
  local _piece _chunk _index _key _output=()
  string::_pieces "$1"
  for _piece in "${string_pieces[@]}"; do
    if [[ $_piece != t?* ]]; then
      _output+=("${_piece:1}")
      continue
    fi
    string::_chunks "${_piece:1}"
    for _chunk in "${string_parts[@]}"; do
      _piece=''
      for ((_index = 0; _index < ${#_chunk}; ++_index)); do
        _key=.${_chunk:_index:1}
        _piece+=${alphanumeric_row[$_key]-${_key:1}}
      done
      _output+=("$_piece")
    done
  done
  printf -v alphanumeric_result %s '' "${_output[@]}"
}

# alphanumeric::_symbol NUMBER STYLE
alphanumeric::_symbol() {
  alphanumeric::_choose alphanumeric::symbol 'the style' styles "${2-}" &&
    string::_size alphanumeric::symbol 'the number' "$1" || return
  alphanumeric::_find "$string_result" || string::_fail alphanumeric::symbol "the style $2 has no symbol for $string_result"
}

# alphanumeric::_arrow DIRECTION [STYLE]
alphanumeric::_arrow() {
  local _direction=${1-} _style=${2:-simple} _known='' _way
  alphanumeric::_choose alphanumeric::arrow 'the style' arrows "$_style" || return
  alphanumeric::_find "${_direction//-/_}" && return
  for _way in left up right down left_right up_down {up,down}_{left,right}; do
    ! alphanumeric::_find "$_way" || _known+=", $_way"
  done
  string::_fail alphanumeric::arrow "in the style $_style the direction must be one of${_known#,}" "$_direction"
}

# alphanumeric::_roman NUMBER [FORM]
alphanumeric::_roman() {
  local _number=${1-} _form=${2:-ascii} _numeral='' _step
  if [[ -z $_number || $_number == *[!0123456789]* ]] || ((${#_number} > 18 || 10#$_number < 1 || 10#$_number > 3999)); then
    string::_fail alphanumeric::roman 'expected a whole number from 1 to 3999' "$_number"
    return
  fi
  case ${_form//-/_} in
    unicode | unicode_lower) alphanumeric::_select styles "roman${_form:7}" ;;
    *) alphanumeric::_select romans "$_form" ;;
  esac || string::_fail alphanumeric::roman 'the form must be ascii, ascii_lower, unicode or unicode_lower' "$_form" || return
  local _rest=$((10#$_number)) _last=$((10#$_number % 100))
  # A step is the value of a symbol, less that of the symbol before it.
  for _step in 1000-0 1000-100 500-0 500-100 100-0 100-10 50-0 50-10 10-0 10-1 5-0 5-1 1-0; do
    while ((_rest >= _step)); do
      # Unicode has one character for each of 1 to 12. XXI ends with 1, not with 11.
      if ((_rest < 10 || _rest == _last)) && alphanumeric::_find "$_rest"; then
        _numeral+=$alphanumeric_result
        break 2
      fi
      _numeral+=${alphanumeric_row[.${_step#*-}]-}${alphanumeric_row[.${_step%-*}]} _rest=$((_rest - (_step)))
    done
  done
  alphanumeric_result=$_numeral
}

# alphanumeric::_fraction NUMBER [SET]
alphanumeric::_fraction() {
  alphanumeric::_choose alphanumeric::fraction 'the set' fractions "${2:-all}" &&
    number::_parse alphanumeric::fraction "${1-}" || return
  # In these units every fraction is whole: 2520 is a multiple of 1 to 10.
  local _one=$((2520 * 10 ** 15)) _key _value _error _nearest=.0/1 _nearest_value=0
  number::_fix 15
  local _part=$((10#$number_fraction * 2520))
  local _least=$_part
  for _key in "${!alphanumeric_row[@]}" .1/1; do
    _value=$((${_key:1:1} * (_one / ${_key#*/})))
    _error=$((_value > _part ? _value - _part : _part - _value))
    ((_error > _least || _error == _least && _value < _nearest_value)) ||
      _least=$_error _nearest=$_key _nearest_value=$_value
  done
  if [[ ${alphanumeric_row[$_nearest]-} ]]; then
    alphanumeric_result=$number_sign${number_whole#0}${alphanumeric_row[$_nearest]}
  else
    number::_fix 0
    alphanumeric_result=$number_sign$number_whole
  fi
}

_module::end alphanumeric

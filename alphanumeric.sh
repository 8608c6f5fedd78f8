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
_module::load string/core
_module::load alphanumeric/table

# The value of the last private function.
_module::state alphanumeric_result
# The row that was looked up last, and its table and name.
_module::state _alphanumeric_row _alphanumeric_row_name
# The symbols of the style that was transcoded last, by the code of their character, and the pairs that they came from.
_module::state _alphanumeric_indexed
_alphanumeric_by_code=()
# Rows like those of the table.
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
alphanumeric::styles() {
  local _row
  for _row in "${alphanumeric_styles[@]}"; do printf '%s\n' "${_row%% *}"; done
}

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

# alphanumeric::_row TABLE NAME
# Gives the KEY=SYMBOL pairs, each between spaces, of the row NAME in the array TABLE. Fails silently when there is none.
alphanumeric::_row() {
  local _table="$1[@]" _name=${2//-/_} _row
  # Unlike [[, [ ignores nocasematch.
  if [ "$_alphanumeric_row_name" != "$_table $_name" ]; then
    _module::is_bytewise || local LC_ALL=C
    for _row in "${!_table}" ''; do
      [ "${_row%% *}" != "$_name" ] || break
    done
    [[ $_row ]] || return 1
    _alphanumeric_row_name="$_table $_name" _alphanumeric_row="${_row:${#_name}} "
  fi
  alphanumeric_result=$_alphanumeric_row
}

# alphanumeric::_choose WHO WHAT TABLE NAME
# As alphanumeric::_row, but a failure lists the names.
alphanumeric::_choose() {
  local _who=$1 _what=$2 _table="$3[@]" _name=$4 _row _names=''
  alphanumeric::_row "$3" "$_name" && return 0
  for _row in "${!_table}"; do _names+=", ${_row%% *}"; done
  string::_fail "$_who" "$_what must be one of${_names#,}" "$_name"
}

# alphanumeric::_style WHO NAME
alphanumeric::_style() {
  alphanumeric::_row alphanumeric_styles "$2" || string::_fail "$1" 'the style must be one of those that alphanumeric::styles prints' "$2"
}

# alphanumeric::_find PAIRS KEY
# Gives the symbol for KEY. Without one it gives nothing, and fails silently.
alphanumeric::_find() {
  _module::is_bytewise || local LC_ALL=C
  local _pairs=$1 _key=$2 _before _rest
  # Unlike a match, removing a suffix ignores nocasematch.
  _before=${_pairs%%" $_key="*} alphanumeric_result=''
  [[ $_key != *' '* && ${#_before} -lt ${#_pairs} ]] || return 1
  _rest=${_pairs:${#_before}+${#_key}+2}
  alphanumeric_result=${_rest%% *}
}

# alphanumeric::_transcode TEXT STYLE
alphanumeric::_transcode() {
  alphanumeric::_style alphanumeric::transcode "${2-}" || return "$?"
  _module::is_bytewise || local LC_ALL=C
  local _text=$1 _piece _chunk _output=()
  alphanumeric::_index "$alphanumeric_result"
  string::_pieces "$_text"
  for _piece in "${string_pieces[@]}"; do
    if [[ $_piece != t?* ]]; then
      _output+=("${_piece:1}")
      continue
    fi
    string::_chunks "${_piece:1}"
    for _chunk in "${string_parts[@]}"; do
      alphanumeric::_replace "$_chunk"
      _output+=("$alphanumeric_result")
    done
  done
  alphanumeric_result=''
  [[ -z $_text ]] || printf -v alphanumeric_result %s "${_output[@]}"
}

# alphanumeric::_index PAIRS
# Fills _alphanumeric_by_code from the keys that are one character.
alphanumeric::_index() {
  local _pairs=$1 _pair _code
  [ "$_pairs" != "$_alphanumeric_indexed" ] || return 0
  _alphanumeric_by_code=() _alphanumeric_indexed=$_pairs
  string::_split "$_pairs" ' '
  for _pair in "${string_parts[@]}"; do
    [[ $_pair == ?=* ]] || continue
    printf -v _code %d "'$_pair"
    _alphanumeric_by_code[_code]=${_pair:2}
  done
}

# alphanumeric::_replace TEXT
# Gives TEXT with the symbols of _alphanumeric_by_code. Some systems give a byte above 127 a negative code.
alphanumeric::_replace() {
  local _text=$1 _index _byte _code _replaced=''
  for ((_index = 0; _index < ${#_text}; _index++)); do
    _byte=${_text:_index:1}
    printf -v _code %d "'$_byte"
    _replaced+=${_alphanumeric_by_code[_code & 255]-$_byte}
  done
  alphanumeric_result=$_replaced
}

# alphanumeric::_symbol NUMBER STYLE
alphanumeric::_symbol() {
  local _number=${1-} _style=${2-}
  alphanumeric::_style alphanumeric::symbol "$_style" && string::_size alphanumeric::symbol 'the number' "$_number" || return "$?"
  alphanumeric::_find "$alphanumeric_result" "$string_result" ||
    string::_fail alphanumeric::symbol "the style $_style has no symbol for $string_result"
}

# alphanumeric::_arrow DIRECTION [STYLE]
alphanumeric::_arrow() {
  local _direction=${1-} _style=${2:-simple} _pairs _known='' _way
  alphanumeric::_choose alphanumeric::arrow 'the style' alphanumeric_arrows "$_style" || return "$?"
  _pairs=$alphanumeric_result
  alphanumeric::_find "$_pairs" "${_direction//-/_}" && return 0
  for _way in left up right down left_right up_down {up,down}_{left,right}; do
    if alphanumeric::_find "$_pairs" "$_way"; then _known+=", $_way"; fi
  done
  string::_fail alphanumeric::arrow "in the style $_style the direction must be one of${_known#,}" "$_direction"
}

# alphanumeric::_roman NUMBER [FORM]
alphanumeric::_roman() {
  local _number=${1-} _form=${2:-ascii}
  if [[ -z $_number || $_number == *[!0123456789]* ]] || ((${#_number} > 18 || 10#$_number < 1 || 10#$_number > 3999)); then
    string::_fail alphanumeric::roman 'expected a whole number from 1 to 3999' "$_number"
    return 1
  fi
  case ${_form//-/_} in
    unicode | unicode_lower) alphanumeric::_row alphanumeric_styles "roman${_form#unicode}" ;;
    *) alphanumeric::_row alphanumeric_romans "$_form" ;;
  esac || string::_fail alphanumeric::roman 'the form must be ascii, ascii_lower, unicode or unicode_lower' "$_form" || return "$?"
  alphanumeric::_numeral "$((10#$_number))" "$alphanumeric_result"
}

# alphanumeric::_numeral NUMBER PAIRS
alphanumeric::_numeral() {
  _module::is_bytewise || local LC_ALL=C
  local _rest=$1 _last_two_digits=$(($1 % 100)) _pairs=$2 _numeral='' _step _value
  # A step is the value of a symbol, less that of the symbol before it.
  for _step in 1000-0 1000-100 500-0 500-100 100-0 100-10 50-0 50-10 10-0 10-1 5-0 5-1 1-0; do
    while ((_rest >= _step)); do
      # Unicode has one character for each of 1 to 12. XXI ends with 1, not with 11.
      if ((_rest < 10 || _rest == _last_two_digits)) && alphanumeric::_find "$_pairs" "$_rest"; then
        _numeral+=$alphanumeric_result
        break 2
      fi
      for _value in "${_step#*-}" "${_step%-*}"; do
        if alphanumeric::_find "$_pairs" "$_value"; then _numeral+=$alphanumeric_result; fi
      done
      _rest=$((_rest - (_step)))
    done
  done
  alphanumeric_result=$_numeral
}

# alphanumeric::_fraction NUMBER [SET]
alphanumeric::_fraction() {
  local _number=${1-} _set=${2:-all}
  alphanumeric::_choose alphanumeric::fraction 'the set' alphanumeric_fractions "$_set" &&
    number::_parse alphanumeric::fraction "$_number" || return "$?"
  number::_fix 15
  alphanumeric::_nearest "$number_fraction" "$alphanumeric_result"
  if [[ $alphanumeric_result ]]; then
    alphanumeric_result=$number_sign${number_whole#0}$alphanumeric_result
  else
    number::_fix 0
    alphanumeric_result=$number_sign$number_whole
  fi
}

# alphanumeric::_nearest DECIMALS PAIRS
# Gives the symbol of the fraction that is nearest to the 15 DECIMALS, or nothing when 0 or 1 is. A tie goes up.
alphanumeric::_nearest() {
  _module::is_bytewise || local LC_ALL=C
  # In these units every fraction is whole: 2520 is a multiple of 1 to 10.
  local _part=$((10#$1 * 2520)) _pairs=$2 _one=$((2520 * 10 ** 15)) _pair _key _value _error _nearest=0
  local _least=$_part
  alphanumeric_result=''
  string::_split "${_pairs}1/1=" ' '
  for _pair in "${string_parts[@]}"; do
    _key=${_pair%=*}
    _value=$((${_key%/*} * (_one / ${_key#*/})))
    _error=$((_value > _part ? _value - _part : _part - _value))
    if ((_error < _least || (_error == _least && _value > _nearest))); then
      _least=$_error _nearest=$_value alphanumeric_result=${_pair#*=}
    fi
  done
}

_module::end alphanumeric

# string-output.sh: Internal. The rarely needed parts of output: errors, backslash escapes, the terminal's size.

# string::_fail WHO MESSAGE [VALUE]
# Prints "WHO: MESSAGE, not 'VALUE'" on stderr and returns 1. Control characters in VALUE are shown escaped.
string::_fail() {
  string::_is_bytewise || local LC_ALL=C
  local _value=${3-} _shown='' _byte
  while [[ $_value == *[[:cntrl:]]* ]]; do
    _shown+=${_value%%[[:cntrl:]]*}
    _value=${_value#"${_value%%[[:cntrl:]]*}"}
    printf -v _byte '\\x%02x' "'$_value"
    _shown+=$_byte _value=${_value:1}
  done
  (($# < 3)) || _shown=", not '$_shown$_value'"
  printf '%s: %s%s\n' "$1" "$2" "$_shown" >&2
  return 1
}

# string::_protect TEXT
# Doubles the backslashes that belong to real sequences: those in an OSC string, and the one that ends it.
string::_protect() {
  local _part _head _kept=()
  string::_split ".$1" $'\e'
  for _part in "${string_parts[@]}"; do
    case $_part in
      \\*) _part=\\$_part ;;
      \]*)
        # A link may also end with a spelled terminator, which must still be expanded.
        _head=${_part%%$'\a'*}
        [[ $_head == *\\[ae0x]* && $_head == "$_part" && $1 != *"$_part"$'\e\\'* ]] ||
          _part=${_head//\\/\\0134}${_part:${#_head}}
        ;;
    esac
    _kept+=($'\e'"$_part")
  done
  printf -v string_result %s "${_kept[@]}"
  string_result=${string_result:2}
}

# string::_unescape TEXT
# Expands backslash escapes as echo -e does. Sets string_stopped at \c.
string::_unescape() {
  string::_escape_for_printf "$1"
  # printf warns of a \x or \u without digits, and keeps it as echo does. The dot is lost after a \c.
  printf -v string_result %b "$string_result" . 2>/dev/null || :
  [[ $string_stopped ]] || string_result=${string_result%.}
}

# string::_escape_for_printf TEXT
# Rewrites TEXT so that %b reads it as echo -e would: \1 to \7 are not escapes, and nothing follows \c.
string::_escape_for_printf() {
  string::_is_bytewise || local LC_ALL=C
  local _part _kept=() _escaped=''
  string::_protect "$1"
  string::_split "$string_result" \\
  for _part in "${string_parts[@]}"; do
    if [[ -z $_escaped ]]; then
      _kept+=("$_part") _escaped=1
    elif [[ -z $_part ]]; then
      _kept+=("\\\\") _escaped=''
    elif [ "${_part:0:1}" = c ]; then
      string_stopped=1
      _kept+=('\c')
      break
    elif [[ $_part == [1-7\'\"?]* ]]; then
      _kept+=("\\\\$_part")
    else
      _kept+=("\\$_part")
    fi
  done
  printf -v string_result %s "${_kept[@]}"
}

# string::_ask_width FD
# Gives the width of the terminal on FD, asking it once. Leaves string_result alone when there is no answer.
string::_ask_width() {
  # "command -p" finds stty whatever PATH is.
  [[ ${string_asked_size-} ]] || { string_asked_size=$(command -p stty size || echo 0 0); } <&"$1" 2>/dev/null
  [[ ${string_asked_size#* } != [123456789]* ]] || string_result=${string_asked_size#* }
}

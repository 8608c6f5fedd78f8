# Finds and replaces the bytes that are not UTF-8, which JSON cannot hold.

# string::_is_utf8 TEXT
string::_is_utf8() {
  local _tail=$'[\x80-\xbf]' _no_tail=$'[!\x80-\xbf]'
  # shellcheck disable=SC2254
  case " $1   " in
    # A byte that starts nothing, and a character that is cut short.
    *[$'\xc0\xc1\xf5'-$'\xff']*) return 1 ;;
    *[$'\xc2'-$'\xf4']$_no_tail* | *[$'\xe0'-$'\xf4']?$_no_tail* | *[$'\xf0'-$'\xf4']??$_no_tail*) return 1 ;;
    # A tail after a whole character.
    *[!$'\x80'-$'\xff']$_tail* | *[$'\xc2'-$'\xdf']?$_tail* | *[$'\xe0'-$'\xef']??$_tail* | *[$'\xf0'-$'\xf4']???$_tail*) return 1 ;;
    # Forms that are longer than need be, surrogates, and what lies past U+10FFFF.
    *$'\xe0'[$'\x80'-$'\x9f']* | *$'\xf0'[$'\x80'-$'\x8f']* | *$'\xed'[$'\xa0'-$'\xbf']* | *$'\xf4'[$'\x90'-$'\xbf']*) return 1 ;;
  esac
}

# string::_mend_utf8 TEXT
# Gives TEXT with U+FFFD for each character that is cut short and for each other stray byte, as browsers read it.
string::_mend_utf8() {
  local _chunk _ascii _mended=() _text _taken
  string::_chunks "$1"
  for _chunk in "${string_parts[@]}"; do
    _text=''
    while [[ $_chunk == *[![:ascii:]]* ]]; do
      _ascii=${_chunk%%[![:ascii:]]*}
      string::_take_character "${_chunk:${#_ascii}:4}"
      _taken=${string_result:0:1}
      _text+=$_ascii${string_result:1} _chunk=${_chunk:${#_ascii}+_taken}
    done
    _mended[${#_mended[@]}]=$_text$_chunk
  done
  printf -v string_result %s "${_mended[@]}"
}

# string::_take_character BYTES
# Gives the number of BYTES that belong to the first character, and after that digit the character or U+FFFD.
string::_take_character() {
  local _bytes=$1 _needed=0 _size=1 _next=$'[\x80-\xbf]'
  case $_bytes in
    [$'\xc2'-$'\xdf']*) _needed=2 ;;
    $'\xe0'*) _needed=3 _next=$'[\xa0-\xbf]' ;;
    $'\xed'*) _needed=3 _next=$'[\x80-\x9f]' ;;
    [$'\xe1'-$'\xef']*) _needed=3 ;;
    $'\xf0'*) _needed=4 _next=$'[\x90-\xbf]' ;;
    $'\xf4'*) _needed=4 _next=$'[\x80-\x8f]' ;;
    [$'\xf1'-$'\xf3']*) _needed=4 ;;
  esac
  # shellcheck disable=SC2053
  while ((_size < _needed)) && [[ ${_bytes:_size:1} == $_next ]]; do _size=$((_size + 1)) _next=$'[\x80-\xbf]'; done
  if ((_size == _needed)); then string_result=$_size${_bytes:0:_size}; else string_result=$_size$'\xef\xbf\xbd'; fi
}

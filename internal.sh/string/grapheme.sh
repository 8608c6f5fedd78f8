# Finds graphemes, by Unicode's UAX #29, and their widths. Callers are in the C locale.
#
# Each character has a class: its width after a letter for its kind. string-table.sh lists the letters.

string_classes=()

# string::_tokenize [LIMIT]
# Turns string_pieces into string_tokens, each "WIDTH TEXT", and gives their total width. It may stop once that is over
# LIMIT. A token is a grapheme, a word of printable ASCII, or sequences, whose WIDTH is "-".
# Sequences inside a grapheme come after it.
string::_tokenize() {
  local _limit=${1-} _piece _chunk _total=0 string_parts
  # The grapheme so far, and the sequences met since it began.
  local _grapheme='' _width=0 _first='' _previous=c _context='' _held=''
  string_tokens=()
  for _piece in "${string_pieces[@]}"; do
    if [[ $_piece != t* ]]; then
      _held+=${_piece:1}
      continue
    fi
    string::_chunks "${_piece:1}"
    for _chunk in "${string_parts[@]}"; do
      string::_scan "$_chunk"
      [[ -z $_limit ]] || ((_total <= _limit)) || break 2
    done
  done
  string::_end_grapheme
  string_result=$_total
}

# string::_end_grapheme
string::_end_grapheme() {
  [[ -z $_grapheme ]] || string_tokens+=("$_width $_grapheme")
  [[ -z $_held ]] || string_tokens+=("- $_held")
  _total=$((_total + _width)) _grapheme='' _width=0 _held=''
}

# string::_scan CHUNK
# Takes ASCII a word at a time, and the rest a character at a time.
string::_scan() {
  local _rest=$1 _text _class
  while [[ $_rest ]]; do
    if [[ $_rest == [\ -~][\ -~]* && $_previous != p ]]; then
      _text=${_rest%%[^!-~]*}
      # What follows a word may join its last letter.
      [[ ${_rest:${#_text}:1} == ' ' ]] || _text=${_text%?}
      _text=${_text:- }
      [[ -z $_grapheme$_held ]] || string::_end_grapheme
      string_tokens+=("${#_text} $_text")
      _total=$((_total + ${#_text})) _previous=c
    else
      string::_first_character "${_rest:0:4}"
      if [[ $_text == [$'\x0e\x0f'] ]]; then _held+=$_text; else string::_add_character "$_text" "$_class"; fi
    fi
    _rest=${_rest:${#_text}}
  done
}

# string::_first_character BYTES
# Sets the caller's _text and _class. A byte that is not part of valid UTF-8 is a character of one cell.
string::_first_character() {
  local _more=$'[\x80-\xbf]'
  _text=${1:0:1} _class=''
  # shellcheck disable=SC2254
  case $1 in
    [\ -~]* | $'\xe0'[$'\x80'-$'\x9f']* | $'\xed'[$'\xa0'-$'\xbf']*) _class=o1 ;;
    [$'\xe0'-$'\xef']$_more$_more*) _text=${1:0:3} ;;
    [$'\xc2'-$'\xdf']$_more*) _text=${1:0:2} ;;
    $'\xf0'[$'\x80'-$'\x8f']* | $'\xf4'[$'\x90'-$'\xbf']*) _class=o1 ;;
    [$'\xf0'-$'\xf4']$_more$_more$_more) _text=$1 ;;
    [$'\x80'-$'\xff']*) _class=o1 ;;
    *) _class=c0 ;;
  esac
  [[ $_class ]] || string::_look_up "$_text"
}

# string::_look_up CHARACTER
# Sets the caller's _class by a binary search of the table.
string::_look_up() {
  local _size=${#1} _byte _point=0 _index _low=0 _high
  _module::load string/table
  for ((_index = 0; _index < _size; _index++)); do
    # Some systems give a byte's value as a negative number. The masks make that harmless.
    printf -v _byte %d "'${1:_index:1}"
    _point=$((_index ? _point << 6 | _byte & 63 : _byte & 127 >> _size))
  done
  _class=${string_classes[_point]-}
  [[ -z $_class ]] || return 0
  for ((_high = ${#string_table} / 7; _index = (_low + _high) / 2, _index > _low; )); do
    if ((16#${string_table:_index*7:5} <= _point)); then _low=$_index; else _high=$_index; fi
  done
  _class=${string_table:_low*7+5:2}
  # Every 28th Hangul syllable has no final consonant.
  [[ $_class != b2 ]] || (((_point - 0xac00) % 28)) || _class=a2
  string_classes[_point]=$_class
}

# string::_add_character CHARACTER CLASS
# Joins CHARACTER to the current grapheme, or starts the next one with it.
string::_add_character() {
  local _character=$1 _kind=${2:0:1} _cells=${2:1}
  case $_previous$_kind$_context in
    c* | ?c*) string::_start_grapheme ;;
    ?[ekmnsz]* | p* | l[lvab]* | [av][vt]* | [bt]t* | zgg | ?dk | rrr) string::_extend_grapheme ;;
    *) string::_start_grapheme ;;
  esac
  # What the grapheme has had: g a pictograph, d a consonant, k a consonant and a linker, r half a flag.
  case $_kind$_context in
    rr) _context='' ;;
    [gdr]*) _context=$_kind ;;
    k[dk]) _context=k ;;
    [esz][dk]) ;;
    [eknsz]g) [[ $_previous != z ]] || _context='' ;;
    *) _context='' ;;
  esac
  _grapheme+=$_character _previous=$_kind
}

# string::_start_grapheme
string::_start_grapheme() {
  string::_end_grapheme
  _width=$_cells _first=$_kind _context=''
}

# string::_extend_grapheme
# Widths add up, except in an emoji, a keycap and a Hangul syllable.
string::_extend_grapheme() {
  case $_first$_kind in
    g[gs] | emoji?) _width=2 _first=emoji ;;
    ?[vt]) ;;
    *) _width=$((_width + _cells)) ;;
  esac
  [[ $_character != $'\xe2\x83\xa3' || ${_grapheme%$'\xef\xb8\x8f'} != [#*0-9] ]] || _width=2
}

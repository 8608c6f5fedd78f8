# Decodes a character of UTF-8, and finds its width and its part in a grapheme. Callers are in byte mode.

_module::load string/table

_module::state string_character # the bytes that string::_classify took
string_classes=()               # by code point, what string::_look_up has given

# string::_classify BYTES
# Leaves the first character of up to four BYTES in string_character, and gives its "KIND WIDTH". A byte that is not part
# of valid UTF-8 is a character of one cell.
string::_classify() {
  local _bytes=$1 _more=$'[\x80-\xbf]' _size=1 _point
  string_result='Other 1'
  # shellcheck disable=SC2254
  case $_bytes in
    [\ -~]*) ;;
    $'\xe0'[$'\x80'-$'\x9f']* | $'\xf0'[$'\x80'-$'\x8f']*) ;; # overlong
    $'\xed'[$'\xa0'-$'\xbf']* | $'\xf4'[$'\x90'-$'\xbf']*) ;; # a surrogate, or past the last code point
    [$'\xe0'-$'\xef']$_more$_more*) _size=3 ;;
    [$'\xc2'-$'\xdf']$_more*) _size=2 ;;
    [$'\xf0'-$'\xf4']$_more$_more$_more) _size=4 ;;
    [$'\x80'-$'\xff']*) ;;
    *) string_result='Control 0' ;;
  esac
  string_character=${_bytes:0:_size}
  ((_size > 1)) || return 0
  # Some systems give a byte's value as a negative number. The masks make that harmless.
  printf -v _point '((%d & 127 >> _size) << 18 | (%d & 63) << 12 | (%d & 63) << 6 | %d & 63) >> 6 * (4 - _size)' \
    "'${_bytes:0:1}" "'${_bytes:1:1}" "'${string_character:2:1}0" "'${string_character:3:1}0"
  _point=$((_point))
  string_result=${string_classes[_point]-}
  [[ $string_result ]] || string::_look_up "$_point"
}

# string::_look_up CODE_POINT
# Gives "KIND WIDTH" by a binary search of the table, and remembers it.
string::_look_up() {
  local _point=$1 _entry_size=7 _most_remembered=2048 _first_syllable=0xac00 _low=0 _high _middle _entry _kind
  for ((_high = ${#string_table} / _entry_size; _middle = (_low + _high) / 2, _middle > _low; )); do
    if ((16#${string_table:_middle*_entry_size:5} <= _point)); then _low=$_middle; else _high=$_middle; fi
  done
  _entry=${string_table:_low*_entry_size:_entry_size}
  case ${_entry:5:1} in
    o) _kind=Other ;;
    g) _kind=Pictograph ;;
    e) _kind=Extend ;;
    s) _kind=ExtendEmoji ;;
    k) _kind=ExtendLinker ;;
    n) _kind=ExtendNonJoiner ;;
    z) _kind=ZWJ ;;
    m) _kind=SpacingMark ;;
    p) _kind=Prepend ;;
    c) _kind=Control ;;
    r) _kind=RI ;;
    d) _kind=Consonant ;;
    l) _kind=L ;;
    v) _kind=V ;;
    t) _kind=T ;;
    # Every 28th Hangul syllable has no trailing consonant.
    b) if (((_point - _first_syllable) % 28)); then _kind=LVT; else _kind=LV; fi ;;
  esac
  string_result="$_kind ${_entry:6}"
  ((${#string_classes[@]} < _most_remembered)) || string_classes=()
  string_classes[_point]=$string_result
}

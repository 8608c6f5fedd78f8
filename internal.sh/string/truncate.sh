# Cuts lines to a width.

# string::_truncate TEXT WIDTH [ELLIPSIS]
string::_truncate() {
  string::_size string::truncate width "${2-}" || return "$?"
  _module::is_bytewise || local LC_ALL=C
  local _text=$1 _width=$string_result _ellipsis=${3-…} _room _row _index=0 _kept=()
  local string_rows string_widths string_widest
  if [[ $_ellipsis == … ]]; then string_result=1; else string::_length "$_ellipsis"; fi
  _room=$((_width - string_result))
  ((_room >= 0)) || _room=$_width _ellipsis=''
  if [[ $_ellipsis != *[$'\e'\\]* ]] && string::_is_plain "$_text"; then
    string_result=$_text
    ((${#_text} <= _width)) || string_result=${_text:0:_room}$_ellipsis
    return "$?"
  fi
  string::_rows "$_text"
  string::_seal
  for _row in "${string_rows[@]}"; do
    string_result=$_row
    ((string_widths[_index++] <= _width)) || string::_cut "$_row" "$_room" "$_ellipsis"
    _kept+=("$string_result")
  done
  string::_join "${_kept[@]}"
}

# string::_cut ROW ROOM ELLIPSIS
# Gives the graphemes of ROW that fit in ROOM cells, then ELLIPSIS, then the end of the style.
string::_cut() {
  local _row=$1 _room=$2 _ellipsis=$3 _token _width _text _kept=('')
  string::_tokenize "$_row" "$_room"
  for _token in "${string_tokens[@]}"; do
    _width=${_token%% *} _text=${_token#* }
    [[ $_width != - ]] || _width=0
    if ((_width > _room)); then
      [[ $_text == *[!\ -~]* ]] || _kept+=("${_text:0:_room}")
      break
    fi
    _kept+=("$_text") _room=$((_room - _width))
  done
  printf -v _text %s "${_kept[@]}" "$_ellipsis"
  string::_track "$_text"
  string_result=$_text$string_close
}

# Truncates and wraps any text.

# string::_truncate TEXT WIDTH [ELLIPSIS]
string::_truncate() {
  string::_size string::truncate width "${2-}" || return
  _module::is_bytewise || local LC_ALL=C
  local _text=$1 _width=$string_result _ellipsis=${3-…} _room _row _index=0 _kept=()
  local string_rows string_widths string_widest
  if [[ $_ellipsis == … ]]; then string_result=1; else string::_length "$_ellipsis"; fi
  ((_room = _width - string_result, _room >= 0)) || _room=$_width _ellipsis=''
  if [[ $_ellipsis != *[$'\e'\\]* ]] && string::_is_plain "$_text"; then
    string_result=$_text
    ((${#_text} <= _width)) || string_result=${_text:0:_room}$_ellipsis
    return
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
  local _room=$2 _ellipsis=$3 _token _width _text _kept=()
  string::_pieces "$1"
  string::_tokenize "$_room"
  for _token in "${string_tokens[@]}"; do
    _width=${_token%% *} _text=${_token#* }
    if [[ $_width != - ]] && ((_room -= _width, _room < 0)); then
      [[ $_text == *[!\ -~]* ]] || _kept+=("${_text:0:_width+_room}")
      break
    fi
    _kept+=("$_text")
  done
  printf -v _text %s ${_kept[@]+"${_kept[@]}"} "$_ellipsis"
  string::_track "$_text"
  string_result=$_text$string_close
}

# string::_wrap_any TEXT WIDTH
string::_wrap_any() {
  _module::is_bytewise || local LC_ALL=C
  local _width=$2 _line _index=0 _wrapped=() string_rows string_widths string_widest
  string::_rows "$1"
  for _line in "${string_rows[@]}"; do
    if ((string_widths[_index++] <= _width)); then
      _wrapped+=("$_line")
    elif string::_is_short_and_plain "$_line"; then
      string::_wrap "$_line" "$_width"
      string::_lines "$string_result"
      _wrapped+=("${string_parts[@]}")
    else
      string::_wrap_line "$_line" "$_width"
    fi
  done
  string_rows=("${_wrapped[@]}")
  string::_seal
  string::_join "${string_rows[@]}"
}

# string::_wrap_line LINE WIDTH
# Adds rows to the caller's _wrapped. The next row is _row, then the spaces in _gap, then the unfinished _word.
string::_wrap_line() {
  local _room=$2 _most_indent=$((($2 - 1) / 2)) _token _indent='' _started=''
  local _row='' _row_width=0 _gap='' _gap_width=0 _gap_sequences='' _word='' _word_width=0 _word_has_text=''
  string::_pieces "$1"
  string::_tokenize
  for _token in "${string_tokens[@]}"; do
    if [[ $_token == -* ]]; then
      _word+=${_token:2}
    elif [[ $_token != '1  ' ]]; then
      _started=1
      string::_add_to_word "${_token#* }" "${_token%% *}"
    elif [[ $_started ]]; then
      string::_end_word
      _gap+=' ' _gap_width=$((_gap_width + 1))
    elif ((${#_indent} < _most_indent)); then
      _indent+=' ' _room=$((_room - 1))
    fi
  done
  string::_end_word
  _wrapped+=("${_started:+$_indent}$_row$_gap_sequences")
}

# string::_end_word
# Moves the word to the row. One of sequences alone is part of the gap, and outlives it at a break.
string::_end_word() {
  if [[ $_word_has_text ]]; then
    _row+=$_gap$_word _row_width=$((_row_width + _gap_width + _word_width)) _gap='' _gap_width=0 _gap_sequences=''
  else
    _gap+=$_word _gap_sequences+=$_word
  fi
  _word='' _word_width=0 _word_has_text=''
}

# string::_add_to_word TEXT WIDTH
# Breaks before the word if it outgrows the row, and inside it if it outgrows a row of its own.
string::_add_to_word() {
  local _text=$1 _cells=$2 _free
  if [[ $_row ]] && ((_row_width + _gap_width + _word_width + _cells > _room)); then
    _wrapped+=("$_indent$_row$_gap_sequences")
    _row='' _row_width=0 _gap='' _gap_width=0 _gap_sequences=''
  fi
  while ((_free = _room - _word_width, _cells && _cells > _free)); do
    if [[ $_free -gt 0 && $_text != *[!\ -~]* ]]; then
      _word+=${_text:0:_free} _text=${_text:_free} _cells=$((_cells - _free))
    elif ((_word_width == 0)); then
      break
    fi
    _wrapped+=("$_indent$_word")
    _word='' _word_width=0
  done
  _word+=$_text _word_width=$((_word_width + _cells)) _word_has_text=1
}

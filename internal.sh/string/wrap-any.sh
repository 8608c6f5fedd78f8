# Wraps any text, a token at a time, by the rules of wrap.sh.

# The state of the line that is being wrapped. Its next row is the indent, the row, the gap and the word:
#   string_wrapped                          the rows that are done
#   string_indent, string_room              what starts each row, and the cells after it
#   string_row, string_row_width            the whole words so far
#   string_gap, string_gap_width            the spaces after them, which a break drops,
#   string_gap_sequences                    and the sequences among those, which it keeps
#   string_word, string_word_width          the word that has not ended
#   string_word_has_text                    whether that is more than sequences
string_wrapped=()
_module::state string_indent string_room string_row string_row_width string_gap string_gap_width string_gap_sequences
_module::state string_word string_word_width string_word_has_text

# string::_wrap_any TEXT WIDTH
string::_wrap_any() {
  _module::is_bytewise || local LC_ALL=C
  local _text=$1 _width=$2 _line _index=0 string_rows string_widths string_widest
  string_wrapped=()
  string::_rows "$_text"
  for _line in "${string_rows[@]}"; do
    if ((string_widths[_index++] <= _width)); then
      string_wrapped+=("$_line")
    elif string::_is_short_and_plain "$_line"; then
      string::_wrap_plain "$_line" "$_width"
      string::_lines "$string_result"
      string_wrapped+=("${string_parts[@]}")
    else
      string::_wrap_tokens "$_line" "$_width"
    fi
  done
  string_rows=("${string_wrapped[@]}") string_wrapped=()
  string::_seal
  string::_join "${string_rows[@]}"
}

# string::_wrap_tokens LINE WIDTH
# Adds the rows of LINE to string_wrapped.
string::_wrap_tokens() {
  local _line=$1 _width=$2 _most_indent=$((($2 - 1) / 2)) _token _started=''
  string_indent='' string_room=$_width string_word='' string_word_width=0 string_word_has_text=''
  string::_start_row
  string::_tokenize "$_line"
  for _token in "${string_tokens[@]}"; do
    if [[ $_token == -* ]]; then
      string_word+=${_token:2}
    elif [[ $_token != '1  ' ]]; then
      _started=1
      string::_add_to_word "${_token#* }" "${_token%% *}"
    elif [[ $_started ]]; then
      string::_end_word
      string_gap+=' ' string_gap_width=$((string_gap_width + 1))
    elif ((${#string_indent} < _most_indent)); then
      string_indent+=' ' string_room=$((string_room - 1))
    fi
  done
  string::_end_word
  string_wrapped+=("${_started:+$string_indent}$string_row$string_gap_sequences")
}

# string::_start_row
string::_start_row() { string_row='' string_row_width=0 string_gap='' string_gap_width=0 string_gap_sequences=''; }

# string::_end_word
# Moves the word to the row. One of sequences alone is part of the gap.
string::_end_word() {
  if [[ $string_word_has_text ]]; then
    string_row+=$string_gap$string_word string_row_width=$((string_row_width + string_gap_width + string_word_width))
    string_gap='' string_gap_width=0 string_gap_sequences=''
  else
    string_gap+=$string_word string_gap_sequences+=$string_word
  fi
  string_word='' string_word_width=0 string_word_has_text=''
}

# string::_add_to_word TEXT WIDTH
# Breaks before the word if it outgrows the row, and inside it if it outgrows a row of its own.
string::_add_to_word() {
  local _text=$1 _cells=$2 _free
  if [[ $string_row ]] && ((string_row_width + string_gap_width + string_word_width + _cells > string_room)); then
    string_wrapped+=("$string_indent$string_row$string_gap_sequences")
    string::_start_row
  fi
  while ((_free = string_room - string_word_width, _cells && _cells > _free)); do
    if [[ $_free -gt 0 && $_text != *[!\ -~]* ]]; then
      string_word+=${_text:0:_free} _text=${_text:_free} _cells=$((_cells - _free))
    elif ((string_word_width == 0)); then
      break
    fi
    string_wrapped+=("$string_indent$string_word")
    string_word='' string_word_width=0
  done
  string_word+=$_text string_word_width=$((string_word_width + _cells)) string_word_has_text=1
}

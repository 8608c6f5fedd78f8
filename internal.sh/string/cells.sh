# Splits a styled line into graphemes.

# string::_cells LINE
# Fills three arrays of one length, which are empty for a line without text:
#   string_cells         the graphemes
#   string_cell_widths   their widths: mostly 1 or 2, 0 for an invisible one, more for some Indic syllables
#   string_cell_styles   the sequences that open each one's style and link, or nothing
# Other sequences are left out. For text of several lines, take each LINE from string::_rows and string::_seal.
string::_cells() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _token _text _width _style='' _index
  string_cells=() string_cell_widths=() string_cell_styles=()
  string::_pieces "$1"
  string::_tokenize
  for _token in ${string_tokens[@]+"${string_tokens[@]}"}; do
    _width=${_token%% *} _text=${_token#* }
    if [[ $_width == - ]]; then
      string::_track "$_style$_text"
      _style=$string_open
    elif [[ $_text == *[!\ -~]* ]]; then
      string_cells+=("$_text") string_cell_widths+=("$_width") string_cell_styles+=("$_style")
    else
      for ((_index = 0; _index < _width; _index++)); do
        string_cells+=("${_text:_index:1}") string_cell_widths+=(1) string_cell_styles+=("$_style")
      done
    fi
  done
}

# Splits a styled line into what cannot be cut.

# Each token is "WIDTH TEXT": a word of printable ASCII, a space, a grapheme, or sequences, whose WIDTH is "-".
string_tokens=()
string_cells=() string_cell_widths=() string_cell_styles=()

# string::_tokenize LINE [LIMIT]
# Fills string_tokens. It may stop once they are wider than LIMIT. Callers are in byte mode.
string::_tokenize() {
  local _line=$1 _limit=${2-} _piece _chunk _total=0 string_parts
  if [[ $_line == *[$'\x80'-$'\xff']* ]]; then
    string::_unicode_tokens "$_line" "$_limit"
    return "$?"
  fi
  string_tokens=()
  string::_pieces "$_line"
  for _piece in "${string_pieces[@]}"; do
    if [[ $_piece != t* ]]; then
      string_tokens+=("- ${_piece:1}")
      continue
    fi
    string::_chunks "${_piece:1}"
    for _chunk in "${string_parts[@]}"; do
      string::_add_ascii "$_chunk"
      _total=$((_total + string_result))
      [[ -z $_limit ]] || ((_total <= _limit)) || return 0
    done
  done
}

# string::_add_ascii TEXT
# Adds the words, spaces and controls of TEXT to string_tokens, and gives their width.
string::_add_ascii() {
  local _rest=$1 _text _width
  string_result=0
  while [[ $_rest ]]; do
    _text=${_rest:0:1}
    case $_text in
      ' ') _width=1 ;;
      $'\x0e' | $'\x0f') _width=- ;;
      [!\ -~]) _width=0 ;;
      *) _text=${_rest%%[^!-~]*} _width=${#_text} ;;
    esac
    string_tokens+=("$_width $_text")
    _rest=${_rest:${#_text}} string_result=$((string_result + ${_width/-/0}))
  done
}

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
  string::_tokenize "$1"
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

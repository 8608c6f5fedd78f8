# string-width.sh: Internal. Measures text that has no escape sequences.

# U+4000 to U+9FFF, most Chinese characters, are two cells. Box drawing and accented Latin letters are one.
string_wide=$'[\xe4-\xe9][\x80-\xbf][\x80-\xbf]'
string_drawing=$'\xe2[\x94\x95][\x80-\xbf]'
string_latin=$'[\xc3-\xcb][\x80-\xbf]'

# string::_measure TEXT
# Replaces common characters with ASCII of the same width, counts the ASCII, and scans each run that is left.
string::_measure() {
  string::_is_bytewise || local LC_ALL=C
  local IFS=' ' _text=$1 _ascii _runs _run _width string_parts=("$1")
  if [[ $_text == *$'\xe2\x83\xa3'* ]]; then
    # Only a keycap changes the width of the ASCII before it.
    string::_count_cells "$_text"
    return
  fi
  ((${#_text} <= 256)) || string::_chunks "$_text"
  string_parts=("${string_parts[@]//$string_wide/xx}")
  [[ $_text != *$'\xe2'* ]] || string_parts=("${string_parts[@]//$string_drawing/x}")
  [[ $_text != *$string_latin* ]] || string_parts=("${string_parts[@]//$string_latin/x}")
  printf -v _ascii %s "${string_parts[@]//[! -~]/}"
  printf -v _runs %s "${string_parts[@]//[!$'\x80'-$'\xff']/ }"
  _width=${#_ascii}
  for _run in $_runs; do
    string_result=${string_memo[w$_run]-}
    [[ $string_result ]] || string::_count_run "$_run"
    _width=$((_width + string_result))
  done
  string_result=$_width
}

# string::_count_run RUN
# Measures bytes outside ASCII, and remembers a short run: the same words and emoji come again.
string::_count_run() {
  string::_count_cells "$1"
  ((${#1} > 256)) || string::_remember "w$1" "$string_result"
}

# string::_count_cells TEXT
string::_count_cells() {
  local string_pieces=("t$1") string_tokens
  string::_tokenize
}

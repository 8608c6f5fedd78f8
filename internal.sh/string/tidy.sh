# Deals with what makes the width of a line depend on where it is printed.
# Callers are in byte mode.

# string::_tidy TEXT
# Drops unfinished sequences, which would swallow the padding, and CR, BS, VT and FF. Expands tabs.
string::_tidy() {
  local _piece _line _kept=('')
  string::_pieces "$1"
  for _piece in "${string_pieces[@]}"; do
    [[ $_piece == u* ]] || _kept+=("${_piece:1}")
  done
  printf -v string_result %s "${_kept[@]}"
  string::_chunks "$string_result"
  printf -v string_result %s "${string_parts[@]//[$'\b\v\f\r']/}"
  [[ $string_result == *$'\t'* ]] || return 0
  string::_lines "$string_result"
  _kept=()
  for _line in "${string_parts[@]}"; do
    string::_expand_tabs "$_line"
    _kept+=("$string_result")
  done
  string::_join "${_kept[@]}"
}

# string::_expand_tabs LINE
# Tab stops are eight cells apart, from the start of LINE.
string::_expand_tabs() {
  local _field _kept=() _gap='' _spaces='        '
  string::_lines "$1" $'\t'
  for _field in "${string_parts[@]}"; do
    _kept+=("$_gap$_field")
    string::_length "$_field"
    _gap=${_spaces:string_result%8}
  done
  printf -v string_result %s "${_kept[@]}"
}

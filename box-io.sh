# box-io.sh: Internal. Reads and writes boxes.

# box::_read STEP...
box::_read() {
  string::_is_bytewise || local LC_ALL=C
  local _part _parts=() _size=0 _most=10000000
  # A variable cannot hold NUL, so each ends a part and is dropped.
  while IFS='' read -r -d '' -n 100000 _part; do
    _parts+=("$_part") _size=$((_size + (${#_part} ? ${#_part} : 1)))
    ((_size < _most)) || string::_fail box::read "the input must be under $_most bytes" || return
  done
  printf -v _part %s ${_parts[@]+"${_parts[@]}"} "${_part-}"
  # Removing a prefix or suffix that is not there takes quadratic time.
  [[ $_part != $'\xef\xbb\xbf'* ]] || _part=${_part:3}
  [[ $_part != *$'\n' ]] || _part=${_part:0:${#_part}-1}
  box::_exec "$_part" "$@"
}

# box::_write FD BOX...
# A spelled sequence was measured as having no width, so it is written as the real one.
box::_write() {
  string::_is_bytewise || local LC_ALL=C
  local _fd=$1 _piece _kept=()
  shift
  box::_make_lines "$@"
  if [[ $box_result == *\\[e0x]* ]]; then
    string::_pieces "$box_result"
    for _piece in "${string_pieces[@]}"; do
      [[ $_piece != s\\* ]] || _piece=s$'\e['${_piece#*\[}
      _kept+=("${_piece:1}")
    done
    printf -v box_result %s "${_kept[@]}"
  fi
  string::_write "$_fd" "$box_result"$'\n'
}

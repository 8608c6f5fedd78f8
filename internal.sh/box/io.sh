# Reads and writes boxes.

box_max_input=10000000

# box::_read STEP...
box::_read() {
  _module::is_bytewise || local LC_ALL=C
  local _text _parts=()
  # With -d or -n, read turns off a terminal's line editing, and with it Ctrl-D.
  if [[ -t 0 ]]; then
    while IFS='' read -r _text; do _parts+=("$_text"$'\n'); done
    _parts+=("$_text")
  else
    box::_read_parts || return
  fi
  printf -v _text %s ${_parts[@]+"${_parts[@]}"}
  # Removing a prefix or suffix that is not there takes quadratic time.
  [[ $_text != $'\xef\xbb\xbf'* ]] || _text=${_text:3}
  [[ $_text != *$'\n' ]] || _text=${_text:0:${#_text}-1}
  box::_exec "$_text" "$@"
}

# box::_read_parts
# Fills the caller's _parts from stdin, and refuses an endless input. A variable cannot hold NUL, so that is dropped.
box::_read_parts() {
  local _part='' _size=0
  while IFS='' read -r -d '' -n 100000 _part; do
    # A part counts as at least 100 bytes, so that endless NULs are refused as soon as endless text.
    _parts+=("$_part") _size=$((_size + (${#_part} > 100 ? ${#_part} : 100)))
    ((_size < box_max_input)) || string::_fail box::read "the input must be under $box_max_input bytes" || return
  done
  _parts+=("$_part")
}

# box::_write FD BOX...
box::_write() {
  local _fd=$1
  shift
  box::_make_lines "$@"
  string_result=$box_result
  [[ $box_result != *\\[e0x]* ]] || string::_unspell "$box_result"
  string::_write "$_fd" "$string_result"$'\n'
}

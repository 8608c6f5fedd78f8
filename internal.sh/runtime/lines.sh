# The one reader of lines, for config files, boxes, tables and charts.

_lines_read=() # the lines, without their ends
# After a failure: its kind, the line that was being read, and words for a message, as in "the input $_lines_reason".
_module::state _lines_problem _lines_number _lines_reason
# What _lines::read_chunk took from stdin. It is small, because cutting a line from it takes time by its length.
_module::state _lines_chunk _lines_chunk_size
_lines_chunk_size=512

# _lines::read MAX_LINES MAX_BYTES MAX_LINE_BYTES
# Fills _lines_read from stdin. A line ends with LF, CRLF, CR or the input, and a BOM is dropped. Stops at the first
# problem and fails without a word. The kinds are folder, closed, utf16, binary, lines, size and long.
_lines::read() {
  _module::is_bytewise || local LC_ALL=C
  # TMOUT would make a slow input look like a short one.
  [[ -z ${TMOUT-} ]] || local TMOUT=0 2>/dev/null || :
  local _max_lines=$1 _max_bytes=$2 _max_line_bytes=$3 IFS=''
  local _ends=$'\r\n' _text _piece _pieces=() _line_bytes=0 _bytes=0 _last='' _after_cr=''
  _lines_read=() _lines_problem='' _lines_number=1 _lines_reason=''
  until [[ $_last ]]; do
    _lines::read_chunk "$_bytes" || _last=1
    _text=$_lines_chunk
    ((_bytes)) || _text=${_text#$'\xef\xbb\xbf'}
    _bytes=$((_bytes + ${#_lines_chunk}))
    ((_bytes <= _max_bytes)) || _lines::fail size "is larger than $_max_bytes bytes" || return
    while [[ $_text ]]; do
      [[ $_after_cr && $_text == $'\n'* ]] && _text=${_text:1} _after_cr='' && continue
      ((_lines_number <= _max_lines)) || _lines::fail lines "has more than $_max_lines lines" || return
      _piece=${_text%%["$_ends"]*} _after_cr=''
      _pieces[${#_pieces[@]}]=$_piece _line_bytes=$((_line_bytes + ${#_piece}))
      ((_line_bytes <= _max_line_bytes)) || _lines::fail long "has a line longer than $_max_line_bytes bytes" || return
      ((${#_piece} < ${#_text})) || break
      [[ ${_text:${#_piece}:1} == $'\n' ]] || _after_cr=1
      _lines_read[_lines_number - 1]="${_pieces[*]}"
      _text=${_text:${#_piece}+1} _pieces=() _line_bytes=0 _lines_number=$((_lines_number + 1))
    done
  done
  [[ -z $_lines_problem ]] || return 1
  ((_line_bytes == 0)) || _lines_read[_lines_number - 1]="${_pieces[*]}"
}

# _lines::read_chunk OFFSET
# Leaves the bytes from OFFSET on in _lines_chunk. Fails when they are the last, which a problem makes them too.
_lines::read_chunk() {
  local _offset=$1 _chunk _status=0
  # A read that meets an error leaves its variable unset. Bash 3.2 would make a new local empty.
  unset -v _chunk
  if [[ -t 0 ]]; then
    # With -d or -n, read turns off a terminal's line editing, and with it Ctrl-D.
    IFS='' read -r _chunk 2>/dev/null && _lines_chunk=$_chunk$'\n' && return
    _status=1
  else
    IFS='' read -r -d '' -n "$_lines_chunk_size" _chunk 2>/dev/null || _status=1
  fi
  _lines_chunk=${_chunk-}
  if [[ -z $_lines_chunk && -d /dev/stdin ]]; then
    _lines::fail folder 'is a folder'
  elif [[ -z ${_chunk+set} ]]; then
    _lines::fail closed 'is not open for reading'
  elif ((_offset == 0)) && _lines::is_utf16 "$_chunk" "$_status"; then
    _lines_chunk=''
    _lines::fail utf16 'is UTF-16; save it as UTF-8, or convert it with iconv'
  elif ((_status == 0 && ${#_chunk} < _lines_chunk_size)); then
    _lines::fail binary 'has a NUL byte, so it is binary or UTF-16; it must be text in UTF-8'
  else
    return "$_status"
  fi
}

# _lines::is_utf16 START READ_STATUS
# START is the input up to its first NUL. Without a BOM, UTF-16 shows by a NUL beside each Latin letter.
_lines::is_utf16() {
  local _start=$1 _status=$2 _next
  [[ $_start == $'\xff\xfe'* || $_start == $'\xfe\xff'* ]] && return
  ((_status == 0 && ${#_start} < 2)) && IFS='' read -r -d '' -n 2 _next && ((${#_next} == 1))
}

# _lines::fail PROBLEM REASON
_lines::fail() {
  _lines_problem=$1 _lines_reason=$2
  return 1
}

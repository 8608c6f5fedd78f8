# The one reader of lines, for config files, boxes, tables and charts.

_lines_read=() # the lines, without their ends
_lines_open=() # the pieces of a line that has not ended yet
# _lines_max, _lines_max_bytes, _lines_max_line_bytes, _lines_mode   the arguments of _lines::read
# _lines_bytes, _lines_open_bytes                the size of the input so far, and of the open line
# _lines_chunk, _lines_ended                     what was last taken from stdin, and whether that was its end
# _lines_after_cr                                whether the chunk before ended with CR
# _lines_problem, _lines_number, _lines_reason   after a failure: its kind, its line, and words to follow "the input"
_module::state _lines_max _lines_max_bytes _lines_max_line_bytes _lines_mode _lines_bytes _lines_open_bytes
_module::state _lines_chunk _lines_ended _lines_after_cr _lines_problem _lines_number _lines_reason

# _lines::read MAX_LINES MAX_BYTES MAX_LINE_BYTES [drop_nul|keep_cr]
# Fills _lines_read from stdin. A line ends with LF, CRLF, CR or the input, and a BOM is dropped. Stops at the first
# problem and fails without a word. The kinds are folder, closed, utf16, binary, lines, size and long.
# With keep_cr a line that ends with CR alone keeps it.
# With drop_nul a NUL is no problem. It counts as 100 bytes, so that endless NULs are refused as soon as endless text.
_lines::read() {
  _module::is_bytewise || local LC_ALL=C
  # TMOUT would make a slow input look like a short one.
  [[ -z ${TMOUT-} ]] || local TMOUT=0 2>/dev/null || :
  local IFS=''
  _lines_max=$1 _lines_max_bytes=$2 _lines_max_line_bytes=$3 _lines_mode=${4-} _lines_bytes=0 _lines_open_bytes=0
  _lines_read=() _lines_open=() _lines_ended='' _lines_after_cr='' _lines_problem='' _lines_number=1 _lines_reason=''
  _lines::go_on 1048576 100000 || return "$?"
  [[ $_lines_ended ]] || _lines::go_on_measured
}

# _lines::go_on BYTES LINES
# Reads to the end of the input, or until it has more than BYTES or LINES.
_lines::go_on() {
  # Replacing text takes quadratic time, so chunks are small. A line that lies within one cannot be too long.
  local _bytes=$1 _count=$2 _chunk_size=$((_lines_max_line_bytes < 256 ? _lines_max_line_bytes + 1 : 256))
  until [[ $_lines_ended ]]; do
    ((_lines_bytes <= _bytes && _lines_number - 1 <= _count)) || return 0
    _lines::read_chunk "$_chunk_size" "$_lines_bytes" || _lines_ended=1
    _lines::take "$_lines_chunk" || return "$?"
  done
  [[ -z $_lines_problem ]] || return 1
  ((_lines_open_bytes == 0)) || _lines_read[_lines_number - 1]="${_lines_open[*]}"
}

# _lines::take CHUNK
_lines::take() {
  local _text=$1 _start _lf=$'\n' _end=$'\n' _cr=$'\r'
  ((_lines_bytes)) || _text=${_text#$'\xef\xbb\xbf'}
  _lines_bytes=$((_lines_bytes + ${#1}))
  [[ $_lines_mode == drop_nul && $_lines_problem == binary ]] && _lines_problem='' _lines_ended='' _lines_bytes=$((_lines_bytes + 100))
  ((_lines_bytes <= _lines_max_bytes)) || _lines::exceed size || return "$?"

  if [[ $_lines_after_cr && $_text == "$_lf"* ]]; then
    _text=${_text:1}
    [[ $_lines_mode != keep_cr ]] || _lines_read[_lines_number - 2]=${_lines_read[_lines_number - 2]%"$_cr"}
  fi
  [[ $_lines_mode != keep_cr ]] || _end=$_cr$_lf
  if [[ $_text == *"$_cr" ]]; then _lines_after_cr=1; else _lines_after_cr=''; fi
  [[ $_text != *"$_cr"* ]] || _text=${_text//$_cr$_lf/$_lf} _text=${_text//$_cr/$_end}

  _start=${_text%%"$_lf"*}
  _lines_open[${#_lines_open[@]}]=$_start _lines_open_bytes=$((_lines_open_bytes + ${#_start}))
  ((_lines_open_bytes <= _lines_max_line_bytes)) || _lines::exceed long || return "$?"
  [[ $_text != *"$_lf"* ]] || _lines::add "${_text:${#_start}}"
  ((_lines_number - (_lines_open_bytes == 0) <= _lines_max)) || _lines::exceed lines
}

# _lines::add TEXT
# TEXT starts with the end of a line. Ends the open line, adds the whole lines, and leaves the rest open.
_lines::add() {
  _lines_read[_lines_number - 1]="${_lines_open[*]}"
  local _lf=$'\n' IFS=$'\n' _options=$- _line _mark=''
  local _rest=${1##*"$_lf"}
  local _text=${1:0:${#1}-${#_rest}}
  # Word splitting would drop the empty lines, so each line gets a first byte to lose afterwards.
  [[ $_text != *"$_lf$_lf"* ]] || _mark=. _text=${_text//$_lf/$_lf.} _text=${_text%.}
  set -f
  # Before Bash 4.2, += walks the whole array.
  for _line in $_text; do _lines_read[_lines_number++]=${_line:${#_mark}}; done
  [[ $_options == *f* ]] || set +f
  _lines_open=("$_rest") _lines_open_bytes=${#_rest} _lines_number=$((_lines_number + 1))
}

# _lines::read_chunk SIZE OFFSET
# Leaves the next bytes in _lines_chunk. Fails when they are the last, which a problem makes them too.
_lines::read_chunk() {
  local _size=$1 _offset=$2 _chunk _status=0
  # A read that meets an error leaves its variable unset. Bash 3.2 would make a new local empty.
  unset -v _chunk
  if [[ -t 0 ]]; then
    # With -d or -n, read turns off a terminal's line editing, and with it Ctrl-D.
    read -r _chunk 2>/dev/null && _lines_chunk=$_chunk$'\n' && return 0
    _status=1
  else
    read -r -d '' -n "$_size" _chunk 2>/dev/null || _status=1
  fi
  _lines_chunk=${_chunk-}
  if [[ -z $_lines_chunk && -d /dev/stdin ]]; then
    _lines::fail folder 'is a folder'
  elif [[ -z ${_chunk+set} ]]; then
    _lines::fail closed 'is not open for reading'
  elif ((_offset == 0)) && _lines::is_utf16 "$_chunk" "$_status"; then
    _lines_chunk=''
    _lines::fail utf16 'is UTF-16; save it as UTF-8, or convert it with iconv'
  elif ((_status == 0 && ${#_chunk} < _size)); then
    _lines::fail binary 'has a NUL byte, so it is binary or UTF-16; it must be text in UTF-8'
  else
    return "$_status"
  fi
}

# _lines::is_utf16 START READ_STATUS
# START is the input up to its first NUL. Without a BOM, UTF-16 shows by a NUL beside each Latin letter.
# What is read to find that out joins _lines_chunk.
_lines::is_utf16() {
  local _start=$1 _status=$2 _next=''
  [[ $_start == $'\xff\xfe'* || $_start == $'\xfe\xff'* ]] && return 0
  ((_status == 0 && ${#_start} < 2)) && read -r -d '' -n 2 _next && ((${#_next} == 1)) && return 0
  _lines_chunk+=$_next
  return 1
}

# _lines::exceed size|long|lines
_lines::exceed() {
  case $1 in
    size) _lines::fail size "is larger than $_lines_max_bytes bytes" ;;
    long) _lines::fail long "has a line longer than $_lines_max_line_bytes bytes" ;;
    lines) _lines_number=$((_lines_max + 1)) && _lines::fail lines "has more than $_lines_max lines" ;;
  esac
}

# _lines::fail PROBLEM REASON
_lines::fail() {
  _lines_problem=$1 _lines_reason=$2
  return 1
}

_module::part runtime/lines-large _lines::go_on_measured

# The rest of a large input. Bash reads a pipe a byte at a time, and would take many seconds to find that it is too large.

# _lines::go_on_measured
# Goes on from a copy in a file, once that is known to be within the limits. Without a file it goes on from stdin.
_lines::go_on_measured() {
  local _file
  # shellcheck disable=SC2094 # One descriptor writes the copy, and each of the others reads it once.
  if _file=$(command -p mktemp "${TMPDIR:-/tmp}/options-bash.XXXXXX" 2>/dev/null); then
    { command -p rm -f -- "$_file" && _lines::copy_rest && _lines::go_on "$_lines_max_bytes" "$_lines_max" <&5; } 3>|"$_file" 4<"$_file" 5<"$_file"
  else
    _lines::go_on "$_lines_max_bytes" "$_lines_max"
  fi
}

# _lines::copy_rest
# Copies what the limit leaves room for to descriptor 3, and measures it on 4. Fails when the input is beyond a limit.
_lines::copy_rest() {
  local _room=$((_lines_max_bytes - _lines_bytes)) _sizes IFS=' '
  if ! (command -p head -c "$((_room + 1))") >&3 2>/dev/null || ! _sizes=$(command -p wc -lc <&4); then
    _lines::fail closed "cannot be copied to ${TMPDIR:-/tmp}"
    return "$?"
  fi
  # shellcheck disable=SC2086 # Two numbers.
  set -- $_sizes
  (($2 <= _room)) || _lines::exceed size || return "$?"
  # The first line end may be the second half of a CRLF.
  ((_lines_number + $1 - 2 <= _lines_max)) || _lines::exceed lines
}

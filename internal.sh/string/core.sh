# What every function of string.sh needs, and the list of its other parts. A module that calls them loads this first.
#
# A function that "gives" a value leaves it in string_result. On bad input it prints why, and returns 1.
# Text is scanned as bytes, so that results do not depend on the locale and indexing takes constant time.

_module::state string_result string_max_size
string_max_size=1000000

_module::part string/error string::_fail
_module::part string/output string::_takes_color string::_write string::_terminal_width
_module::part string/echo string::_unescape
_module::part string/split string::_split string::_lines string::_chunks string::_join
_module::part string/escape string::_clean string::_strip
_module::part string/pieces string::_pieces string::_unspell
_module::part string/styles-only string::_styles_only
_module::part string/unicode string::_unicode_width string::_unicode_tokens
_module::part string/tokens string::_tokenize string::_cells
_module::part string/style string::_track
_module::part string/rows string::_rows string::_seal string::_is_sealed
_module::part string/pad string::_make_pad string::_repeat string::_fill string::_share string::_pad
_module::part string/wrap string::_wrap
_module::part string/truncate string::_truncate

# string::_print END FUNCTION ARG...
# Prints what FUNCTION gives, and END.
string::_print() {
  local _end=$1
  shift
  "$@" && printf %s "$string_result$_end"
}

# string::_store FUNCTION VARIABLE ARG...
# Calls module::_FUNCTION with the ARGs, and copies module_result to VARIABLE. It has no locals to hide VARIABLE.
string::_store() {
  string::_check_variable "${2-}" && string::_call_past_variable "$@" || return
  set -- "$2" "${1%%::*}_result"
  printf -v "$1" %s "${!2}"
}

# string::_call_past_variable FUNCTION VARIABLE ARG...
# Bash 3.2 would join "${@:3}" into one word when IFS has no space.
string::_call_past_variable() {
  local _function=$1
  shift 2
  "$_function" "$@"
}

# string::_check_variable NAME
# Checks the first argument of a _to form. The error names the nearest public function that is running.
string::_check_variable() {
  string::_is_name "$1" && return
  local _who
  for _who in "${FUNCNAME[@]}"; do [[ $_who == *::_* ]] || break; done
  string::_fail "$_who" 'the first argument must be a variable name' "$1"
}

# string::_is_name TEXT
# Succeeds when TEXT can name a variable.
string::_is_name() {
  local IFS=' '
  [[ $1 == [[:alpha:]_]* && $1 != *[![:word:]]* && $1 != *[![:ascii:]]* ]]
}

# string::_size WHO WHAT VALUE [LEAST [MOST]]
# Gives VALUE without leading zeros, safe for arithmetic, if it is a whole number from LEAST (0) to MOST (string_max_size).
string::_size() {
  local _value=$3 _least=${4-0} _most=${5-$string_max_size}
  [[ $_value && $_value != *[!0123456789]* && ${#_value} -lt 19 ]] && string_result=$((10#$_value)) &&
    ((_least <= string_result && string_result <= _most)) && return
  string::_fail "$1" "$2 must be a whole number from $_least to $_most" "$_value"
}

# string::_is_plain TEXT
# Succeeds when each byte of TEXT is one cell: printable ASCII, with nothing like a spelled sequence.
string::_is_plain() {
  local IFS=' '
  [[ $1 != *[![:ascii:]]* && $1 != *[[:cntrl:]]* && $1 != *\\[e0x]* ]]
}

# string::_length TEXT
# Gives the width of TEXT in cells.
string::_length() {
  local _text=${1-}
  if string::_is_plain "$_text"; then
    string_result=${#_text}
    return
  fi
  _module::is_bytewise || local LC_ALL=C
  string::_clean "$_text"
  string::_measure "$string_result"
}

# string::_measure TEXT
# Gives the width of a TEXT that has no sequences. Callers are in byte mode.
string::_measure() {
  local _text=$1 string_parts
  if [[ $_text == *[$'\x80'-$'\xff']* ]]; then
    string::_unicode_width "$_text"
    return
  fi
  if [[ $_text == *[!\ -~]* ]]; then
    string::_chunks "$_text"
    printf -v _text %s "${string_parts[@]//[! -~]/}"
  fi
  string_result=${#_text}
}

# string::_echo FD END WORD...
# Writes the expanded WORDs and END. As with echo -e, \c drops END too.
string::_echo() {
  local _fd=$1 _end=$2 IFS=' '
  shift 2
  string::_expand "${*-}" "$_end"
  string::_write "$_fd" "$string_result"
}

# string::_expand TEXT [END]
# Gives TEXT with its backslash escapes expanded, and then END unless \c ended the text.
string::_expand() {
  if [[ $1 == *\\* ]]; then string::_unescape "$1" "${2-}"; else string_result=$1${2-}; fi
}

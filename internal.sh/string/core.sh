# What every function of string.sh needs, and the list of its other parts. A module that calls them loads this first.
#
# A function that "gives" a value leaves it in string_result. On bad input it prints why, and returns 1.
# Text is scanned as bytes, so that results do not depend on the locale and indexing takes constant time.

_module::state string_result string_max_size
string_max_size=1000000

_module::part string/error string::_fail
_module::part string/output string::_takes_color string::_is_exported string::_write string::_terminal_width
_module::part string/split string::_split string::_lines string::_chunks string::_join
_module::part string/escape string::_clean string::_strip
_module::part string/pieces string::_pieces string::_unspell string::_strip_any
_module::part string/styles-only string::_styles_only
_module::part string/unicode string::_unicode_width string::_unicode_tokens
_module::part string/tokens string::_tokenize string::_cells
_module::part string/style string::_track
_module::part string/rows string::_rows string::_seal string::_is_sealed
_module::part string/fill string::_repeat string::_fill string::_share
_module::part string/pad string::_make_pad string::_pad
_module::part string/wrap string::_wrap
_module::part string/truncate string::_truncate
_module::part string/replace string::_replace string::_json_escape
_module::part string/utf8 string::_is_utf8 string::_mend_utf8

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
    ((_least <= string_result && string_result <= _most)) && return 0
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
    return 0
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
    return "$?"
  fi
  if [[ $_text == *[!\ -~]* ]]; then
    string::_chunks "$_text"
    printf -v _text %s "${string_parts[@]//[! -~]/}"
  fi
  string_result=${#_text}
}

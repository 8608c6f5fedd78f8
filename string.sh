# string.sh: measures, pads, cuts and prints text by terminal cells.
#
# For modules built on this one. These leave their value in string_result, and on bad input print why and return 1:
#   string::_length, _clean, _pad, _make_pad, _truncate, _wrap    the public functions, without the printing
#   string::_size WHO WHAT VALUE [LEAST]    checks a size argument
#   string::_fill CELLS CHAR                padding of exactly CELLS cells
#   string::_expand WORD...                 what echo -e would print
#   string::_terminal_width FD
# These do not:
#   string::_fail WHO MESSAGE [VALUE]         reports bad input
#   string::_store FUNCTION VARIABLE ARG...   is a whole _to form: box::make_to() { string::_store box::_make "$@"; }
#   string::_takes_color FD, string::_write FD TEXT, string::_echo FD END WORD...    all output
#   string::_rows TEXT, string::_seal, string::_join    lines and their widths as arrays: see string-rows.sh
#   string::_cells LINE                       graphemes with their widths and styles: see string-cells.sh
#   string::_track TEXT                       the style that TEXT leaves open: see string-style.sh
#
# Text is scanned as bytes, so that results do not depend on the locale and indexing takes constant time.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin string || return "$_module_status"

string_max_size=1000000
_module::state string_result string_screen

# string::clean TEXT
# Prints TEXT without escape sequences.
string::clean() { string::_clean "$@" && printf '%s\n' "$string_result"; }
string::clean_to() { string::_store string::_clean "$@"; }

# string::length TEXT
# Prints the width of TEXT in terminal cells.
string::length() { string::_length "$@" && printf '%s\n' "$string_result"; }
string::length_to() { string::_store string::_length "$@"; }

# string::make_pad COUNT [CHAR]
# Prints COUNT copies of CHAR, and no newline.
string::make_pad() { string::_make_pad "$@" && printf %s "$string_result"; }
string::make_pad_to() { string::_store string::_make_pad "$@"; }

# string::pad TEXT WIDTH [ALIGN] [CHAR]
# Prints TEXT padded to WIDTH cells, and no newline.
string::pad() { string::_pad "$@" && printf %s "$string_result"; }
string::pad_to() { string::_store string::_pad "$@"; }

# string::truncate TEXT WIDTH [ELLIPSIS]
# Prints TEXT with each line cut to WIDTH cells, and no newline.
string::truncate() { string::_truncate "$@" && printf %s "$string_result"; }
string::truncate_to() { string::_store string::_truncate "$@"; }

# string::wrap TEXT WIDTH
# Prints TEXT in lines of at most WIDTH cells.
string::wrap() { string::_wrap "$@" && printf '%s\n' "$string_result"; }
string::wrap_to() { string::_store string::_wrap "$@"; }

# string::out WORD..., string::warn WORD..., string::err WORD...
# Print as echo -e does, to stdout, to stderr, and to stderr with status 1.
string::out() { string::_echo 1 $'\n' "$@"; }
string::warn() { string::_echo 2 $'\n' "$@" || :; }
string::err() { string::warn "$@" && return 1; }

# string::_store FUNCTION VARIABLE ARG...
# Calls module::_FUNCTION with the ARGs and copies module_result to VARIABLE. It has no locals to hide VARIABLE.
string::_store() {
  if ! string::_is_name "${2-}"; then
    string::_fail "${FUNCNAME[1]}" 'the first argument must be a variable name' "${2-}"
    return
  fi
  if (($# == 3)); then "$1" "$3"; else "$1" "${@:3}"; fi || return
  set -- "$2" "${1%%::*}_result"
  printf -v "$1" %s "${!2}"
}

# string::_is_name TEXT
# Succeeds when TEXT can name a variable.
string::_is_name() {
  local IFS=' '
  [[ $1 == [[:alpha:]_]* && $1 != *[![:word:]]* && $1 != *[![:ascii:]]* ]]
}

# string::_size WHO WHAT VALUE [LEAST]
# Gives VALUE without leading zeros, safe for arithmetic, if it is a whole number from LEAST (0) to string_max_size.
string::_size() {
  [[ $3 && $3 != *[!0123456789]* && ${#3} -lt 19 ]] && string_result=$((10#$3)) &&
    ((${4-0} <= string_result && string_result <= string_max_size)) && return
  string::_fail "$1" "$2 must be a whole number from ${4-0} to $string_max_size" "$3"
}

# string::_is_plain TEXT
# Succeeds when each byte of TEXT is one cell: printable ASCII, with nothing like a spelled sequence.
string::_is_plain() {
  local IFS=' '
  [[ $1 != *[![:ascii:]]* && $1 != *[[:cntrl:]]* && $1 != *\\[e0x]* ]]
}

# string::_length TEXT
string::_length() {
  if string::_is_plain "${1-}"; then
    local _text=${1-}
    string_result=${#_text}
  else
    string::_clean "$1"
    string::_measure "$string_result"
  fi
}

# string::_takes_color FD
# Succeeds when escape sequences may be written to FD.
string::_takes_color() {
  [[ ${FORCE_COLOR:-0} != 0 || ${CLICOLOR_FORCE:-0} != 0 ]] || [[ -t $1 && ${TERM-} != dumb && -z ${NO_COLOR-} ]]
}

# string::_write FD TEXT
# Prints TEXT as it is, or without escape sequences when FD takes no color.
string::_write() {
  string_result=$2
  [[ $2 != *[$'\e\x0e\x0f']* ]] || string::_takes_color "$1" || string::_strip "$2"
  printf %s "$string_result" >&"$1"
}

# string::_echo FD END WORD...
# Writes the expanded WORDs and END. As with echo -e, \c drops END too.
string::_echo() {
  local _fd=$1 _end=$2
  shift 2
  string::_expand "$@"
  [[ -z $string_stopped ]] || _end=''
  string::_write "$_fd" "$string_result$_end"
}

# string::_expand WORD...
# Joins the WORDs with spaces and expands backslash escapes. Sets string_stopped when \c ends the text.
string::_expand() {
  local IFS=' '
  string_result="${*-}" string_stopped=''
  [[ $string_result != *\\* ]] || string::_unescape "$string_result"
}

# string::_terminal_width FD
# Gives COLUMNS, else the width of the terminal on FD, else 80.
string::_terminal_width() {
  string_result=${COLUMNS-}
  [[ $string_result == [123456789]* && $string_result != *[!0123456789]* && ${#string_result} -lt 6 ]] && return
  string_result=80
  [[ -t $1 ]] || return 0
  # The terminal is asked once. "command -p" finds stty whatever PATH is.
  [[ ${string_screen-} ]] || { string_screen=$(command -p stty size || echo 0 0); } <&"$1" 2>/dev/null
  [[ ${string_screen#* } != [123456789]* ]] || string_result=${string_screen#* }
}

_module::part string/error string::_fail
_module::part string/echo string::_unescape
_module::part string/split string::_split string::_lines string::_chunks
_module::part string/escape string::_clean string::_strip
_module::part string/pieces string::_pieces string::_unspell
_module::part string/styles-only string::_styles_only
_module::part string/width string::_measure
_module::part string/grapheme string::_tokenize
_module::part string/cells string::_cells
_module::part string/style string::_track
_module::part string/rows string::_rows
_module::part string/pad string::_make_pad string::_fill string::_share string::_pad
_module::part string/wrap string::_wrap
_module::part string/fit string::_truncate

_module::end string

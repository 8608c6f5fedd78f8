# Turns names and the user's words into the text of a message. Each function leaves its value in args_result.

# args::_quote TEXT
# TEXT as a message shows it: quoted, cut when very long, with no control character.
args::_quote() {
  local _text=$1 _longest=200 _c1_escape=$'\xc2\x9b' IFS=' '
  ((${#_text} <= _longest)) || _text=${_text:0:_longest}...
  args_result="'$_text'"
  [[ $_text != *[[:cntrl:]]* && $_text != *"$_c1_escape"* ]] || printf -v args_result %q "$_text"
}

# args::_place PLACE
# A PLACE is empty for the command line, or is $VARIABLE, FILE:LINE or "default". It is quoted only if it must be.
args::_place() {
  local IFS=' '
  args_result=$1
  [[ $1 != *[[:cntrl:]]* ]] || args::_quote "$1"
}

# args::_label NAME [PLACE]
# How a message names a value and its source. A NAME is --option, <positional> or $VARIABLE.
args::_label() {
  local _label=$1 _place=${2-}
  [[ $_place != "$_label" ]] || _place=''
  [[ $_place != default ]] || _place='its default'
  [[ $_label != -* ]] || _label="'$_label'"
  args::_place "$_place" && _place=$args_result # only with files
  args_result=$_label${_place:+ (from $_place)}
}

# args::_join LINES
# The first 20 lines, separated by commas. Each of LINES ends with a newline. A choice may be a file's name, so no
# escape sequence passes.
args::_join() {
  local _rest=$1 _item _room=20 _empty="''" _newline=$'\n' _escape=$'\e'
  args_result=''
  while [[ -n $_rest ]] && ((_room--)); do
    _item=${_rest%%"$_newline"*} _rest=${_rest:${#_item}+1}
    args_result+="${_item:-$_empty}, "
  done
  args_result=${args_result%, }${_rest:+, ...}
  args_result=${args_result//$_escape/?} # only with choices
}

# args::_lower TEXT
# TEXT with its ASCII letters in lower case, which Bash 3.2 has no expansion for.
args::_lower() {
  local _pair
  args_result=$1
  [[ $1 == *[ABCDEFGHIJKLMNOPQRSTUVWXYZ]* ]] || return 0
  for _pair in Aa Bb Cc Dd Ee Ff Gg Hh Ii Jj Kk Ll Mm Nn Oo Pp Qq Rr Ss Tt Uu Vv Ww Xx Yy Zz; do
    args_result=${args_result//${_pair:0:1}/${_pair:1}}
  done
}

# args::_split TEXT SEPARATOR
# Fills args_words with the pieces of TEXT, in linear time. Empty pieces are dropped when SEPARATOR is white space.
args::_split() {
  local IFS=$2 _settings=$-
  set -f
  # shellcheck disable=SC2206 # Splitting is the purpose, and globs are off.
  args_words=($1)
  [[ $_settings == *f* ]] || set +f
}

# args::_print_pair KEY FALLBACK
# Prints the value of the last KEY=VALUE in args_words.
args::_print_pair() {
  local _key=$1 _value=$2 _pair
  ((${#args_words[@]} == 0)) || for _pair in "${args_words[@]}"; do
    [ "${_pair:0:${#_key}+1}" != "$_key=" ] || _value=${_pair:${#_key}+1}
  done
  printf '%s\n' "$_value"
}

# Expands backslash escapes.

# string::_unescape TEXT END
# Gives TEXT expanded as echo -e does, except for the backslashes of real sequences, and then END unless \c ended it.
string::_unescape() {
  _module::is_bytewise || local LC_ALL=C
  local _text=$1 _end=$2
  string::_protect "$_text"
  string::_spell_for_printf "$string_result" || _end=''
  # printf warns of a \x or \u that has no digits, and then keeps it as echo does.
  printf -v string_result %b "$string_result" 2>/dev/null || :
  string_result+=$_end
}

# string::_protect TEXT
# Doubles the backslashes in real sequences. Otherwise the one that ends a link would escape the link's first letter.
string::_protect() {
  local _piece _kept=()
  string_result=$1
  [[ $1 == *$'\e'* ]] || return 0
  string::_pieces "$1"
  for _piece in "${string_pieces[@]}"; do
    [[ $_piece != s$'\e'* ]] || _piece=${_piece//\\/\\\\}
    _kept+=("${_piece:1}")
  done
  printf -v string_result %s "${_kept[@]}"
}

# string::_spell_for_printf TEXT
# Rewrites TEXT so that %b reads it as echo -e would: \1 to \7 and quotes are not escapes, and nothing follows \c.
# Fails when there was a \c.
string::_spell_for_printf() {
  local _part _kept=() _escaped='' _status=0
  string::_split "$1" \\
  for _part in "${string_parts[@]}"; do
    if [[ -z $_escaped ]]; then
      _kept+=("$_part") _escaped=1
    elif [[ -z $_part ]]; then
      _kept+=("\\\\") _escaped=''
    elif [ "${_part:0:1}" = c ]; then # Unlike [[ ]], this ignores nocasematch.
      _status=1
      break
    elif [[ $_part == [1-7\'\"?]* ]]; then
      _kept+=("\\\\$_part")
    else
      _kept+=("\\$_part")
    fi
  done
  printf -v string_result %s "${_kept[@]}"
  return "$_status"
}

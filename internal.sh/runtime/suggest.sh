# Finds the name that a mistyped word was meant to be.

_module::load runtime/words

# args::_suggest WORD CANDIDATES
# CANDIDATES has one a line, or is "none". Sets args_suggestion to the first of the nearest, or to nothing when none is near.
args::_suggest() {
  _module::is_bytewise || local LC_ALL=C
  local _bare=${1#--} _name _edits _most=2 _longest=64 _folding=-u
  args_suggestion=''
  args::_split "$2" $'\n'
  [[ ${#1} -le $_longest && ${#args_words[@]} != 0 && $2 != none ]] || return 0
  # The shorter the word, the less it tells.
  ((${#_bare} > 4)) || _most=$((${#_bare} > 1))
  ! shopt -q nocasematch || _folding=-s
  shopt -s nocasematch
  for ((_edits = 0; _edits <= _most; _edits++)); do
    for _name in "${args_words[@]}"; do
      # The start of a name counts as one edit.
      [[ $_edits == 1 && $_name == "$1"* ]] || args::_is_near "$1" "$_name" "$_edits" || continue
      args_suggestion=$_name
      break 2
    done
  done
  shopt "$_folding" nocasematch
}

# args::_is_near A B EDITS
# True when at most EDITS insertions, deletions, changes and swaps of neighbors turn A into B.
args::_is_near() {
  [[ $1 != "$2" ]] || return 0
  (($3 && ${#1} - ${#2} <= $3 && ${#2} - ${#1} <= $3)) || return 1
  local _a=$1 _b=$2 _left=$(($3 - 1)) _swapped
  while [[ -n $_a && $_b == "${_a:0:1}"* ]]; do _a=${_a:1} _b=${_b:1}; done
  _swapped=${_a:1:1}${_a:0:1}${_a:2}
  if ((_left == 0)); then
    [[ ${_a:1} == "${_b:1}" || ${_a:1} == "$_b" || $_a == "${_b:1}" || $_swapped == "$_b" ]]
  else
    args::_is_near "${_a:1}" "${_b:1}" "$_left" || args::_is_near "${_a:1}" "$_b" "$_left" ||
      args::_is_near "$_a" "${_b:1}" "$_left" || args::_is_near "$_swapped" "$_b" "$_left"
  fi
}

# args::_suggest_option WORD NAMES
# As args::_suggest, for a whole word of argv. A cluster may be a long name with one dash.
args::_suggest_option() {
  local _word=${1%%=*}
  [[ $_word == --* ]] || _word=-$_word
  args_suggestion=''
  ((${#_word} < 4)) || args::_suggest "$_word" "$2"
}

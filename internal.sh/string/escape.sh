# Removes escape sequences. The grammar is in pieces.sh.

_module::state string_unfinished # whether the last text had a sequence that was cut short

# string::_clean TEXT
string::_clean() { string::_strip "${1-}" spelled; }

# string::_strip TEXT [spelled]
# Removes real sequences, and spelled ones if asked. SO and SI go too: some terminals select a character set with them.
string::_strip() {
  _module::is_bytewise || local LC_ALL=C
  string_result=$1 string_unfinished=''
  if [[ ${2-} && $1 == *\\[e0x]* ]] || { [[ $1 == *$'\e'* ]] && ! string::_strip_csi "$1"; }; then
    string::_strip_any "$1" "${2-}"
  fi
  [[ $string_result == *[$'\x0e\x0f']* ]] || return 0
  string::_chunks "$string_result"
  printf -v string_result %s "${string_parts[@]//[$'\x0e\x0f']/}"
}

# string::_strip_csi TEXT
# Removes the common sequences, CSI with a few numbers, all copies of one at a time. Fails when TEXT has any other.
string::_strip_csi() {
  local _text=$1 _longest=40 _mark=$'\x0f' _before _sequence _first_half
  if ((${#_text} > 4096)); then
    # A replacement takes quadratic time, so each half is done alone. No such sequence spans this cut.
    _before=${_text:${#_text}/2:_longest}
    _before=${_before%%$'\e'*}
    string::_strip_csi "${_text:0:${#_text}/2+${#_before}}" && _first_half=$string_result &&
      string::_strip_csi "${_text:${#_text}/2+${#_before}}" && string_result=$_first_half$string_result
    return "$?"
  fi
  while [[ $_text == *$'\e'* ]]; do
    _before=${_text%%$'\e'*}
    [[ ${_text:${#_before}+1:1} == \[ ]] || return 1
    _sequence=${_text:${#_before}+2:_longest-3}
    _sequence=${_sequence%%[!0-?]*}
    _sequence=${_text:${#_before}:${#_sequence}+3}
    [[ $_sequence == ??*[@-~] ]] || return 1
    # The mark keeps the two sides of a sequence from making a new one.
    _text=${_text//"$_sequence"/$_mark}
  done
  string_result=${_text//$_mark/}
}

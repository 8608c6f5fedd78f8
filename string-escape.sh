# string-escape.sh: Internal. Recognizes and removes escape sequences.
#
# As in a terminal, a sequence that is cut short ends where its grammar does, and ESC always starts a new one.
# So text that is split at each ESC has one sequence at the start of each part.

# string::_span TEXT SET
# Gives the length of the run of bytes from the bracket expression [SET] that starts TEXT.
string::_span() {
  local _size=64 _run=${1:0:64}
  # Removing a suffix is quadratic in the bytes that are tried, so look at no more than twice the run.
  while [[ ${#_run} -eq $_size && $_run != *[!$2]* ]]; do
    _run=${1:0:_size*=2}
  done
  _run=${_run%%[!$2]*}
  string_result=${#_run}
}

# string::_sequence PART
# Gives the length of the sequence that starts PART, the text after an ESC. Fails when it has no last byte.
string::_sequence() {
  local _length=0 _last='0-~'
  # Unlike [[ ]] and case, removing a prefix ignores nocasematch.
  local _first=${1:0:1}
  if [[ $_first && -z ${_first#[\]PX^_]} ]]; then
    string::_span "$1" $' -\xff'
    _length=$string_result _last=$'\a'
  else
    if [[ $_first == \[ ]]; then
      string::_span "${1:1}" '0-?'
      _length=$((string_result + 1)) _last='@-~'
    fi
    string::_span "${1:_length}" ' -/'
    _length=$((_length + string_result))
  fi
  string_result=$_length
  [[ ${1:_length:1} == [$_last] ]] && string_result=$((_length + 1))
}

# string::_strip TEXT
# Removes real sequences, and the SO and SI bytes with which some terminals select a character set.
string::_strip() {
  string::_is_bytewise || local LC_ALL=C
  local _part _kept=() _count=0
  string::_split "c$1" $'\e'
  for _part in "${string_parts[@]}"; do
    case $_part in
      \[[0-9][@-~]*) _kept[_count++]=${_part:3} ;;
      \[[0-9][0-9][@-~]*) _kept[_count++]=${_part:4} ;;
      c*) _kept[_count++]=${_part:1} ;;
      *)
        string::_sequence "$_part" || :
        _kept[_count++]=${_part:string_result}
        ;;
    esac
  done
  printf -v string_result %s "${_kept[@]}"
  [[ $string_result == *[$'\x0e\x0f']* ]] || return 0
  string::_chunks "$string_result"
  printf -v string_result %s "${string_parts[@]//[$'\x0e\x0f']/}"
}

# string::_realize TEXT
# Turns SGR sequences that are spelled with \e, \033 or \x1b into real ones.
string::_realize() {
  string::_is_bytewise || local LC_ALL=C
  local _part _name _body _kept=() _count=0
  string::_split "$1" \\
  for _part in "${string_parts[@]}"; do
    _kept[_count++]=\\$_part
    for _name in e 033 x1b x1B; do
      [[ $_count -gt 1 && $_part == "$_name["* ]] || continue
      _body=${_part:${#_name}+1}
      string::_span "$_body" '0-9;:'
      [ "${_part:0:${#_name}}${_body:string_result:1}" != "${_name}m" ] || _kept[_count - 1]=$'\e['$_body
    done
  done
  printf -v string_result %s "${_kept[@]}"
  string_result=${string_result:1}
}

# string::_clean TEXT
string::_clean() {
  string_result=${1-}
  [[ $string_result != *\\[e0x]* ]] || string::_realize "$string_result"
  [[ $string_result != *[$'\e\x0e\x0f']* ]] || string::_strip "$string_result"
}

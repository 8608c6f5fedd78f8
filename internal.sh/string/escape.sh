# Removes escape sequences. The grammar is in string-pieces.sh.

# string::_clean TEXT
# Also sets string_unfinished when a sequence is cut short.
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
# A fast path for the usual sequences, CSI with a few numbers. Fails at any other.
string::_strip_csi() {
  local _part _numbers _kept=() _count=0
  # The added reset makes the first part like the others.
  string::_split "[0m$1" $'\e'
  for _part in "${string_parts[@]}"; do
    case $_part in
      \[[0-9][@-~]*) _kept[_count++]=${_part:3} ;;
      \[[0-9][0-9][@-~]*) _kept[_count++]=${_part:4} ;;
      \[*)
        _numbers=${_part:1:40}
        _numbers=${_numbers%%[!0-?]*}
        [[ ${_part:${#_numbers}+1:1} == [@-~] ]] || return
        _kept[_count++]=${_part:${#_numbers}+2}
        ;;
      *) return 1 ;;
    esac
  done
  printf -v string_result %s "${_kept[@]}"
}

# string::_strip_any TEXT SPELLED
string::_strip_any() {
  local _spelled=$2 _piece _kept=('')
  string::_pieces "$1"
  for _piece in "${string_pieces[@]}"; do
    case $_piece in
      t*) _kept+=("${_piece:1}") ;;
      s\\*) [[ $_spelled ]] || _kept+=("${_piece:1}") ;;
      u*) string_unfinished=1 ;;
    esac
  done
  printf -v string_result %s "${_kept[@]}"
}

# Tells escape sequences from text. Callers are in byte mode.
#
#   CSI       ESC [  parameters 0-?  intermediates space-/  final @-~
#   string    ESC ] P X ^ or _  anything but controls  BEL, or ESC \
#   other     ESC  intermediates space-/  final 0-~
#   spelled   \e[ \033[ or \x1b[  digits ; :  m
#
# As in a terminal, an unfinished sequence ends where its grammar does, and ESC always starts a new one.

# Sets of bytes are passed as patterns on purpose.
# shellcheck disable=SC2295

string_pieces=()

# string::_pieces TEXT
# Fills string_pieces. Each starts with a letter: t for text, s for a sequence, u for an unfinished one.
string::_pieces() {
  local _part _length _last _open_string='' _first=1
  string_pieces=()
  string::_split "$1" $'\e'
  for _part in "${string_parts[@]}"; do
    if [[ $_first ]]; then
      _first=''
    elif [[ $_open_string && $_part == \\* ]]; then
      _last=$((${#string_pieces[@]} - 1))
      string_pieces[_last]=s$_open_string$'\e\\' _part=${_part:1} _open_string=''
    else
      string::_sequence "$_part"
      _length=${string_result#* } _open_string=''
      [[ $string_result != open* ]] || _open_string=$'\e'$_part string_result=u
      string_pieces+=("${string_result:0:1}"$'\e'"${_part:0:_length}")
      _part=${_part:_length}
    fi
    if [[ $_part == *\\[e0x]* ]]; then
      string::_add_spelled "$_part"
    elif [[ $_part || ${#string_pieces[@]} == 0 ]]; then
      string_pieces+=("t$_part")
    fi
  done
}

# string::_sequence PART
# Gives "KIND LENGTH" of what starts PART, the text after an ESC. KIND is sequence, unfinished, or open for a string
# that the next part may end.
string::_sequence() {
  local _part=$1 _length=0 _final='0-~' _lead=${1:0:1} _kind=unfinished
  # Unlike a match, removing a prefix ignores nocasematch.
  if [[ $_lead && -z ${_lead#[\]PX^_]} ]]; then
    string::_span "$_part" $' -~\x80-\xff'
    _length=$string_result _final=$'\a'
    ((_length < ${#_part})) || _kind=open
  else
    if [[ $_lead == \[ ]]; then
      string::_span "${_part:1}" '0-?'
      _length=$((string_result + 1)) _final='@-~'
    fi
    if [[ ${_part:_length:1} == [\ -/] ]]; then
      string::_span "${_part:_length}" ' -/'
      _length=$((_length + string_result))
    fi
  fi
  _lead=${_part:_length:1}
  if [[ $_lead && -z ${_lead#[$_final]} ]]; then string_result="sequence $((_length + 1))"; else string_result="$_kind $_length"; fi
}

# string::_span TEXT SET
# Gives the number of bytes at the start of TEXT that match [SET].
string::_span() {
  local _text=$1 _set=$2 _chunk=${1:0:256} string_parts
  _chunk=${_chunk%%[!$_set]*}
  string_result=${#_chunk}
  ((string_result == 256)) || return 0
  # Removing a long suffix takes quadratic time.
  string::_chunks "$_text"
  string_result=0
  for _chunk in "${string_parts[@]}"; do
    _text=${_chunk%%[!$_set]*}
    string_result=$((string_result + ${#_text}))
    ((${#_text} == ${#_chunk})) || break
  done
}

# string::_add_spelled TEXT
# Adds the text and the spelled sequences of TEXT, which has no ESC, to string_pieces.
string::_add_spelled() {
  local _part _name _body _backslash=''
  string::_split "$1" \\
  for _part in "${string_parts[@]}"; do
    _part=$_backslash$_part _backslash=\\
    for _name in '\e[' '\033[' '\x1b[' '\x1B['; do
      # Unlike [[ ]], [ ] ignores nocasematch.
      [ "${_part:0:${#_name}}" = "$_name" ] || continue
      _body=${_part:${#_name}}
      string::_span "$_body" '0-9;:'
      [ "${_body:string_result:1}" = m ] || break
      string_pieces+=("s$_name${_body:0:string_result+1}")
      _part=${_body:string_result+1}
      break
    done
    string_pieces+=("t$_part")
  done
}

# string::_unspell TEXT
# Gives TEXT with each spelled sequence as the real one. It was measured as having no width, so it must print as one.
string::_unspell() {
  _module::is_bytewise || local LC_ALL=C
  local _piece _kept=('')
  string::_pieces "$1"
  for _piece in "${string_pieces[@]}"; do
    [[ $_piece != s\\* ]] || _piece=s$'\e['${_piece#*\[}
    _kept+=("${_piece:1}")
  done
  printf -v string_result %s "${_kept[@]}"
}

# string::_strip_any TEXT SPELLED
# Gives TEXT without its real sequences, and without the spelled ones unless SPELLED is empty.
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

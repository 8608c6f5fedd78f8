# Turns the bytes on stdin into keys.

#   _prompt_key    the last key: a name, such as "enter", or "text" with the character in _prompt_text, or "other"
#   _prompt_held   a byte that was read, and belongs to the next key
_module::state _prompt_key _prompt_text _prompt_held

# prompt::_read_key
# Sets _prompt_key. The end of the input is "escape". Bytes are read one at a time, to leave what was typed ahead.
prompt::_read_key() {
  local _byte _code
  _module::is_bytewise || local LC_ALL=C
  _prompt_key=escape
  prompt::_await_byte 2>/dev/null || return 0
  _byte=$_prompt_result
  printf -v _code %d "'$_byte"
  case $((_code &= 255)) in
    1) _prompt_key=ctrl-a ;;
    2) _prompt_key=left ;;
    4) _prompt_key=end-of-file ;;
    5) _prompt_key=end ;;
    6) _prompt_key=right ;;
    8 | 127) _prompt_key=backspace ;;
    9) _prompt_key=tab ;;
    10 | 13) _prompt_key=enter ;;
    11) _prompt_key=erase-after ;;
    14) _prompt_key=down ;;
    16) _prompt_key=up ;;
    21) _prompt_key=erase-before ;;
    23) _prompt_key=erase-word ;;
    27) prompt::_read_sequence ;;
    ? | [12]? | 3[01]) _prompt_key=other ;;
    *) prompt::_read_character "$_byte" "$_code" ;;
  esac
}

# prompt::_await_byte
# Gives the next byte. A subshell does not get the signal that ends its script, so it looks each second for the script.
prompt::_await_byte() {
  local _byte=$_prompt_held _waited=0 IFS=''
  if [[ $_byte ]]; then
    _prompt_held=''
  elif [[ $BASH_SUBSHELL == 0 && -z $_prompt_deadline ]]; then
    read -r -n 1 -d '' _byte || return "$?"
  else
    until read -r -n 1 -d '' -t 1 _byte; do
      [[ -t 0 ]] && kill -0 "$$" || return 1
      [[ -z $_prompt_deadline ]] || ((++_waited < _prompt_deadline)) || { _prompt_is_late=1 && return 1; }
    done
  fi
  _prompt_result=$_byte
}

# prompt::_read_character BYTE CODE
# Reads the rest of the UTF-8 character that starts with BYTE. A byte of another encoding is no key.
prompt::_read_character() {
  local _code=$2 _missing
  _prompt_key=other _prompt_text=$1
  ((_code < 0x80 || (_code >= 0xc2 && _code <= 0xf4))) || return 0
  for ((_missing = (_code >= 0xc0) + (_code >= 0xe0) + (_code >= 0xf0); _missing > 0; _missing--)); do
    prompt::_read_next_byte || return 0
    [[ $_prompt_result == [$'\x80'-$'\xbf'] ]] || { _prompt_held=$_prompt_result && return 0; }
    _prompt_text+=$_prompt_result
  done
  # Controls, overlong forms, surrogates, and what lies beyond Unicode.
  case $_prompt_text in
    [$'\xc2\xe0'][$'\x80'-$'\x9f']* | $'\xf0'[$'\x80'-$'\x8f']* | $'\xed'[$'\xa0'-$'\xbf']* | $'\xf4'[$'\x90'-$'\xbf']*) ;;
    *) _prompt_key=text ;;
  esac
}

# prompt::_read_sequence
# Sets _prompt_key from what follows an ESC. A character there is a key with Alt, and so is another whole sequence.
prompt::_read_sequence() {
  local _sequence='' _code _has_alt=''
  prompt::_read_after_escape || return 0
  if [[ $_prompt_result == $'\e' ]]; then
    prompt::_read_after_escape && [[ $_prompt_result != $'\e' ]] || return 0
    _has_alt=1
  fi
  # Unlike [[, [ ignores nocasematch.
  if [ "$_prompt_result" != '[' ] && [ "$_prompt_result" != O ]; then
    printf -v _code %d "'$_prompt_result"
    prompt::_read_character "$_prompt_result" "$((_code & 255))"
    _prompt_key=other
    return 0
  fi
  while prompt::_read_next_byte; do
    # Alt-[ and Alt-O have no more bytes, and Enter may be the next key.
    [[ $_prompt_result == [\ -~] ]] || { _prompt_held=$_prompt_result && break; }
    _sequence+=$_prompt_result
    # The Linux console sends F1 as ESC [ [ A.
    [[ $_prompt_result == [0123456789:\;\<=\>?] || $_sequence == '[' ]] || break
  done
  case $_has_alt:$_sequence in
    1:* | :'['*) _prompt_key=other ;;
    *A) _prompt_key=up ;;
    *B) _prompt_key=down ;;
    *C) _prompt_key=right ;;
    *D) _prompt_key=left ;;
    *H | :[17]~) _prompt_key=home ;;
    *F | :[48]~) _prompt_key=end ;;
    :3~) _prompt_key=delete ;;
    :5~) _prompt_key=page-up ;;
    :6~) _prompt_key=page-down ;;
    *) _prompt_key=other ;;
  esac
}

# prompt::_read_next_byte
# Gives the next byte of a key that has several.
prompt::_read_next_byte() {
  local _byte IFS=''
  read -r -n 1 -d '' -t 1 _byte 2>/dev/null && _prompt_result=$_byte
}

# prompt::_read_after_escape
# Gives a byte that comes within a tenth of a second. The read of Bash 3.2 cannot wait for less than a whole one.
prompt::_read_after_escape() {
  local _byte='' IFS=''
  if ((BASH_VERSINFO[0] > 3)); then
    read -r -n 1 -d '' -t 0.1 _byte || [[ $_byte ]] || return 1
  else
    # "$(...)" would drop a NUL and a newline.
    _byte=$(export PATH=/usr/bin:/bin LC_ALL=C && dd bs=1 count=1 | tr '\0\n' '\a\r') && [[ $_byte ]] || return 1
  fi 2>/dev/null
  _prompt_result=$_byte
}

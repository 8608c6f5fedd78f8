# Borrows the terminal, reads its keys, and gives it back as it was.

#   _prompt_signal                  the signal that came while the terminal was borrowed
#   _prompt_rows, _prompt_columns   the terminal's size
#   _prompt_resized                 1 when that has changed since it was measured
#   _prompt_key                     the last key: a name, such as "enter", or "text" with the character in _prompt_text
#   _prompt_held                    a byte that was read, and belongs to the next key
_module::state _prompt_held _prompt_signal _prompt_rows _prompt_columns _prompt_resized _prompt_key _prompt_text

# prompt::_with_keys COMMAND...
# Runs COMMAND with a terminal that gives single keys. Ctrl-Z is off, because a shell does not put these modes back on
# "fg". The read that "min 0 time 1" limits is the one of prompt::_read_after_escape.
prompt::_with_keys() {
  prompt::_measure_terminal
  prompt::_with_terminal '-echo -icanon min 0 time 1 susp undef' "$@"
}

# prompt::_measure_terminal
prompt::_measure_terminal() {
  local _size IFS=' '
  _prompt_resized=''
  _size=$(command -p stty size </dev/tty 2>/dev/null) || :
  [[ $_size == [123456789]*\ [123456789]* ]] || _size='24 80'
  _prompt_rows=${_size% *} _prompt_columns=${_size#* }
}

# prompt::_with_terminal MODES COMMAND...
# Runs COMMAND on the terminal, in the MODES of stty. A signal ends COMMAND, and is sent again when the terminal and
# the script's traps are as they were. The caller's _prompt_drops may have "before" and "after": when to drop unread input.
prompt::_with_terminal() {
  local _status=0 _pid=${BASHPID-}
  _prompt_signal=''
  prompt::_on_screen prompt::_borrow "$@" </dev/tty || _status=$?
  [[ $_prompt_signal ]] || return "$_status"
  ((BASH_VERSINFO[0] > 3)) || _pid=$(exec /bin/sh -c 'echo "$PPID"')
  kill "-$_prompt_signal" "$_pid"
  return "$((128 + _prompt_signal))"
}

# prompt::_borrow MODES COMMAND...
prompt::_borrow() {
  local _modes=$1 _saved _traps _status=0 IFS=' '
  shift
  prompt::_await_foreground
  _saved=$(command -p stty -g) || prompt::_fail prompt.sh 'stty cannot read the settings of the terminal' || return
  # A subshell lists its parent's traps as its own until it changes one.
  ((BASH_SUBSHELL == 0)) || trap - URG
  _traps=$(trap -p HUP INT QUIT TERM WINCH)
  trap 'prompt::_interrupt 1' HUP
  trap 'prompt::_interrupt 2' INT
  trap 'prompt::_interrupt 3' QUIT
  trap 'prompt::_interrupt 15' TERM
  trap '_prompt_resized=1' WINCH
  _prompt_held=''
  [[ ${_prompt_drops-} != before* ]] || prompt::_drop_input 0 "$_saved"
  # shellcheck disable=SC2086 # MODES is a list.
  command -p stty $_modes && "$@" || _status=$?
  trap '' HUP INT QUIT TERM
  [[ ${_prompt_drops-} != *after ]] || prompt::_drop_input 1 "$_saved"
  # Some builds of stty cannot read back what they have saved.
  { command -p stty "$_saved" || command -p stty echo icanon susp '^Z' || :; } </dev/tty 2>/dev/null
  trap - HUP INT QUIT TERM WINCH
  eval "$_traps"
  return "$_status"
}

# prompt::_await_foreground
# Stops a background job, as reading would. Until "fg", the terminal has the modes of the shell's own line editor.
prompt::_await_foreground() {
  local _stat _tries IFS=' '
  for ((_tries = 0; _tries < 50; _tries++)); do
    if { read -r _stat </proc/self/stat; } 2>/dev/null; then
      # shellcheck disable=SC2086 # Numbers, after the state.
      set -- ${_stat##*) }
      set -- "$3" "$6"
    else
      # shellcheck disable=SC2046
      set -- $(command -p ps -o pgid= -o tpgid= -p "$$" 2>/dev/null)
    fi
    [[ ${1-} != "${2-}" && ${2-} -gt 0 ]] || return 0
    kill -TTIN 0
    command -p sleep 0.02
  done
}

# prompt::_drop_input TENTHS SETTINGS
# Reads until nothing has come for TENTHS of a second, and puts the terminal's SETTINGS back.
prompt::_drop_input() {
  command -p stty -echo -icanon min 0 time "$1" && command -p cat >/dev/null
  command -p stty "$2" || :
} </dev/tty 2>/dev/null

# prompt::_interrupt SIGNAL
# Bash goes back to its read after a trap, so this ends the input. The script gets its stdin back with the terminal.
prompt::_interrupt() {
  _prompt_signal=$1
  exec </dev/null
}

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
    1) _prompt_key=all ;;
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
    read -r -n 1 -d '' _byte || return
  else
    until read -r -n 1 -d '' -t 1 _byte; do
      [[ -t 0 ]] && kill -0 "$$" || return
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
  _prompt_key=text
}

# prompt::_read_sequence
# Sets _prompt_key from what follows an ESC. A character there is a key with Alt, and so is another whole sequence.
prompt::_read_sequence() {
  local _sequence='' _code _has_alt=''
  prompt::_read_after_escape || return 0
  if [[ $_prompt_result == $'\e' ]]; then
    prompt::_read_after_escape && _has_alt=1 || return 0
  fi
  case $_prompt_result in
    '[' | O) ;;
    $'\e' | $'\r' | $'\n') return 0 ;;
    *)
      printf -v _code %d "'$_prompt_result"
      prompt::_read_character "$_prompt_result" "$((_code & 255))"
      _prompt_key=other
      return
      ;;
  esac
  # The Linux console sends F1 as ESC [ [ A.
  while prompt::_read_next_byte; do
    _sequence+=$_prompt_result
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
    read -r -n 1 -d '' -t 0.1 _byte || :
  else
    _byte=$(PATH=/usr/bin:/bin && exec dd bs=1 count=1) || :
  fi 2>/dev/null
  _prompt_result=$_byte
  [[ $_byte ]]
}

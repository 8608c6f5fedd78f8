# Borrows the terminal, and gives it back as it was.

_module::load runtime/child
_module::load runtime/child-traps
_module::load prompt/keys

#   _prompt_signal                  the signal that came while the terminal was borrowed
#   _prompt_rows, _prompt_columns   the terminal's size
#   _prompt_resized                 1 when that has changed since it was measured
_module::state _prompt_signal _prompt_rows _prompt_columns _prompt_resized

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
  local _status=0
  _prompt_signal=''
  prompt::_on_screen prompt::_borrow "$@" </dev/tty || _status=$?
  [[ $_prompt_signal ]] || return "$_status"
  _child::own_pid
  kill "-$_prompt_signal" "$_child_result"
  return "$((128 + _prompt_signal))"
}

# prompt::_borrow MODES COMMAND...
prompt::_borrow() {
  local _modes=$1 _saved _traps _status=0 IFS=' '
  shift
  prompt::_await_foreground
  _saved=$(command -p stty -g) || prompt::_fail prompt.sh 'stty cannot read the settings of the terminal' || return 2
  _child::save_traps HUP INT QUIT TERM WINCH
  _traps=$_child_result
  trap 'prompt::_interrupt 1' HUP
  trap 'prompt::_interrupt 2' INT
  trap 'prompt::_interrupt 3' QUIT
  trap 'prompt::_interrupt 15' TERM
  trap '_prompt_resized=1' WINCH
  _prompt_held=''
  [[ ${_prompt_drops-} != before* ]] || { prompt::_drop_input 0 && prompt::_restore_modes "$_saved"; }
  # shellcheck disable=SC2086 # MODES is a list.
  _child::utility stty $_modes && "$@" || _status=$?
  trap '' HUP INT QUIT TERM
  [[ ${_prompt_drops-} != *after ]] || prompt::_drop_input 1
  prompt::_restore_modes "$_saved"
  _child::restore_traps "$_traps" HUP INT QUIT TERM WINCH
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
    _child::utility sleep 0.02
  done
}

# prompt::_drop_input TENTHS
# Reads until nothing has come for TENTHS of a second. It leaves the terminal's modes changed.
prompt::_drop_input() {
  _child::utility stty -echo -icanon min 0 time "$1" || return 0
  _child::utility cat >/dev/null || :
} </dev/tty 2>/dev/null

# prompt::_restore_modes SAVED
# Some builds of stty cannot read back what they have saved. The usual modes are then the next best.
prompt::_restore_modes() {
  _child::utility stty "$1" || _child::utility stty echo -echonl icanon min 1 time 0 susp '^Z' || :
} </dev/tty 2>/dev/null

# prompt::_interrupt SIGNAL
# Bash goes back to its read after a trap, so this ends the input. The script gets its stdin back with the terminal.
prompt::_interrupt() {
  _prompt_signal=$1
  exec </dev/null
}

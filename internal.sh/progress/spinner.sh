# Runs a command beside a spinner.
#
#   runner --its pid, then the status--> ticker --a NUL each tick, then the end--> painter --> stderr
#      `--------------------what the command writes to the terminal------------------^
#
# Only the painter writes to the terminal, so output and spinner never mix. It cleans up when its input ends, which needs
# no trap in the script. The ticks come through the pipe because a `read -t` that expires can lose a byte.

_module::load runtime/child
_module::load runtime/child-traps

# What stands before the status, at the end of the ticker's output.
_module::state _progress_end
_progress_end=$'\x1f progress::spin ended: '

# What progress::spin decides for all of these processes:
#   _progress_spin_columns   the terminal's width, or 0 for plain lines
#   _progress_spin_owner     the process that called progress::spin
#   _progress_spin_waiter    the script, when it is known to wait for the owner; otherwise the owner again
_module::state _progress_spin_columns _progress_spin_owner _progress_spin_waiter

# Locals that the functions below share with their callers.
_module::state _progress_label _progress_pause

# progress::spin LABEL COMMAND...
# Runs COMMAND in a subshell with a spinner, and returns its status.
progress::spin() {
  (($# > 1)) || string::_fail progress::spin 'expected a label and a command' || return 1
  [[ ${progress_frames[0]+set} && ${progress_marks[1]+set} ]] ||
    string::_fail progress::spin 'progress_frames needs a frame, and progress_marks two marks' || return 1
  string::_size progress::spin progress_interval "$progress_interval" || return 1
  local _progress_label=$1 _progress_pause=$string_result
  shift
  progress::_plan_spin
  progress::_erase_line
  ((_progress_spin_columns)) || progress::_is_quiet || progress::_log "$_progress_label" started
  if progress::_has_traps; then
    _child::run patient progress::_spin "$@"
    progress::_restore_line
    _child::resume "$_child_result"
  else
    progress::_spin "$@"
    set -- "$?"
    progress::_restore_line
    return "$1"
  fi
}

# progress::_has_traps
# Succeeds when a signal must end the command first. A trap would wait for it, and task.sh would clean up under its feet.
progress::_has_traps() {
  _child::forget_parent_traps EXIT HUP TERM
  _child::list_traps EXIT HUP TERM
  case $_child_result in *"' SIGHUP"* | *"' SIGTERM"* | *task::_finish*) return 0 ;; esac
  return 1
}

# progress::_spin COMMAND...
progress::_spin() {
  { (progress::_feed "$@") | (progress::_paint "$_progress_label" "$_progress_pause"); } 217>&1
  return "${PIPESTATUS[0]}"
}

# progress::spin_quiet LABEL COMMAND...
# As progress::spin, but what COMMAND prints is shown only if it fails, on stderr.
progress::spin_quiet() {
  (($# > 1)) || string::_fail progress::spin_quiet 'expected a label and a command' || return 1
  local _progress_log _progress_status=0 _progress_title=$1
  shift
  _progress_log=$(command -p mktemp "${TMPDIR:-/tmp}/options-bash.XXXXXX") || return 1
  # shellcheck disable=SC2094 # One descriptor writes the file and the other reads it. It has no name to leave behind.
  {
    command -p rm -f -- "$_progress_log"
    progress::spin "$_progress_title" progress::_keep_output "$@" || _progress_status=$?
    ((_progress_status == 0)) || command -p cat <&214 >&2
  } 213>>"$_progress_log" 214<"$_progress_log"
  return "$_progress_status"
}

# progress::_keep_output COMMAND...
progress::_keep_output() {
  exec 214<&-
  # A prompt still reaches the painter.
  [[ -z $_progress_spins ]] || { exec 214>&2 && _progress_spins=214; }
  exec >&213 2>&1 213>&-
  "$@"
}

# progress::_plan_spin
progress::_plan_spin() {
  progress::_live_columns
  _progress_spin_columns=$progress_result
  if progress::_is_quiet || { ((_progress_spin_columns)) && progress::_feeds_program; }; then _progress_spin_columns=0; fi
  _child::own_pid
  _progress_spin_owner=$_child_result _progress_spin_waiter=$$
  # A background job may be meant to outlive the script. It never has the terminal as its stdin.
  [[ -t 0 ]] || progress::_is_captured || _progress_spin_waiter=$_progress_spin_owner
}

# progress::_feed COMMAND...
# Runs the runner and the ticker, and exits with the status of COMMAND. The script's stdout is descriptor 217.
progress::_feed() {
  # Not `|| status=$?`, which would turn errexit off inside a function that is the COMMAND.
  local _progress_errexit=+e
  [[ ! -o errexit ]] || _progress_errexit=-e
  set +e
  trap - ERR
  { progress::_run "$_progress_errexit" "$@" | (progress::_tick); } 218>&1
  set -- "${PIPESTATUS[0]}" "${PIPESTATUS[1]}"
  if [[ $1 == 130 && $2 == 130 ]]; then progress::_die_interrupted; fi
  exit "$1"
}

# progress::_run -e|+e COMMAND...
# Prints this process's pid, runs COMMAND, then prints its status and exits with it.
progress::_run() {
  _child::own_pid
  printf '%s\n' "$_child_result"
  ((BASH_VERSINFO[0] > 3)) || { progress::_beat "$_child_result" 2>/dev/null 217>&- 218>&- & }
  _child::heeding_errexit progress::_become "$@"
  set -- "$?"
  # The empty lines end the ticker's timed read, which may lose one of them.
  printf '\n\n%s\n' "$1"
  exit "$1"
}

# progress::_become -e|+e COMMAND...
# Gives this subshell over to COMMAND. The painter's input is descriptor 218.
progress::_become() {
  exec >&217
  if ((_progress_spin_columns)); then
    [[ ! -t 1 ]] || exec >&218
    exec 2>&218
    _progress_spins=2
  fi
  exec 217>&- 218>&-
  _progress_line=''
  _child::finish "$@"
}

# progress::_beat RUNNER
# Wakes the ticker on Bash 3.2, whose read cannot wait for less than a second.
progress::_beat() { while command -p sleep 0.1 >/dev/null && kill -0 "$1"; do printf 'tick\n'; done; }

# progress::_tick
# Prints a NUL ten times a second, then the end: with the status, or with none when the runner or the script was killed.
# A command that has lost its script is ended, unless Ctrl-C has told it already.
progress::_tick() {
  local _runner _status='' _interrupted='' IFS=' '
  trap '' QUIT TERM HUP PIPE
  trap '_interrupted=1' INT
  read -r _runner
  printf '\0'
  while progress::_await_status; do
    if ! progress::_has_owner; then
      [[ $_interrupted ]] || _child::end_tree "$_runner" 0
      break
    fi
    printf '\0'
  done 2>/dev/null
  # Before Bash 5 the runner may outlive Ctrl-C, and report this status.
  [[ $_interrupted && $progress_result == 130 ]] || _status=$progress_result
  printf '\0%s\0' "$_progress_end$_status" 2>/dev/null
  [[ $_status ]] || progress::_die_interrupted
}

# progress::_await_status
# Succeeds after a tick in which the runner goes on. Otherwise gives its status, or nothing when it was killed.
progress::_await_status() {
  local _line='' _timeout=()
  progress_result=''
  ((BASH_VERSINFO[0] == 3)) || _timeout=(-t 0.1)
  read -r ${_timeout[@]+"${_timeout[@]}"} _line
  if (($? > 128)) || [[ $_line == tick ]]; then return 0; fi
  while [[ -z $_line || $_line == tick ]] && read -r _line; do :; done
  progress_result=$_line
  return 1
}

# progress::_die_interrupted
# Bash stops a script for Ctrl-C only when every process that it waits for dies of that signal.
progress::_die_interrupted() {
  _child::own_pid
  trap - INT
  kill -INT "$_child_result"
}

# progress::_has_owner
# Fails once the script is gone. The spinner's line then belongs to the shell's prompt. Before Bash 5.0, Ctrl-C ends a
# script without waiting for its $(...), so the owner may outlive it.
progress::_has_owner() { kill -0 "$_progress_spin_owner" && kill -0 "$_progress_spin_waiter"; } 2>/dev/null

_module::load progress/painter

# Runs a command beside a spinner.
#
#   runner --status--> ticker --a NUL each tick, then the end--> painter --> stderr
#      `--------------what the command writes to the terminal------^
#
# Only the painter writes to the terminal, so output and spinner never mix. It cleans up when its input ends, which needs
# no trap in the script. The ticks come through the pipe because a `read -t` that expires can lose a byte.

progress_end=$'\x1f progress::spin ended: '

# progress::spin LABEL COMMAND...
progress::spin() {
  (($# > 1)) || string::_fail progress::spin 'expected a label and a command' || return
  [[ ${progress_frames[0]+set} && ${progress_marks[1]+set} ]] ||
    string::_fail progress::spin 'progress_frames needs a frame, and progress_marks two marks' || return
  # A bar that is showing keeps its own.
  local progress_live progress_pause progress_columns
  progress::_prepare progress::spin || return
  local _progress_label=$1 _progress_owner=$BASHPID
  shift
  [[ $progress_live ]] || progress::_log "$_progress_label" started
  { (progress::_feed "$@") | (progress::_paint "$_progress_label"); } 217>&1
  return "${PIPESTATUS[0]}"
}

# progress::_feed COMMAND...
# Runs the runner and the ticker, and exits with the status of COMMAND. The script's stdout is descriptor 217.
progress::_feed() {
  # Not `|| status=$?`, which would turn errexit off inside a function that is the COMMAND.
  local _progress_errexit=+e
  [[ ! -o errexit ]] || _progress_errexit=-e
  set +e
  trap - ERR
  { progress::_run "$@" | (progress::_tick); } 218>&1
  exit "${PIPESTATUS[0]}"
}

# progress::_run COMMAND...
# Runs COMMAND, then prints its status and exits with it. The painter's input is descriptor 218.
progress::_run() {
  local _progress_nothing
  # Not a plain subshell: in Bash 4.2 and 4.3, one that errexit ends has the status 1, whatever the command's was.
  _progress_nothing=$(
    exec >&217
    if [[ $progress_live ]]; then
      [[ ! -t 1 ]] || exec >&218
      exec 2>&218
    fi
    exec 217>&- 218>&-
    set "$_progress_errexit"
    "$@"
  )
  set -- "$?"
  # The empty lines end the ticker's timed read, which may lose one of them.
  printf '\n\n%s\n' "$1"
  exit "$1"
}

# progress::_tick
# Prints a NUL ten times a second, then the end: with the status, or with none when the runner or the script was killed.
progress::_tick() {
  local _status='' IFS=$'\n'
  trap '' INT QUIT TERM
  while progress::_has_owner; do
    printf '\0'
    read -r -t 0.1 _status
    (($? > 128)) && continue
    read -r -d '' _status
    break
  done
  printf '\0%s\0' "$progress_end$_status"
  [[ $_status ]] || progress::_die_interrupted
}

# progress::_die_interrupted
# Bash stops a script for Ctrl-C only when every process that it waits for dies of that signal.
progress::_die_interrupted() {
  trap - INT
  kill -INT "$BASHPID"
}

# progress::_has_owner
# Fails once the script is gone. The spinner's line then belongs to the shell's prompt. Before Bash 5.0, Ctrl-C ends a
# script without waiting for its $(...), so the caller may outlive it.
progress::_has_owner() { kill -0 "$_progress_owner" && { [[ -z $progress_live ]] || kill -0 "$$"; }; } 2>/dev/null

# progress::_paint LABEL
# Shows the spinner, or plain lines, until the end. What comes between two NULs is the command's output.
progress::_paint() {
  local _label=$1 _output _frame=0 _began=$SECONDS _logged=$SECONDS _open='' _status=''
  trap '' INT QUIT TERM
  _module::is_bytewise || local LC_ALL=C
  exec >&2 217>&-
  while IFS='' read -r -d '' _output; do
    [[ $_output != "$progress_end"* ]] || break
    progress::_clock "$((SECONDS - _began))"
    if [[ $progress_live ]]; then
      progress::_pass "$_output"
      [[ $_open ]] || progress::_show_frame
    elif ((SECONDS - _logged >= progress_pause && SECONDS > _logged)); then
      progress::_log "$_label" "running for $progress_result"
      _logged=$SECONDS
    fi
  done
  [[ $_output != "$progress_end"* ]] || _status=${_output#"$progress_end"}
  progress::_conclude
}

# progress::_pass OUTPUT
# Prints OUTPUT in place of the spinner. Sets the caller's _open while the command's last line, such as a question, is open.
progress::_pass() {
  [[ $1 ]] || return 0
  [[ $_open ]] || printf '\r\e[K'
  printf %s "$1"
  _open=''
  [[ $1 == *$'\n' ]] || _open=1
  [[ -z $_open ]] || printf '\e[?25h'
}

# progress::_show_frame
progress::_show_frame() {
  _frame=$(((_frame + 1) % ${#progress_frames[@]}))
  progress::_fit "${progress_frames[_frame]} $_label ($progress_result)"
  ! progress::_has_owner || printf '\e[?25l\r\e[K%s' "$string_result"
}

# progress::_conclude
# Gives the cursor back and prints the outcome, from the painter's variables.
progress::_conclude() {
  local _outcome="failed with status $_status after" _mark=${progress_marks[1]}
  case $_status in
    0) _outcome='done in' _mark=${progress_marks[0]} ;;
    '') _outcome='interrupted after' ;;
  esac
  if [[ $progress_live ]]; then
    printf '\e[?25h'
    # A process that the command left running may still write. It must neither block nor be waited for.
    { while IFS='' read -r _output || [[ $_output ]]; do printf '%s\n' "$_output"; done <&217 & } 217<&0
  fi
  progress::_has_owner || return 0
  [[ -z $progress_live ]] || printf '%s\r\e[K%s ' "${_open:+$'\n'}" "$_mark"
  progress::_clock "$((SECONDS - _began))"
  progress::_log "$_label" "$_outcome $progress_result"
  [[ $_status ]] || progress::_die_interrupted
}

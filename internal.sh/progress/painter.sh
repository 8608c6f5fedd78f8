# The process that shows a spinner. spinner.sh says what it reads.

# progress::_paint LABEL PAUSE
# Shows the spinner, or a plain line every PAUSE seconds, until the end. Between two NULs is the command's output. While
# its last line, such as a question, is open, the spinner waits.
progress::_paint() {
  local _label=$1 _pause=$2 _output _frame=0 _began=$SECONDS _logged=$SECONDS _open='' _status=''
  trap '' INT QUIT TERM
  _module::is_bytewise || local LC_ALL=C
  exec >&2 217>&-
  while IFS='' read -r -d '' _output; do
    [[ $_output != "$_progress_end"* ]] || break
    progress::_clock "$((SECONDS - _began))"
    if ((_progress_spin_columns)); then
      if [[ $_output ]]; then progress::_pass "$_output" "$_open" && _open='' || _open=1; fi
      [[ $_open ]] || progress::_show_frame "$((++_frame))" "$_label ($progress_result)"
    elif ((SECONDS - _logged >= _pause && SECONDS > _logged)); then
      progress::_is_quiet || progress::_log "$_label" "running for $progress_result"
      _logged=$SECONDS
    fi
  done
  [[ $_output != "$_progress_end"* ]] || _status=${_output#"$_progress_end"}
  ((_progress_spin_columns == 0)) || progress::_release
  progress::_has_owner || return 0
  ((_progress_spin_columns == 0)) || printf '%s\r\e[K' "${_open:+$'\n'}"
  progress::_conclude "$_label" "$_status" "$((SECONDS - _began))"
  [[ $_status ]] || progress::_die_interrupted
}

# progress::_pass OUTPUT IS_OPEN
# Prints OUTPUT in place of the spinner, or after the open line. Fails when it leaves a line open.
progress::_pass() {
  local _output=$1 _is_open=$2
  [[ $_is_open ]] || printf '\r\e[K'
  printf %s "$_output"
  [[ $_output != *$'\n' ]] || return 0
  printf '\e[?25h'
  return 1
}

# progress::_show_frame NUMBER TEXT
progress::_show_frame() {
  local _number=$1 _text=$2
  progress::_fit "${progress_frames[_number % ${#progress_frames[@]}]} $_text" "$_progress_spin_columns"
  if progress::_has_owner; then printf '\e[?25l\r\e[K%s' "$progress_result"; fi
}

# progress::_release
# Gives the cursor back. A process that the command left running may still write: it must neither block nor be waited for.
progress::_release() {
  local _line
  printf '\e[?25h'
  { while IFS='' read -r _line || [[ $_line ]]; do printf '%s\n' "$_line"; done <&217 & } 217<&0
}

# progress::_conclude LABEL STATUS SECONDS
# Prints the outcome. A failure is an error, which even a quiet tool shows.
progress::_conclude() {
  local _label=$1 _status=$2 _seconds=$3 _outcome="failed with status $2 after" _mark=${progress_marks[1]}
  if [[ $_status == 0 ]] && progress::_is_quiet; then return 0; fi
  case $_status in
    0) _outcome='done in' _mark=${progress_marks[0]} ;;
    '') _outcome='interrupted after' ;;
  esac
  ((_progress_spin_columns == 0)) || printf '%s ' "$_mark"
  progress::_clock "$_seconds"
  progress::_log "$_label" "$_outcome $progress_result"
}

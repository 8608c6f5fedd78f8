# progress.sh: a progress bar and a spinner, on stderr.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin progress || return "$_module_status"

source "$_module_dir/string.sh"
_module::load string/core
_module::load progress/shared

_module::settings progress_interval
progress_cells=(' ' ▏ ▎ ▍ ▌ ▋ ▊ ▉ █)
progress_frames=(⠋ ⠙ ⠹ ⠸ ⠼ ⠴ ⠦ ⠧ ⠇ ⠏)
progress_marks=(✓ ✗)
progress_interval=10

# The value of the last private function.
_module::state progress_result
# The bar that is running:
#   progress_total, progress_done   its steps. The total is empty when there is no bar
#   progress_label, progress_began  its label, and SECONDS at its start
#   progress_columns                the terminal's width, or 0 when it prints plain lines
#   progress_pause                  the seconds between those
#   progress_drawn, progress_shown  SECONDS and the label when it was last drawn
#   progress_next                   the count at which it reaches its next thousandth
_module::state progress_total progress_done progress_label progress_began progress_columns progress_pause
_module::state progress_drawn progress_shown progress_next

# progress::bar DONE TOTAL WIDTH
# Prints a bar of WIDTH cells as text, for a table or a box.
progress::bar() { progress::_bar "$@" && printf '%s\n' "$progress_result"; }
progress::bar_to() { string::_store progress::_bar "$@"; }

# progress::start TOTAL [LABEL]
# Shows a bar for TOTAL steps.
progress::start() {
  string::_size progress::start progress_interval "$progress_interval" && progress::_count progress::start 'the total' "${1-}" || return 1
  progress_total=$progress_result progress_pause=$string_result progress_done=0 progress_label=${2-} progress_began=$SECONDS
  progress::_live_columns
  progress_columns=$progress_result
  progress::_draw
}

# progress::update DONE [LABEL]
progress::update() {
  progress::_running progress::update && progress::_count progress::update 'the count' "${1-}" &&
    progress::_advance "$progress_result" "${2-$progress_label}"
}

# progress::step [COUNT] [LABEL]
# Adds COUNT steps, or one.
progress::step() {
  progress::_running progress::step && progress::_count progress::step 'the count' "${1:-1}" &&
    progress::_advance "$((progress_done + progress_result))" "${2-$progress_label}"
}

# progress::print WORD...
# Prints a line on stdout, above the bar if there is one. It expands nothing.
progress::print() {
  local IFS=' '
  progress::_erase_line
  # The pipe's reader may print the line at any time, so from here on the bar is plain lines.
  if [[ $_progress_line ]] && progress::_feeds_program; then _progress_line='' progress_columns=0; fi
  string::_write 1 "${*-}"$'\n'
  progress::_restore_line
}

# progress::finish [LABEL]
# Shows the bar a last time, with the time it took, and ends its line.
progress::finish() {
  progress::_running progress::finish || return 1
  progress_label=${1-$progress_label}
  progress::_draw last
  [[ -z $_progress_line ]] || printf '\n' >&2
  progress_total='' _progress_line=''
}

# progress::_live_columns
# Gives the width of stderr when it can redraw a line, and otherwise 0.
progress::_live_columns() {
  progress_result=0
  [[ -t 2 && ${TERM-} != dumb ]] || return 0
  string::_terminal_width 2
  progress_result=$string_result
}

# progress::_running WHO
progress::_running() { [[ $progress_total ]] || string::_fail "$1" 'there is no bar: call progress::start first'; }

# progress::_count WHO WHAT VALUE
# Gives VALUE, safe for arithmetic. Its 15 digits can count bytes, and be multiplied by the eighths of a bar.
progress::_count() {
  if [[ -z $3 || $3 == *[!0123456789]* || ${#3} -gt 15 ]]; then
    string::_fail "$1" "$2 must be a whole number of at most 15 digits" "$3"
    return 1
  fi
  progress_result=$((10#$3))
}

# progress::_bar DONE TOTAL WIDTH
progress::_bar() {
  local _done _total _levels=$((${#progress_cells[@]} - 1))
  progress::_count progress::bar 'the count' "${1-}" && _done=$progress_result &&
    progress::_count progress::bar 'the total' "${2-}" && _total=$progress_result &&
    progress::_count progress::bar 'the width' "${3-}" || return 1
  local _width=$progress_result
  ((_width <= 1000)) || string::_fail progress::bar 'the width must be at most 1000' "$_width" || return 1
  ((_levels > 0)) || string::_fail progress::bar 'progress_cells needs an empty and a full cell' || return 1
  local _filled=$((_width * _levels))
  ((_done >= _total)) || _filled=$((_filled * _done / _total))
  string::_make_pad "$((_filled / _levels))" "${progress_cells[_levels]}" || return 1
  progress_result=$string_result
  ((_done < _total && _width > 0)) || return 0
  string::_make_pad "$((_width - _filled / _levels - 1))" "${progress_cells[0]}" || return 1
  progress_result+=${progress_cells[_filled % _levels]}$string_result
}

# progress::_advance DONE LABEL
# Drawing costs far more than a step, so a terminal gets it for a new thousandth, second or label, and a log rarely.
progress::_advance() {
  progress_done=$(($1 < progress_total ? $1 : progress_total)) progress_label=$2
  if ((progress_columns)); then
    ((progress_done < progress_next && SECONDS == progress_drawn)) && [ "$progress_label" = "$progress_shown" ] && return 0
  else
    ((progress_done < progress_total && SECONDS - progress_drawn >= progress_pause)) || return 0
  fi
  progress::_draw
}

# progress::_draw [last]
progress::_draw() {
  local _last=${1-} _elapsed=$((SECONDS - progress_began)) _time='' _text _thousandths=1000
  ((progress_total == 0)) || _thousandths=$((progress_done * 1000 / progress_total))
  progress_drawn=$SECONDS progress_shown=$progress_label
  progress_next=$((((_thousandths + 1) * progress_total + 999) / 1000))
  if progress::_is_quiet; then return 0; fi
  if [[ $_last ]]; then
    progress::_clock "$_elapsed" && _time=" in $progress_result"
  elif ((_elapsed > 1 && _thousandths > 0)); then
    progress::_clock "$((_elapsed * (1000 - _thousandths) / _thousandths))" && _time=", $progress_result left"
  fi
  if ((progress_columns == 0)); then
    progress::_log "$progress_label" "$((_thousandths / 10))% ($progress_done/$progress_total)$_time"
    return "$?"
  fi
  progress::_bar "$progress_done" "$progress_total" "$((progress_columns < 90 ? progress_columns / 3 : 30))" || return 1
  printf -v _text '[%s] %3d%% %*d/%d%s  %s' "$progress_result" "$((_thousandths / 10))" \
    "${#progress_total}" "$progress_done" "$progress_total" "$_time" "$progress_label"
  progress::_fit "$_text" "$progress_columns"
  # The line fills the terminal, so what the script or the shell prints next wraps to a new one. The cursor is never
  # hidden. However the script ends, there is nothing for a trap to put right.
  string::_pad "$progress_result" "$progress_columns"
  _progress_line=$string_result
  printf '\r%s' "$_progress_line" >&2
}

# progress::_fit TEXT COLUMNS
# Gives TEXT as one line of the terminal.
progress::_fit() {
  local _text=$1 _columns=$2
  progress::_one_line "$_text"
  string::_truncate "$progress_result" "$_columns"
  progress_result=$string_result
}

# progress::_log LABEL TEXT
# Prints a plain line.
progress::_log() {
  local _label=$1 _text=$2
  progress::_one_line "$_label"
  printf '%s\n' "${progress_result:+$progress_result: }$_text" >&2
}

# progress::_one_line TEXT
# Gives TEXT without controls, and with its styles only if stderr takes color.
progress::_one_line() {
  local _text=$1 _breaks=$'\n\r\t\b\v\f'
  [[ $_text != *[$_breaks]* ]] || _text=${_text//[$_breaks]/ }
  string::_styles_only "$_text"
  string::_takes_color 2 || string::_strip "$string_result"
  progress_result=$string_result
}

# progress::_clock SECONDS
# Gives 1:05, or 2:01:05.
progress::_clock() {
  local _hours=$(($1 / 3600)) _minutes=$(($1 / 60 % 60)) _seconds=$(($1 % 60))
  printf -v progress_result %d:%02d "$_minutes" "$_seconds"
  ((_hours == 0)) || printf -v progress_result %d:%02d:%02d "$_hours" "$_minutes" "$_seconds"
}

_module::part progress/spinner progress::spin progress::spin_quiet
_module::part progress/pipes progress::_feeds_program progress::_is_captured

_module::end progress

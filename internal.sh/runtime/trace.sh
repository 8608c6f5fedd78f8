# Says where strict mode ended a tool. The tool's ERR trap calls it, in a project and when built.
#
# The tool defines "cli::_place SOURCE LINE FUNCTION". For the author's code that leaves FILE:LINE in _trace_place, and
# for any other it fails. The tool also declares this state:
#   _trace_floor   the shell whose end is reported, as BASHPID.BASH_SUBSHELL, and how many frames lie below its command
# The results _trace_place, _trace_text and _trace_line last for one report.

# _trace::report LINE DEPTH COMMAND STATUS PIPELINE_STATUS...
# DEPTH is the number of frames at the failure. With no frame of the author's, the handler itself has returned.
# OPTIONS_BASH_TRACE adds the author's other frames.
_trace::report() {
  local _line=$1 _depth=$2 _command=$3 _status=$4 _stages=$(($# - 4)) _broken_pipe=141
  local _trace_place _trace_text _trace_line _is_reported=''
  local _top=$((${#BASH_SOURCE[@]} - _depth)) _bottom=$((${#BASH_SOURCE[@]} - _trace_floor[1])) _frame
  [[ ${BASHPID-}.$BASH_SUBSHELL == "${_trace_floor[0]}" ]] || return 0
  # The tool's reader has seen enough, as "head" does.
  [[ ${*: -1} != "$_broken_pipe" ]] || return 0
  # Inside the trap of cli::call, an older Bash still names the command that set it off.
  [[ $_command != _cli::fork* ]] || _command='' # only with calls
  for ((_frame = _top; _frame < _bottom; _frame++)); do
    local _source=${BASH_SOURCE[_frame]} _function=${FUNCNAME[_frame]-}
    ((_frame == _top)) || _line=${BASH_LINENO[_frame - 1]} _command=''
    # The lowest frame of a file is its top level, as a sourced file's is.
    [[ $_frame != $((${#BASH_SOURCE[@]} - 1)) || $_function != main || ${BASH_LINENO[_frame]} != 0 ]] || _function=source
    cli::_place "$_source" "$_line" "$_function" || continue
    if [[ -n $_is_reported ]]; then
      printf '  called from %s%s\n' "$_trace_place" "${_function:+, in $_function}" >&2
    else
      _trace::describe "$_source" "$_line" "$_function" "$_command" "$_stages" || continue
      printf '%s: %s: failed with status %s%s\n' "$args_program_name" "$_trace_place" "$_status" "${_trace_text:+: $_trace_text}" >&2
    fi
    _module::is_on "${OPTIONS_BASH_TRACE-}" || break
    _is_reported=1
  done
  return 0
}

# _trace::describe SOURCE LINE FUNCTION COMMAND STAGES
# Leaves the failed command in _trace_text, as it was written, so that it holds no value. COMMAND is Bash's word for it,
# which may be only the last of a pipeline's STAGES, the last command of a function that it called, or what eval made.
# Fails when the line turns out not to be the author's.
_trace::describe() {
  local _source=$1 _line=$2 _function=$3 _command=${4%%$'\n'*} _stages=$5 _written=''
  if [[ -n $_command && $_command != return* && $(declare -f -- "$_function" || :) == *[' '\(]"$_command"* ]]; then
    _written=$_command
  fi
  _trace_text=$_written
  ((_stages == 1)) || _trace_text=${_written:+... | $_written}
  if [[ -n $_command && $_function != source ]] && _trace::is_line_doubtful "$_command"; then
    local _is_found=1
    _trace_line=$_line
    _trace::correct_line "$_source" "$_function" "$_written" || _is_found=''
    _line=$_trace_line
    cli::_place "$_source" "$_line" "$_function" || return 1
    [[ -n $_is_found ]] || return 0
  fi
  [[ -n $_written && $_stages == 1 ]] || _trace::read_line "$_source" "$_line" || :
}

# _trace::read_line SOURCE LINE
# Leaves that line in _trace_text, without its indentation. A piped script has none to read.
_trace::read_line() {
  local _source=$1 _left=$2
  [[ -f $_source && -r $_source ]] || return 0
  while ((_left-- > 0)); do IFS=$' \t' read -r _trace_text || :; done <"$_source"
}

# _trace::is_line_doubtful COMMAND
# Before 4.4, an ERR trap may be told the line where some function starts. 4.4 still does that for [[ ]], (( )) and ( ).
_trace::is_line_doubtful() {
  local _command=$1 _version=${BASH_VERSINFO[0]}${BASH_VERSINFO[1]}
  ((_version < 44)) || [[ $_version == 44 && ($_command == '[['* || $_command == '('*) ]]
}

# _trace::correct_line SOURCE FUNCTION COMMAND
# Keeps _trace_line if it holds COMMAND, or else moves it to the first line of FUNCTION that does. Fails when none does,
# and leaves it where FUNCTION starts.
_trace::correct_line() {
  local _source=$1 _function=$2 _words=${3%% [0-9<>]*} _start _text _number=0 _found=''
  # Bash respells redirections, pads a subshell and joins continued lines, so only two words after any bracket are looked for.
  _words=${_words#'( '} _words=${_words%' )'} _words=${_words#'[[ '}
  [[ $_words != *' '*' '* ]] || _words=${_words%" ${_words#* * }"}
  [[ -f $_source && -r $_source ]] && _start=$(shopt -s extdebug && declare -F -- "$_function") || return 1
  _start=${_start#* } _start=${_start%% *}
  while IFS=$' \t' read -r _text || [[ -n $_text ]]; do
    _number=$((_number + 1))
    [[ -n $_words && $_text != \#* && $_text == *"$_words"* ]] || continue
    if ((_number >= _start)) && [[ -z $_found || $_number == "$_trace_line" ]]; then _found=$_number; fi
  done <"$_source"
  _trace_line=${_found:-$_start}
  [[ -n $_found ]]
}

# Gets one line: from a test's answers, from a terminal that cannot move its cursor, or from the line editor.

_module::load progress/shared

# When what was typed is dropped: "before" the prompt, and also "after" it. See terminal.sh.
_module::state _prompt_drops

# prompt::_ask_line QUESTION HINT shown|hidden [fresh]
# Gives the line. Fails when the user cancels. A fresh answer cannot have been typed before the question was shown.
prompt::_ask_line() {
  local _question=$1 _hint=$2 _echo=$3 _prompt_drops=${4:+before}
  [[ $_echo != hidden ]] || _prompt_drops='before after'
  if [[ ${OPTIONS_BASH_ANSWERS-} ]]; then
    prompt::_take_answer "$OPTIONS_BASH_ANSWERS"
    return "$?"
  fi
  prompt::_lead "$_question" "$_hint"
  if [[ ${TERM:-dumb} != dumb ]]; then
    prompt::_with_keys prompt::_edit_line "$_prompt_result" "$_echo"
  elif [[ $_echo == hidden ]]; then
    prompt::_with_terminal '-echo echonl' prompt::_read_plain_line "$_prompt_result"
  elif [[ $_prompt_drops ]]; then
    prompt::_with_terminal icanon prompt::_read_plain_line "$_prompt_result"
  else
    prompt::_on_screen prompt::_read_plain_line "$_prompt_result" </dev/tty
  fi
}

# prompt::_read_plain_line LEAD
# The terminal does the editing, so Esc is seen only after Enter.
prompt::_read_plain_line() {
  local _lead=$1 _line _began=$SECONDS IFS=''
  _module::is_bytewise || local LC_ALL=C
  printf %s "$_lead"
  if ! read -r ${_prompt_deadline:+"-t$_prompt_deadline"} _line; then
    [[ -z $_prompt_deadline ]] || ((SECONDS - _began < _prompt_deadline)) || _prompt_is_late=1
    printf '\n'
    _prompt_result=''
    return 1
  fi
  [[ $_line != *$'\e' ]] && _prompt_result=$_line
}

# prompt::_take_answer FILE
# Gives the first answer in FILE, and removes it. Each ends with a NUL.
prompt::_take_answer() {
  local _file=$1 _answer _answers=() IFS=' '
  _module::is_bytewise || local LC_ALL=C
  if [[ -f $_file && -w $_file ]]; then
    while IFS='' read -r -d '' _answer; do _answers+=("$_answer"); done <"$_file"
  fi
  ((${#_answers[@]})) ||
    prompt::_fail prompt.sh 'OPTIONS_BASH_ANSWERS must be a writable file of answers that end with NUL' "$_file" || return 2
  _prompt_result=${_answers[0]}
  if ((${#_answers[@]} > 1)); then printf '%s\0' "${_answers[@]:1}"; fi >|"$_file"
}

# prompt::_reject WHO WANTED ANSWER
# Tells a user what to answer, before the question is asked again. A test cannot try again, so for it this fails.
prompt::_reject() {
  local _who=$1 _wanted=$2 _answer=$3
  [[ -z ${OPTIONS_BASH_ANSWERS-} ]] || prompt::_fail "$_who" "the test's answer must be $_wanted" "$_answer" || return 2
  prompt::_on_screen printf 'Please answer %s.\n' "$_wanted"
}

# prompt::_on_screen COMMAND...
# Runs COMMAND with the terminal as its stdout. A bar makes room for it. A spinner would draw over it, but passes on what
# comes through its pipe, and waits while a line is open.
prompt::_on_screen() {
  local _status=0
  progress::_erase_line
  if [[ $_progress_spins && -p /dev/fd/$_progress_spins ]]; then "$@" >&"$_progress_spins"; else "$@" >/dev/tty; fi || _status=$?
  progress::_restore_line
  return "$_status"
}

# prompt::_lead QUESTION HINT
# Gives what stands before the answer: "Name [ann]: ", or "Delete it? [y/N] ".
prompt::_lead() {
  local _question=${1% } _hint=${2:+ [$2]} _colon=:
  _question=${_question%:}
  string::_strip "$_question"
  case $string_result in *[?.!\>] | *？ | *： | '') _colon='' ;; esac
  prompt::_show "$_question$_hint$_colon "
}

# prompt::_show TEXT
# Gives TEXT with no control but tabs and newlines, and with its styles only if the terminal takes color.
prompt::_show() {
  string::_styles_only "$1"
  string::_takes_color 1 >/dev/tty || string::_strip "$string_result"
  _prompt_result=$string_result
}

# prompt.sh: asks for a confirmation, a line, a password or a choice, on the terminal itself.
#
# Each prompt has the status 0 for an answer, 1 for "no" or Esc, and 2, with a message, when it cannot ask.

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
_module::begin prompt || return "$_module_status"

source "$_module_dir/string.sh"
_module::load string/core

_module::settings prompt_yes args_program_name
# The value of the last private function. Private globals start with "_", as scripts have a prompt_text of their own.
_module::state _prompt_result
# The seconds that the prompt waits for a key, if it has timeout=; and 1 once they have passed with no default to take.
_module::state _prompt_deadline _prompt_is_late

# prompt::confirm QUESTION [default=yes|no] [timeout=SECONDS]
prompt::confirm() { prompt::_timed 1 prompt::_confirm "$@"; }

# prompt::_timed FIXED FUNCTION ARGUMENT...
# Calls FUNCTION without the timeout= that may follow its FIXED arguments. A prompt that then has no answer gives 124.
prompt::_timed() {
  local _fixed=$1 _function=$2 _words=() _status=0 IFS=' '
  shift 2
  _prompt_deadline='' _prompt_is_late=''
  while (($#)) && { ((_fixed-- > 0)) || [[ $1 != -- ]]; }; do
    if ((_fixed < 0)) && [[ $1 == timeout=* ]]; then
      string::_size "${FUNCNAME[1]}" timeout "${1#*=}" 1 || return 2
      _prompt_deadline=$string_result
    else
      _words+=("$1")
    fi
    shift
  done
  "$_function" ${_words[@]+"${_words[@]}"} "$@" || _status=$?
  [[ $_status == 0 || -z $_prompt_is_late ]] || _status=124
  return "$_status"
}

# prompt::_confirm QUESTION [default=yes|no]
prompt::_confirm() {
  local _question=${1-} _default='' _hint=y/n
  case $#:${2-} in
    1:) ;;
    2:default=yes) _default=yes _hint=Y/n ;;
    2:default=no) _default=no _hint=y/N ;;
    *) prompt::_fail prompt::confirm 'expected QUESTION [default=yes|no]' "${*-}" || return 2 ;;
  esac
  prompt::_choose_source prompt::confirm "$_question" "$_default" || return "$?"
  case $_prompt_result in
    assumed) return 0 ;;
    default) [[ $_default == yes ]] ;;
    *) prompt::_ask_yes_or_no "$_question" "$_hint" "$_default" ;;
  esac
}

# prompt::input_to VARIABLE QUESTION [default=TEXT]
# prompt::password_to VARIABLE QUESTION
# prompt::choose_to VARIABLE QUESTION [multiple] [labeled] [default=ITEM]... -- ITEM...
# Each also takes timeout=SECONDS. These have no locals, which could hide VARIABLE.
prompt::input_to() { prompt::_check_name "${1-}" && prompt::_timed 2 prompt::_input "$@" && prompt::_store "$1"; }
prompt::password_to() { prompt::_check_name "${1-}" && prompt::_timed 2 prompt::_password "$@" && prompt::_store "$1"; }
prompt::choose_to() { prompt::_check_name "${1-}" && prompt::_timed 2 prompt::_choose "$@" && prompt::_store_chosen "$1"; }

# prompt::_can_ask
# Succeeds when there is a terminal, or a test has an answer waiting. A test never gets the terminal.
prompt::_can_ask() {
  if [[ ${OPTIONS_BASH_ANSWERS-} ]]; then
    [[ -s $OPTIONS_BASH_ANSWERS ]]
  else
    { true </dev/tty; } 2>/dev/null
  fi
}

# prompt::_choose_source WHO QUESTION HAS_DEFAULT
# Gives where the answer comes from: "assumed" (prompt_yes), "default" or "asked". Fails when it has no source.
prompt::_choose_source() {
  local _who=$1 _question=$2 _has_default=$3 _assumes=''
  case ${prompt_yes-} in
    '' | 0 | [Nn][Oo] | [Ff][Aa][Ll][Ss][Ee] | [Oo][Ff][Ff]) ;;
    [123456789] | yes | true | on) _assumes=1 ;;
    *) prompt::_fail "$_who" 'prompt_yes must be 1, 0 or empty' "$prompt_yes" || return 2 ;;
  esac
  if [[ $_assumes && ($_has_default || $_who == prompt::confirm) ]]; then
    _prompt_result=assumed
  elif prompt::_can_ask; then
    _prompt_result=asked
  elif [[ $_has_default ]]; then
    _prompt_result=default
  else
    local _reason='there is no terminal'
    [[ -z ${OPTIONS_BASH_ANSWERS-} ]] || _reason='the test has no answer left'
    string::_strip "$_question"
    prompt::_fail "${args_program_name:-${0##*/}}" "cannot ask '${string_result//[[:cntrl:]]/ }': $_reason"
  fi
}

# prompt::_ask_yes_or_no QUESTION HINT DEFAULT
# It takes a whole line. With a single key, the Enter of those who type "y" and Enter would answer the next question.
prompt::_ask_yes_or_no() {
  local _question=$1 _hint=$2 _default=$3 _status
  while :; do
    prompt::_ask_line "$_question" "$_hint" shown fresh || {
      _status=$?
      # An "n" that still lacks its Enter must not time out into a yes.
      [[ -z $_prompt_result ]] && prompt::_fall_back "$_status" "$_default" || return "$_status"
    }
    _prompt_result=${_prompt_result// /}
    case ${_prompt_result:-$_default} in
      [Yy] | [Yy][Ee][Ss]) return 0 ;;
      [Nn] | [Nn][Oo]) return 1 ;;
    esac
    prompt::_reject prompt::confirm 'yes or no' "$_prompt_result" || return "$?"
  done
}

# prompt::_input VARIABLE QUESTION [default=TEXT]
prompt::_input() {
  local _question=${2-} _default=${3-}
  case $#:$_default in
    2: | 3:default=*) ;;
    *) prompt::_fail prompt::input_to 'expected VARIABLE QUESTION [default=TEXT]' "$*" || return 2 ;;
  esac
  prompt::_choose_source prompt::input_to "$_question" "$_default" || return "$?"
  _default=${_default#*=}
  if [[ $_prompt_result == asked ]]; then
    prompt::_ask_line "$_question" "$_default" shown || prompt::_fall_back "$?" "${3-}" || return "$?"
  else
    _prompt_result=''
  fi
  _prompt_result=${_prompt_result:-$_default}
}

# prompt::_password VARIABLE QUESTION
prompt::_password() {
  local _question=${2-}
  (($# == 2)) || prompt::_fail prompt::password_to 'expected VARIABLE QUESTION' || return 2
  prompt::_choose_source prompt::password_to "$_question" '' && prompt::_ask_line "$_question" '' hidden fresh
}

# prompt::_fall_back STATUS HAS_DEFAULT
# Gives an empty answer, which takes the default, when the prompt has failed for its timeout. Otherwise returns STATUS.
prompt::_fall_back() {
  [[ $_prompt_is_late && $2 ]] || return "$1"
  _prompt_result='' _prompt_is_late=''
}

# prompt::_check_name NAME
prompt::_check_name() {
  string::_is_name "$1" || prompt::_fail "${FUNCNAME[1]}" 'the first argument must be a variable name' "$1"
}

# prompt::_store NAME
# Moves _prompt_result to a variable whose name has been checked, so that no copy of a password stays behind.
prompt::_store() {
  eval "$1=\$_prompt_result"
  _prompt_result=''
}

# prompt::_fail WHO MESSAGE [VALUE]
prompt::_fail() { string::_fail "$@" || return 2; }

_module::part prompt/ask prompt::_ask_line prompt::_reject prompt::_take_answer prompt::_on_screen prompt::_show prompt::_lead
_module::part prompt/terminal prompt::_with_terminal prompt::_with_keys
_module::part prompt/line prompt::_edit_line prompt::_start_line
_module::part prompt/choose prompt::_choose

_module::end prompt

# ansi-semantic.sh: styles named for what a message means.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${_ansi_semantic_dir-} ]] || return 0
_ansi_semantic_dir=${BASH_SOURCE[0]}
[[ ! -L $_ansi_semantic_dir ]] || _ansi_semantic_dir=$(readlink -f -- "$_ansi_semantic_dir")
[[ $_ansi_semantic_dir == /* ]] || _ansi_semantic_dir=$PWD/$_ansi_semantic_dir
_ansi_semantic_dir=${_ansi_semantic_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$_ansi_semantic_dir/ansi.sh"

# ansi::semantic::_define_globals
ansi::semantic::_define_globals() {
  local _bold=${ansi_style_sgr_commands[text_bold]} _white=${ansi_style_sgr_commands[fg_bright_white]}
  local _pair _pairs=(
    "ERROR=${ANSI_SEMANTIC_ERROR-$_bold$_white${ansi_style_sgr_commands[bg_red]}}"
    "WARN=${ANSI_SEMANTIC_WARN-$_bold$_white${ansi_style_sgr_commands[bg_blue]}}"
    "INFO=${ANSI_SEMANTIC_INFO-$_bold${ansi_style_sgr_commands[fg_cyan]}}"
    "OK=${ANSI_SEMANTIC_OK-$_bold${ansi_style_sgr_commands[fg_green]}}"
  )
  for _pair in "${_pairs[@]}"; do
    # An override may spell its ESC as \e.
    string::_expand "$_pair"
    ansi::_assign "SEMANTIC_$string_result"
    [[ -n ${ANSI_NO_SEMANTIC_NAMES-} ]] || ansi::_assign "$string_result"
  done
}

# ansi::semantic::define [PREFIX]
# Prints assignments for `eval` that copy the four styles to ERROR, WARN, INFO and OK, each after PREFIX.
ansi::_semantic::define() {
  ansi::_assignments "${1-}" "ERROR=$SEMANTIC_ERROR" "WARN=$SEMANTIC_WARN" "INFO=$SEMANTIC_INFO" "OK=$SEMANTIC_OK"
}

ansi::_offer semantic::define
ansi::semantic::_define_globals

# ansi-semantic.sh: styles named for what a message means.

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
_module::begin ansi-semantic || return "$_module_status"

source "$_module_dir/ansi.sh"

# ansi::semantic::_define_globals
ansi::semantic::_define_globals() {
  local _error _warn _info _ok _pair
  if ((BASH_VERSINFO[0] < 4)); then
    _error=$'\e[1m\e[97m\e[41m' _warn=$'\e[1m\e[97m\e[44m' _info=$'\e[1m\e[36m' _ok=$'\e[1m\e[32m'
  else
    local _bold=${ansi_style_sgr_commands[text_bold]} _white=${ansi_style_sgr_commands[fg_bright_white]}
    _error=$_bold$_white${ansi_style_sgr_commands[bg_red]} _warn=$_bold$_white${ansi_style_sgr_commands[bg_blue]}
    _info=$_bold${ansi_style_sgr_commands[fg_cyan]} _ok=$_bold${ansi_style_sgr_commands[fg_green]}
  fi
  local _pairs=(
    "ERROR=${ANSI_SEMANTIC_ERROR-$_error}" "WARN=${ANSI_SEMANTIC_WARN-$_warn}"
    "INFO=${ANSI_SEMANTIC_INFO-$_info}" "OK=${ANSI_SEMANTIC_OK-$_ok}"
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

_module::end ansi-semantic

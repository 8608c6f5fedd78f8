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
_module::load string/public
_module::load ansi/assign

# ansi::semantic::define [PREFIX]
# Prints assignments for `eval` that copy the four styles to ERROR, WARN, INFO and OK, each after PREFIX.
ansi::semantic::define() { ansi::_print ansi::_semantic::define "$@"; }
ansi::semantic::define_to() { ansi::_store ansi::_semantic::define "$@"; }
ansi::_semantic::define() {
  ansi::_assignments "${1-}" "ERROR=$SEMANTIC_ERROR" "WARN=$SEMANTIC_WARN" "INFO=$SEMANTIC_INFO" "OK=$SEMANTIC_OK"
}

# ansi::semantic::_define_globals
ansi::semantic::_define_globals() {
  local _bold=$'\e[1m' _white=$'\e[97m' _on_red=$'\e[41m' _on_blue=$'\e[44m' _cyan=$'\e[36m' _green=$'\e[32m' _pair
  if [[ $ansi_backend == terminfo ]]; then
    _bold=${ansi_style_sgr_commands[text_bold]} _white=${ansi_style_sgr_commands[fg_bright_white]}
    _on_red=${ansi_style_sgr_commands[bg_red]} _on_blue=${ansi_style_sgr_commands[bg_blue]}
    _cyan=${ansi_style_sgr_commands[fg_cyan]} _green=${ansi_style_sgr_commands[fg_green]}
  fi
  for _pair in "ERROR=${ANSI_SEMANTIC_ERROR-$_bold$_white$_on_red}" "WARN=${ANSI_SEMANTIC_WARN-$_bold$_white$_on_blue}" \
    "INFO=${ANSI_SEMANTIC_INFO-$_bold$_cyan}" "OK=${ANSI_SEMANTIC_OK-$_bold$_green}"; do
    # An override may spell its ESC as \e.
    string::_expand "$_pair"
    ansi::_assign "SEMANTIC_$string_result"
    _module::is_on "${ANSI_NO_SEMANTIC_NAMES-}" || ansi::_assign "$string_result"
  done
}
ansi::semantic::_define_globals

_module::end ansi-semantic

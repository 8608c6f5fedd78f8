# ansi-utils.sh: what both back ends, ansi.sh and ansi-tput.sh, share: output, color indexes and styles.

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
_module::begin ansi-utils || return "$_module_status"

source "$_module_dir/string.sh"

if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
  declare -gA ansi_style_colors ansi_style_sgr_commands
elif ((BASH_VERSINFO[0] >= 4)); then
  declare -A ansi_style_colors ansi_style_sgr_commands
fi
((BASH_VERSINFO[0] < 4)) || ansi_style_colors=([black]=0 [red]=1 [green]=2 [yellow]=3 [blue]=4 [magenta]=5 [cyan]=6 [white]=7)
ansi_backend=''

# ansi::out WORD..., ansi::warn WORD..., ansi::err WORD...
# Print as `echo -e` does: on stdout, on stderr, and on stderr with status 1.
ansi::out() { string::out "$@"; }
ansi::warn() { string::warn "$@"; }
ansi::err() { string::err "$@"; }

# ansi::prompt WORD...
# As ansi::out, without the newline.
ansi::prompt() { string::_echo 1 '' "$@"; }

# ansi::print WORD...
# As ansi::out, but expands nothing.
ansi::print() {
  local IFS=' '
  string::_write 1 "${*-}"$'\n'
}

# ansi::strip TEXT, ansi::length TEXT
ansi::strip() { string::clean "$@"; }
ansi::strip_to() { string::clean_to "$@"; }
ansi::length() { string::length "$@"; }
ansi::length_to() { string::length_to "$@"; }

# ansi::_offer NAME...
# Defines ansi::NAME and ansi::NAME_to, which print and store what the private ansi::_NAME computes.
ansi::_offer() {
  local _printers _storers
  printf -v _printers 'ansi::%s() { ansi::_print "$@"; };' "$@"
  printf -v _storers 'ansi::%s_to() { string::_store ansi::_value "$@"; };' "$@"
  eval "$_printers$_storers"
}

# ansi::_print ARG..., ansi::_value ARG...
# Print, and give in ansi_result, the value of the public function two calls up.
ansi::_print() { ansi::_value "$@" && printf %s "$ansi_result$ansi_ending"; }
ansi::_value() { ansi::_compute "${FUNCNAME[2]}" "$@"; }

# ansi::_assign NAME=VALUE...
# Replaces globals, and passes over the readonly ones. Bash 4.0 has no `declare -g`, and a plain assignment to a readonly
# or an integer variable would end the script.
ansi::_assign() {
  command unset -v "${@%%=*}" || :
  command export -n "$@" || :
} 2>/dev/null

_module::part ansi/values ansi::_compute

ansi::_offer color::{rgb,make_bright,true,grey} {fg,bg}{,::rgb,::bright_rgb,::true,::grey} \
  extract_sgr_commands get make alias_simple_command_names

_module::end ansi-utils

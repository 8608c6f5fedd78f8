# ansi-utils.sh: what both back ends, ansi.sh and ansi-tput.sh, share: output, color indexes and styles.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${_ansi_utils_dir-} ]] || return 0
_ansi_utils_dir=${BASH_SOURCE[0]}
[[ ! -L $_ansi_utils_dir ]] || _ansi_utils_dir=$(readlink -f -- "$_ansi_utils_dir")
[[ $_ansi_utils_dir == /* ]] || _ansi_utils_dir=$PWD/$_ansi_utils_dir
_ansi_utils_dir=${_ansi_utils_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$_ansi_utils_dir/string.sh"

if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
  declare -gA ansi_style_colors ansi_style_sgr_commands
else
  declare -A ansi_style_colors ansi_style_sgr_commands
fi
ansi_style_colors=([black]=0 [red]=1 [green]=2 [yellow]=3 [blue]=4 [magenta]=5 [cyan]=6 [white]=7)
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
ansi::_compute() { source "$_ansi_utils_dir/ansi-values.sh" && ansi::_compute "$@"; }

# ansi::_assign NAME=VALUE...
# Replaces globals, and passes over the readonly ones. Bash 4.0 has no `declare -g`, and a plain assignment to a readonly
# or an integer variable would end the script.
ansi::_assign() {
  command unset -v "${@%%=*}" || :
  command export -n "$@" || :
} 2>/dev/null

ansi::_offer color::{rgb,make_bright,true,grey} {fg,bg}{,::rgb,::bright_rgb,::true,::grey} \
  extract_sgr_commands get make alias_simple_command_names

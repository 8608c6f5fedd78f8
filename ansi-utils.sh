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

_module::has string || source "$_module_dir/string.sh"

_module::part ansi/values ansi::_print ansi::_store ansi::_say
_module::state ansi_backend # the one that came first

# A build declares the maps ahead of this file, and runs it in a function, where Bash 4.0 and 4.1 could not declare them again.
[[ $BASH_VERSION == 4.[01].* ]] || unset -v ansi_style_colors ansi_style_sgr_commands
# Bash 3.2 has no maps.
if ((BASH_VERSINFO[0] >= 4)); then
  declare -gA ansi_style_colors ansi_style_sgr_commands 2>/dev/null || declare -A ansi_style_colors ansi_style_sgr_commands
  ansi_style_colors=([black]=0 [red]=1 [green]=2 [yellow]=3 [blue]=4 [magenta]=5 [cyan]=6 [white]=7) ansi_style_sgr_commands=()
fi

# ansi::out WORD..., ansi::warn WORD..., ansi::err WORD..., ansi::prompt WORD..., ansi::print WORD...
ansi::out() { string::out "$@"; }
ansi::warn() { string::warn "$@"; }
ansi::err() { string::err "$@"; }
ansi::prompt() { string::_echo 1 '' "$@"; }
ansi::print() { ansi::_say "$@"; }

# ansi::strip TEXT, ansi::length TEXT
ansi::strip() { string::clean "$@"; }
ansi::strip_to() { string::clean_to "$@"; }
ansi::length() { string::length "$@"; }
ansi::length_to() { string::length_to "$@"; }

# These take an INDEX.
ansi::fg() { ansi::_print ansi::_fg "$@"; }
ansi::fg_to() { ansi::_store ansi::_fg "$@"; }
ansi::bg() { ansi::_print ansi::_bg "$@"; }
ansi::bg_to() { ansi::_store ansi::_bg "$@"; }
ansi::color::make_bright() { ansi::_print ansi::_color::make_bright "$@"; }
ansi::color::make_bright_to() { ansi::_store ansi::_color::make_bright "$@"; }

# These take RED GREEN BLUE.
ansi::color::rgb() { ansi::_print ansi::_color::rgb "$@"; }
ansi::color::rgb_to() { ansi::_store ansi::_color::rgb "$@"; }
ansi::color::true() { ansi::_print ansi::_color::true "$@"; }
ansi::color::true_to() { ansi::_store ansi::_color::true "$@"; }
ansi::fg::rgb() { ansi::_print ansi::_fg::rgb "$@"; }
ansi::fg::rgb_to() { ansi::_store ansi::_fg::rgb "$@"; }
ansi::fg::bright_rgb() { ansi::_print ansi::_fg::bright_rgb "$@"; }
ansi::fg::bright_rgb_to() { ansi::_store ansi::_fg::bright_rgb "$@"; }
ansi::fg::true() { ansi::_print ansi::_fg::true "$@"; }
ansi::fg::true_to() { ansi::_store ansi::_fg::true "$@"; }
ansi::bg::rgb() { ansi::_print ansi::_bg::rgb "$@"; }
ansi::bg::rgb_to() { ansi::_store ansi::_bg::rgb "$@"; }
ansi::bg::bright_rgb() { ansi::_print ansi::_bg::bright_rgb "$@"; }
ansi::bg::bright_rgb_to() { ansi::_store ansi::_bg::bright_rgb "$@"; }
ansi::bg::true() { ansi::_print ansi::_bg::true "$@"; }
ansi::bg::true_to() { ansi::_store ansi::_bg::true "$@"; }

# These take a LEVEL.
ansi::color::grey() { ansi::_print ansi::_color::grey "$@"; }
ansi::color::grey_to() { ansi::_store ansi::_color::grey "$@"; }
ansi::fg::grey() { ansi::_print ansi::_fg::grey "$@"; }
ansi::fg::grey_to() { ansi::_store ansi::_fg::grey "$@"; }
ansi::bg::grey() { ansi::_print ansi::_bg::grey "$@"; }
ansi::bg::grey_to() { ansi::_store ansi::_bg::grey "$@"; }

# ansi::get NAME, ansi::make STYLE..., ansi::extract_sgr_commands SEQUENCE, ansi::alias_simple_command_names [PREFIX]
ansi::get() { ansi::_print ansi::_get "$@"; }
ansi::get_to() { ansi::_store ansi::_get "$@"; }
ansi::make() { ansi::_print ansi::_make "$@"; }
ansi::make_to() { ansi::_store ansi::_make "$@"; }
ansi::extract_sgr_commands() { ansi::_print ansi::_extract_sgr_commands "$@"; }
ansi::extract_sgr_commands_to() { ansi::_store ansi::_extract_sgr_commands "$@"; }
ansi::alias_simple_command_names() { ansi::_print ansi::_alias_simple_command_names "$@"; }
ansi::alias_simple_command_names_to() { ansi::_store ansi::_alias_simple_command_names "$@"; }

_module::end ansi-utils

# string.sh: measures, pads, cuts and prints text by terminal cells.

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
_module::begin string || return "$_module_status"

# For string::_takes_color, which tells by them what the script has set since.
string_first_colors=("${FORCE_COLOR-}" "${NO_COLOR-}")

_module::part string/public string::_print string::_store string::_echo

# string::clean TEXT
string::clean() { string::_print $'\n' string::_clean "$@"; }
string::clean_to() { string::_store string::_clean "$@"; }

# string::length TEXT
string::length() { string::_print $'\n' string::_length "$@"; }
string::length_to() { string::_store string::_length "$@"; }

# string::make_pad COUNT [CHAR]
string::make_pad() { string::_print '' string::_make_pad "$@"; }
string::make_pad_to() { string::_store string::_make_pad "$@"; }

# string::pad TEXT WIDTH [ALIGN] [CHAR]
string::pad() { string::_print '' string::_pad "$@"; }
string::pad_to() { string::_store string::_pad "$@"; }

# string::truncate TEXT WIDTH [ELLIPSIS]
string::truncate() { string::_print '' string::_truncate "$@"; }
string::truncate_to() { string::_store string::_truncate "$@"; }

# string::wrap TEXT WIDTH
string::wrap() { string::_print $'\n' string::_wrap "$@"; }
string::wrap_to() { string::_store string::_wrap "$@"; }

# string::out WORD..., string::warn WORD..., string::err WORD...
string::out() { string::_echo 1 $'\n' "$@"; }
string::warn() { string::_echo 2 $'\n' "$@" || :; }
string::err() { string::warn "$@" && return 1; }

_module::end string

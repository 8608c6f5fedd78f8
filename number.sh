# number.sh: formats numbers for people, in decimal arithmetic and whatever the locale.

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
_module::begin number || return "$_module_status"

source "$_module_dir/string.sh"
_module::load string/core

number_max_digits=1000
_module::state number_result

# number::format NUMBER [OPTION...]
# Prints NUMBER rounded, with its thousands separated.
number::format() { number::_format "$@" && printf '%s\n' "$number_result"; }
number::format_to() { string::_store number::_format "$@"; }

# number::abbreviate NUMBER [OPTION...]
# As number::format, but from 10,000 up with an SI prefix.
number::abbreviate() { number::_abbreviate "$@" && printf '%s\n' "$number_result"; }
number::abbreviate_to() { string::_store number::_abbreviate "$@"; }

# number::exponent NUMBER [OPTION...]
# Prints NUMBER in its shortest scientific form.
number::exponent() { number::_exponent "$@" && printf '%s\n' "$number_result"; }
number::exponent_to() { string::_store number::_exponent "$@"; }

# number::duration TIME... [OPTION...]
# Prints each TIME on a line, all in one unit and to one precision.
number::duration() { number::_duration "$@" && printf '%s\n' "$number_result"; }
number::duration_to() { string::_store number::_duration "$@"; }

# number::bytes COUNT [OPTION...]
# Prints a size such as 1.5 GiB, or with si as 1.6 GB.
number::bytes() { number::_bytes "$@" && printf '%s\n' "$number_result"; }
number::bytes_to() { string::_store number::_bytes "$@"; }

# number::clock TIME [OPTION...]
# Prints TIME in days, hours, minutes and seconds, such as 2h 3m 4s.
number::clock() { number::_clock "$@" && printf '%s\n' "$number_result"; }
number::clock_to() { string::_store number::_clock "$@"; }

# number::compare A B [OPTION...]
# Prints how much smaller or bigger A is than B.
number::compare() { number::_compare "$@" && printf '%s\n' "$number_result"; }
number::compare_to() { string::_store number::_compare "$@"; }

_module::part number/decimal number::_parse number::_set number::_round number::_fix number::_divide_digits
_module::part number/write number::_options number::_read number::_write number::_scientific number::_format number::_abbreviate number::_exponent
_module::part number/time number::_duration number::_clock
_module::part number/bytes number::_bytes
_module::part number/compare number::_compare

_module::end number

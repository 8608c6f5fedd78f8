# log.sh: messages by level, on stderr.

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
_module::begin log || return "$_module_status"

source "$_module_dir/string.sh"
_module::load string/core
_module::load progress/shared

_module::settings log_level args_program_name
_progress_obeys_log=1
# The value of the last private function.
_module::state _log_result
# The level is declared like private state, so that "set -a" does not export it.
_log_result=${log_level:-info}
_module::state log_level
log_level=$_log_result

# log::debug WORD..., log::info WORD..., log::warn WORD..., log::error WORD...
# Print a line when log_level allows it. They expand nothing.
log::debug() { case ${log_level:-info} in info | warn | error) ;; *) log::_write debug "$@" ;; esac }
log::info() { case ${log_level-} in warn | error) ;; *) log::_write info "$@" ;; esac }
log::warn() { case ${log_level-} in error) ;; *) log::_write warn "$@" ;; esac }
log::error() { log::_write error "$@"; }

# log::die [status=N] WORD...
# Prints an error and exits with N, or with 1.
log::die() {
  local _status=1 IFS=' '
  # The bar ends here.
  progress::_erase_line
  _progress_line=''
  if [[ $# -gt 1 && $1 == status=* ]]; then
    case ${1#*=} in
      [123456789] | [123456789][0123456789] | 1[0123456789][0123456789] | 2[01234][0123456789] | 25[012345]) _status=${1#*=} ;;
      *) string::_fail log::die 'the status must be from 1 to 255' "${1#*=}" || : ;;
    esac
    shift
  fi
  log::_write error "$@" || :
  exit "$_status"
}

# log::use_flags [VERBOSE [QUIET]]
# Sets log_level from the flags that were parsed, by default --verbose and --quiet. An empty name is a flag that the
# tool does not have. The one that is given more often wins.
log::use_flags() {
  local _verbose=${1---verbose} _quiet=${2---quiet} _balance
  declare -F args::has >/dev/null || string::_fail log::use_flags 'it needs args.sh, and comes after args::parse' || return 1
  log::_count_flag "$_verbose" && _balance=$_log_result && log::_count_flag "$_quiet" || return "$?"
  if ((_balance > _log_result)); then
    log_level=debug
  elif ((_balance < _log_result)); then
    log_level=error
  fi
}

# log::_count_flag NAME
# Gives how many times the flag was given. One that does not count has an empty value in edition 1.
log::_count_flag() {
  local _name=$1
  _log_result=0
  [[ $_name ]] || return 0
  args::get_to _log_result "$_name" 0 || return "$?"
  [[ $_log_result && $_log_result != *[!0123456789]* ]] || _log_result=1
  _log_result=$((10#$_log_result))
}

# log::_write LEVEL WORD...
# Under a log_level that is not valid it prints every line, so that none is lost, and fails.
log::_write() {
  local _level=$1 _program="${args_program_name:-${0##*/}}: " _prefix='' _status=0 IFS=' '
  shift
  case $_level in
    debug) _prefix=$'\e[2mdebug:\e[0m ' ;;
    warn) _prefix=$_program$'\e[1;33mwarning:\e[0m ' ;;
    error) _prefix=$_program$'\e[1;31merror:\e[0m ' ;;
  esac
  progress::_erase_line
  case ${log_level:-info} in
    debug | info | warn | error) ;;
    *) string::_fail "log::$_level" 'log_level must be debug, info, warn or error' "$log_level" || _status=1 ;;
  esac
  string_result="${*-}"
  string::_is_plain "$string_result" || string::_styles_only "$string_result"
  # A closed stderr is no reason to stop a script.
  string::_write 2 "$_prefix$string_result"$'\n' || :
  progress::_restore_line
  return "$_status"
}

_module::end log

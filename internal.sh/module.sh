# The loader, which the first module's prologue sources. A module declares itself with these calls, and a build reads the
# same declarations, so their arguments are plain words.
#
# Its state is in arrays, because an environment can neither supply an array nor be given one:
#   _module_dir      the library's folder. Element 1 tells a prologue that the loader is here
#   _module_loaded   the names of the modules and parts that are loaded, each between spaces
#   _module_paused   the module that turned "set -a" off, until it has loaded
#   _module_strict   element 1 is true or false when a tool's spec has "strict"
#   _module_status   what a module returns when it is not to load

if [[ -o posix || -o keyword ]]; then
  if [[ -o posix ]]; then
    echo 'options-bash cannot run in POSIX mode, which POSIXLY_CORRECT, "set -o posix" and the name "sh" turn on' >&2
  else
    echo 'options-bash cannot run under "set -o keyword", which may come from SHELLOPTS' >&2
  fi
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi

_module_dir=("${BASH_SOURCE[0]}" found) _module_loaded=(' ') _module_paused=('') _module_status=(0)
[[ ${_module_dir[0]} == /* ]] || _module_dir[0]=$PWD/${_module_dir[0]}
_module_dir[0]=${_module_dir%/internal.sh/module.sh}
unset -v _module_path _module_link
[[ ! -o allexport ]] || { set +a && _module_paused[0]=loader; }

# _module::begin NAME [LEAST_BASH]
# Starts a module. Fails when it is loaded already, or when Bash is older than LEAST_BASH, such as 4.0.
_module::begin() {
  _module_status[0]=0
  [[ ${_module_loaded[0]} != *" $1 "* ]] || return 1
  [[ $# == 1 || ${BASH_VERSINFO[0]}${BASH_VERSINFO[1]} -ge ${2/./} ]] ||
    _module::refuse "options-bash needs Bash $2 or newer for $1.sh (on macOS: brew install bash)" || return "$?"
  _module_loaded[0]+="$1 "
  [[ ! -o allexport ]] || { set +a && _module_paused[0]=$1; }
  # A module that a part needs comes late, when the script may have turned strict mode off.
  [[ $- == *i* || ${FUNCNAME[*]} == *_module::load* ]] || ! _module::is_strict || set -euo pipefail
}

# _module::is_strict
# True unless a spec, or else the environment, has turned strict mode off.
_module::is_strict() {
  [[ ${_module_strict[1]-} != false ]] || return 1
  [[ ${_module_strict[1]-} == true || -z ${OPTIONS_BASH_NO_STRICT-} ]] || ! _module::is_on "${OPTIONS_BASH_NO_STRICT-}"
}

# _module::is_on VALUE
# Reads a variable that is a switch.
_module::is_on() {
  case $1 in '' | 0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) return 1 ;; esac
}

# _module::has NAME
# True for a module that is loaded. Asking is quicker than sourcing it again.
_module::has() { [[ ${_module_loaded[0]} == *" $1 "* ]]; }

# _module::end NAME
_module::end() {
  [[ ${_module_paused[0]} != "$1" ]] || { _module_paused[0]='' && set -a; }
}

# _module::part PART FUNCTION...
# Declares that internal.sh/PART.sh has these functions. The first call of one loads it.
_module::part() {
  [[ ${_module_loaded[0]} != *" $1 "* ]] || return 0
  local _stubs='%s(){ _module::load '$1'&&"$FUNCNAME" "$@";}\n'
  shift
  # shellcheck disable=SC2059
  printf -v _stubs "$_stubs" "$@"
  eval "$_stubs"
}

# _module::load PART
# Loads internal.sh/PART.sh now, unless it is loaded.
_module::load() {
  [[ ${_module_loaded[0]} != *" $1 "* ]] || return 0
  local _module_file=${_module_dir[0]}/internal.sh/$1.sh
  [[ -r $_module_file ]] || _module::refuse "options-bash: $_module_file is gone" || return "$?"
  _module_loaded[0]+="$1 "
  [[ ! -o allexport ]] || { set +a && _module_paused[0]=$1; }
  source "$_module_file"
  _module::end "$1"
}

# _module::state NAME...
# Declares private variables, and makes them empty. They are used as plain variables, but are arrays of one element, so
# that "set -a" does not export them. A list or a map needs no such help: assign it () beside this call.
_module::state() {
  local _assignments
  printf -v _assignments "%s=('') " "$@"
  eval "$_assignments"
}

# _module::settings PREFIX...
# Declares the variables that a script may set, also before it sources the module. Those of the environment are dropped.
_module::settings() {
  local _names IFS=' '
  printf -v _names '${!%s*} ' "$@"
  eval "set -- $_names"
  (($# == 0)) || { _module::load runtime/inherited && _module::drop_inherited_variables "$@"; }
}

# _module::hooks PREFIX
# Declares the functions that a script may define. Those of the environment are dropped.
_module::hooks() {
  ! compgen -A function -- "$1" >/dev/null 2>&1 || { _module::load runtime/inherited && _module::drop_inherited_functions "$1"; }
}

# _module::refuse MESSAGE
# Ends a script. In an interactive shell it only fails.
_module::refuse() {
  printf '%s\n' "$1" >&2
  [[ $- == *i* ]] || exit 1
  _module_status[0]=1
  return 1
}

# _module::is_bytewise
# The way into byte mode is "_module::is_bytewise || local LC_ALL=C". Asking first saves a switch, and the warning on the
# way back to a locale that is missing.
_module::is_bytewise() {
  local IFS=' '
  [[ $'\xc3\xa9:' != [![:print:]]?[9-\;] ]] || return 0
  # With no LANG, the way back asks macOS for the user's locale, and that can crash a subshell of Homebrew's Bash.
  if [[ -z ${LC_ALL-}${LANG-} && ${BASHPID-$$} != "$$" ]]; then
    if [[ ${LC_CTYPE-} ]]; then export -n LANG=C; else export -n LANG=en_US.UTF-8; fi 2>/dev/null || :
  fi
  return 1
}

_module::end loader

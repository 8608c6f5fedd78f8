# Internal: what sourcing bootstrap.sh gives a script. It stays at the top, where the updater of release 1.0.0 looks for it.

# The first module brings the loader.
source "$bootstrap_dir/ansi.sh" || return
_module::begin bootstrap || return "$_module_status"
export -n bootstrap_dir

source "$bootstrap_dir/ansi-semantic.sh"
source "$bootstrap_dir/args.sh"
source "$bootstrap_dir/args-version.sh"
source "$bootstrap_dir/args-help.sh"
source "$bootstrap_dir/args-completion.sh"
source "$bootstrap_dir/deps.sh"

# bootstrap::_show STYLE WORD...
bootstrap::_show() {
  local _style=$1 _line
  printf -v _line '%s ' "${@:2}"
  ansi::print "$_style${_line% }"$'\e[0m'
}

# echoRun CODE...
# Prints CODE in cyan, then evaluates it as shell code.
echoRun() {
  bootstrap::_show $'\e[36m' "$@"
  # shellcheck disable=SC2294 # evaluating its words is this function's purpose
  eval -- "$@"
}

# echoRunBold CODE...
# As echoRun, in bold cyan.
echoRunBold() {
  bootstrap::_show $'\e[1;36m' "$@"
  # shellcheck disable=SC2294 # evaluating its words is this function's purpose
  eval -- "$@"
}

# bootstrap::_show_quoted STYLE WORD...
bootstrap::_show_quoted() {
  local _style=$1 _line=''
  (($# == 1)) || printf -v _line '%q ' "${@:2}"
  bootstrap::_show "$_style" "${_line% }"
}

# bootstrap::run COMMAND [ARGUMENT...]
# Prints the command in cyan, quoted as one would type it, then runs it with its arguments as they are.
bootstrap::run() {
  bootstrap::_show_quoted $'\e[36m' "$@"
  "$@"
}

# bootstrap::run_bold COMMAND [ARGUMENT...]
# As bootstrap::run, in bold cyan.
bootstrap::run_bold() {
  bootstrap::_show_quoted $'\e[1;36m' "$@"
  "$@"
}

if _module::is_on "${OPTIONS_BASH_AUTO_UPDATE-}" && [[ $bootstrap_dir == */.*.options-bash/* ]]; then
  # The subshell keeps the job out of the script's `wait` and `$!`; job control gives it a process group of its own.
  (
    set -m
    BASH_ENV='' "$BASH" "$bootstrap_dir/internal.sh/bootstrap/update.sh" &
  ) </dev/null >/dev/null 2>&1 || true
fi

_module::end bootstrap

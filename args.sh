# args.sh: defines a command line and parses it as GNU getopt does.
#
# Every definition has a key: an option's first name (--env), a command's path (db migrate), or a positional's scope and
# name (db migrate <file>). A scope is the path of the command being defined or run, and is empty at the top.
#   args_keys         the keys, in the order defined: those of the top, then those of each command entered
#   args_names        key -> its names, separated by spaces
#   args_attributes   "KEY ATTRIBUTE" -> value. A scope is the key for: commands (set if it has any), default_command,
#                     positionals (their names), passthrough (the number of that positional), examples, mark
#   args_checked      the keys whose attributes bear on their value. They have the attribute "special". Their sources are
#                     resolved only once the top's "resolve" is set: by one that is used, or that matters unused
#   args_positional_scope   the nearest scope that declares positionals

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
_module::begin args 4.0 || return "$_module_status"

if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
  declare -gA args_options args_aliases args_descriptions args_option_has_arg args_option_arg_optional
  declare -gA args_names args_attributes args_origins args_spans
else
  declare -A args_options args_aliases args_descriptions args_option_has_arg args_option_arg_optional
  declare -A args_names args_attributes args_origins args_spans
fi
args_options=() args_aliases=() args_descriptions=() args_option_has_arg=() args_option_arg_optional=()
args_keys=() args_checked=() args_cleaned=() args_immediates=() args_options_hooks=() args_parse_hooks=()
args_command='' args_scope='' args_positional_scope='' args_invalid_name=''
: "${args_program_name=}" "${args_program_version=}" "${args_program_description=}" "${args_program_url=}"

_module::load args/parse

# args::program NAME VERSION [DESCRIPTION] [URL]
args::program() {
  args_program_name=${1-} args_program_version=${2-} args_program_description=${3-} args_program_url=${4-}
}

# args::immediate NAME...
# When one of these options is given, args::option::WORD runs before the command and the values are checked.
args::immediate() {
  if [[ -z $args_scope || -n ${_defining-} ]]; then args_immediates+=("$@"); else args::_at_top args::immediate "$@"; fi
}

# args::on_options FUNCTION...
args::on_options() {
  if [[ -z $args_scope || -n ${_defining-} ]]; then args_options_hooks+=("$@"); else args::_at_top args::on_options "$@"; fi
}

# args::on_parse FUNCTION...
args::on_parse() {
  if [[ -z $args_scope || -n ${_defining-} ]]; then args_parse_hooks+=("$@"); else args::_at_top args::on_parse "$@"; fi
}

# args::has NAME
# Succeeds when the option or positional has a value from any source.
args::has() {
  args::_key_of "${1-}" || return
  [[ -n ${args_options[$args_result]+set} ]]
}

# args::get NAME [FALLBACK]
args::get() {
  args::_key_of "${1-}" || return
  printf '%s\n' "${args_options[$args_result]-${2-}}"
}

# args::get_to VARIABLE NAME [FALLBACK]
args::get_to() {
  args::_check_variable "${1-}" && args::_key_of "${2-}" || return
  printf -v "$1" %s "${args_options[$args_result]-${3-}}"
}

# args::run
# Calls the handler of the command that was parsed, with its positionals.
args::run() {
  local _handler=${args_program_run-}
  [[ -z $args_command ]] || _handler=${args_attributes["$args_command run"]-}
  declare -F -- "$_handler" >/dev/null || args::_report missing_handler "$_handler"
  set --
  if [[ -n ${args_attributes["$args_positional_scope positionals"]-} ]]; then
    ((${#args_arguments[@]} == 0)) || set -- "${args_arguments[@]}"
  else
    ((${#args_cleaned[@]} == 0)) || set -- "${args_cleaned[@]}"
  fi
  "$_handler" "$@"
}

# args::_key_of NAME
# Finds the key in args_options for an option's alias or a positional's name.
args::_key_of() {
  args_result=''
  if [[ $1 == -* ]]; then
    args_result=${args_aliases[$1]-}
  elif [[ -n ${args_names["$args_positional_scope <$1>"]-} ]]; then
    args_result=$1
  fi
  [[ -n $args_result ]] || args::_report undefined_name "$1"
}

# args::_needs_command SCOPE
# True when SCOPE has no handler of its own, and so cannot run without one of its commands.
args::_needs_command() {
  [[ -z ${args_attributes["$1 run"]-} && (-n $1 || (${args_program_required_command-} != no && -z ${args_program_run-})) ]]
}

# args::_check_variable NAME
args::_check_variable() {
  local IFS=' '
  [[ $1 == [!0123456789]* && $1 != *[![:alnum:]_]* ]] || args::_report bad_variable "$1"
}

# args::_walk FUNCTION
# Visits every scope: see args::_walk_scope.
args::_walk() { args::_at_top args::_walk_scope "$1"; }

_module::part args/define args::option args::flag args::param args::positional args::command args::example
_module::part args/values args::values args::origin args::origin_to args::_store_special
_module::part args/errors args::try_help args::fail args::_report
_module::part args/match args::_match args::_read_stray args::_settle_command
_module::part args/scopes args::_leave_to args::_at_top
_module::part args/sources args::_resolve
_module::part args/types args::_check_value
_module::part completion/answer args::completion::_answer

_module::end args

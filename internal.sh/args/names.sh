# Records a definition's names. Every script needs this; the calls that take attributes are in args/define.sh.

_module::part args/odd-names args::_check_name

# args::option NAMES DESCRIPTION [ARG_NAME] [OPTIONAL]
# Defines an option, or a command when NAMES have no dash. At the top, a name may be defined again.
args::option() {
  # Bash copies a function's body at each call, so the commonest case, one new and ordinary long name, is kept short.
  if [[ ${1-} == --[a-z]* && $1 != *[!a-z0-9-]* && -z $args_away${args_aliases[$1]-} ]]; then
    args_keys+=("$1") args_kinds[$1]=option args_names[$1]=$1 args_aliases[$1]=$1 args_descriptions[$1]=${2-}
    args_option_has_arg[$1]=${3-} args_option_arg_optional[$1]=${4-}
  else
    args::_define_option "$@"
  fi
}

# args::_define_option NAMES DESCRIPTION [ARG_NAME] [OPTIONAL]
args::_define_option() {
  if [[ -n $args_away ]]; then
    args::_at_top args::option "$@"
  elif args::_declare option "${1-}" "${2-}"; then
    args_option_has_arg[$args_result]=${3-} args_option_arg_optional[$args_result]=${4-}
    [[ $args_result == -* ]] || args_kinds[$args_result]=plain args_command_kinds[args_depth]=${args_command_kinds[args_depth]:-plain}
  fi
}

# args::_declare option|flag|param|command NAMES DESCRIPTION
# Makes each name an alias of the key, and leaves the key in args_result. Fails for a name that args::parse is to report.
args::_declare() {
  local _rest="${2//[,$'\t\n']/ } " _key='' _names='' _name _path
  while [[ -n $_rest ]]; do
    _name=${_rest%% *} _rest=${_rest#* } _path=$_name
    [[ -n $_name ]] || continue
    [[ $_name == -* || -z $args_scope ]] || _path="$args_scope $_name"
    _key=${_key:-$_path} _names+=${_names:+ }$_name
    args::_is_ordinary "$1" "$_name" "$_key" && [[ -z ${args_aliases[$_path]-} ]] ||
      args::_check_name "$1" "$2" "$_name" "$_path" "$_key" || return
    args_aliases[$_path]=$_key
  done
  [[ -n $_key ]] || args::_report bad_definition "$1" "$2" 'it has no name'
  [[ -n ${args_kinds[$_key]-} ]] || args_keys+=("$_key")
  args_kinds[$_key]=$1 args_names[$_key]=$_names args_descriptions[$_key]=$3 args_result=$_key args_owner=$BASHPID
}

# args::_is_ordinary KIND NAME KEY
# True for a name that is plainly right for its definition. Any other gets the closer look of args::_check_name.
args::_is_ordinary() {
  if [[ $3 == -* ]]; then
    [[ ($2 == -[a-zA-Z] || $2 == --[a-z]*) && $2 != *[!a-zA-Z0-9-]* && $1 != command ]]
  else
    [[ $2 == [a-z]* && $2 != *[!a-z0-9-]* && ($1 == option || $1 == command) ]]
  fi
}

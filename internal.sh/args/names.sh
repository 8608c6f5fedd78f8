# Records a definition's names. Every script needs this; the calls that take attributes are in args/define.sh.

_module::part args/aliases args::_declare_aliases

# args::option NAMES DESCRIPTION [ARG_NAME] [OPTIONAL]
# Defines an option, or a command when NAMES have no dash. At the top, a name may be defined again.
args::option() {
  # Bash copies a function's body at each call, so the commonest case, one new and ordinary long name, is kept short.
  if [[ ${1-} == --[a-z]* && $1 != *[!a-z0-9-]* && -z $args_away${args_aliases[$1]-} ]]; then
    args_keys+=("$1") args_kinds[$1]=option args_names[$1]=$1 args_aliases[$1]=$1 args_descriptions[$1]=${2-}
    args_option_has_arg[$1]=${3-} args_option_arg_optional[$1]=${4-} args_owner=$BASHPID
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
# Most NAMES are new, and like "--name", "--name, -n" or "name". The rest get the closer look of args/aliases.sh.
args::_declare() {
  local _long=${2%, -[a-zA-Z]} _path=${args_scope:+$args_scope }$2
  if [[ $_long == --[a-z]* && $_long != *[!a-z0-9-]* && $1 != command && -z ${args_aliases[$_long]-}${args_aliases[${2#* }]-} ]]; then
    args_result=$_long args_aliases[$_long]=$_long args_aliases[${2#* }]=$_long args_names[$_long]=${2/,/}
  elif [[ $2 == [a-z]* && $2 != *[!a-z0-9-]* && ($1 == option || $1 == command) && -z ${args_aliases[$_path]-} ]]; then
    args_result=$_path args_aliases[$_path]=$_path args_names[$_path]=$2
  else
    args::_declare_aliases "$1" "$2" || return "$?"
  fi
  [[ -n ${args_kinds[$args_result]-} ]] || args_keys+=("$args_result")
  args_kinds[$args_result]=$1 args_descriptions[$args_result]=$3 args_owner=$BASHPID
}

# The calls that define options, positionals and commands. They share _key and _names with
# the functions that they call. One that is made after parsing, outside a define= function, is made again at the top.

# args::option NAMES DESCRIPTION [ARG_NAME] [OPTIONAL]
# Defines an option, or a command when NAMES have no dash. At the top, a name may be defined again.
args::option() {
  [[ -z $args_scope || -n ${_defining-} ]] || ! args::_at_top args::option "$@" || return 0
  local _key _names
  args::_declare option "${1-}" "${2-}" || return 0
  args_option_has_arg[$_key]=${3-} args_option_arg_optional[$_key]=${4-}
  [[ $_key == -* ]] || : "${args_attributes["$args_scope commands"]=option}"
  [[ $_names != *-[hv]* && $_names != *--completion* ]] || args::_mark_ordinary
}

# args::flag NAMES DESCRIPTION [ATTRIBUTE...]
args::flag() {
  [[ -z $args_scope || -n ${_defining-} ]] || ! args::_at_top args::flag "$@" || return 0
  local _key _names
  args::_expect flag 'NAMES DESCRIPTION' "${1-}" "${2-required}"
  args::_declare flag "$1" "$2"
  args_option_has_arg[$_key]='' args_option_arg_optional[$_key]=''
  [[ $_names != *-[hv]* && $_names != *--completion* ]] || args::_mark_ordinary
  shift 2
  (($# == 0)) || args::_set_attributes flag "$@"
}

# args::param NAMES DESCRIPTION VALUE_NAME [ATTRIBUTE...]
args::param() {
  [[ -z $args_scope || -n ${_defining-} ]] || ! args::_at_top args::param "$@" || return 0
  local _key _names
  args::_expect param 'NAMES DESCRIPTION VALUE_NAME' "${1-}" "${3:-required}"
  args::_declare param "$1" "$2"
  args_option_has_arg[$_key]=$3 args_option_arg_optional[$_key]=''
  shift 3
  (($# == 0)) || args::_set_attributes param "$@"
  [[ $_names != *-[hv]* ]] || args::_mark_ordinary param
}

# args::command NAMES DESCRIPTION [ATTRIBUTE...]
args::command() {
  [[ -z $args_scope || -n ${_defining-} ]] || ! args::_at_top args::command "$@" || return 0
  local _key _names
  args::_expect command 'NAMES DESCRIPTION' "${1-}" "${2-required}"
  args::_declare command "$1" "$2"
  args_attributes["$args_scope commands"]='command'
  shift 2
  (($# == 0)) || args::_set_attributes command "$@"
}

# args::positional NAME DESCRIPTION [ATTRIBUTE...]
args::positional() {
  [[ -z $args_scope || -n ${_defining-} ]] || ! args::_at_top args::positional "$@" || return 0
  local _names=${1-} _key="$args_scope <${1-}>" IFS=' '
  args::_expect positional 'NAME DESCRIPTION' "$_names" "${2-required}"
  args::_is_word "$_names" || args::_report bad_definition positional "$_names" 'the name must be a plain word'
  [[ -z ${args_names[$_key]-} ]] || args::_report bad_definition positional "$_names" 'it is already defined'
  args_keys+=("$_key")
  args_names[$_key]=$_names args_descriptions[$_key]=$2
  shift 2
  args::_set_attributes positional "$@"
  args_attributes["$args_scope positionals"]+="$_names "
  args_positional_scope=$args_scope
}

# args::example COMMAND_LINE
# Adds an example to the help of the current scope.
args::example() {
  [[ -z $args_scope || -n ${_defining-} ]] || ! args::_at_top args::example "$@" || return 0
  [[ -n ${1-} ]] || args::_report bad_definition example '' 'expected a command line'
  args_attributes["$args_scope examples"]+=$1$'\n'
}

# args::_expect KIND SIGNATURE NAMES LAST_FIXED_ARGUMENT
# When an argument is left out, an attribute takes its place. The caller passes "required" when nothing does.
args::_expect() {
  case $4 in
    *' '*) ;;
    required | repeat | type=* | default=* | choice=* | choices=* | env=* | define=* | run=*)
      args::_report bad_definition "$1" "$3" "expected $2 [ATTRIBUTE...]"
      ;;
  esac
}

# args::_declare KIND NAMES DESCRIPTION
# Records the names, and sets _key and _names. Fails for a name that args::parse is to report.
args::_declare() {
  local _kind=$1 _rest="${2//[,$'\t\n']/ } " _name _path IFS=' '
  _key='' _names=''
  while [[ -n $_rest ]]; do
    _name=${_rest%% *} _rest=${_rest#* }
    [[ -n $_name ]] || continue
    _path=$_name
    if [[ $_name == -* ]]; then
      [[ $_name == -[[:alnum:]] ]] || { [[ $_name == --* ]] && args::_is_word "${_name#--}"; } ||
        args::_refuse_name "$_kind" "$_name" || return 1
      [[ $_kind != command && ${_key:--} == -* ]] || args::_refuse_mix "$_kind" "$2"
    else
      [[ $_kind != flag && $_kind != param && $_key != -* && $_name != *\> ]] || args::_refuse_mix "$_kind" "$2"
      _path=${args_scope:+$args_scope }$_name
    fi
    if [[ -n ${args_aliases[$_path]-} && ($_kind != option || -n $args_scope) ]]; then
      args::_report bad_definition "$_kind" "$2" "'$_name' is already defined"
    fi
    _key=${_key:-$_path} _names+=${_names:+ }$_name
    args_aliases[$_path]=$_key
  done
  [[ -n $_key ]] || args::_report bad_definition "$_kind" "$2" 'it has no name'
  [[ -n ${args_names[$_key]-} ]] || args_keys+=("$_key")
  args_names[$_key]=$_names args_descriptions[$_key]=$3
}

# args::_is_word TEXT
# True for a name that can be typed without quotes. Any letter will do, whatever the locale.
args::_is_word() {
  [[ $1 == [!-]* && $1 != *[][=\$\`\"\'\\*?\<\>\|\&\;\(\)\{\}!#~,[:space:][:cntrl:]]* ]]
}

# args::_refuse_name KIND NAME
# args::option leaves the report to args::parse, because a script may define the error's hook in between.
args::_refuse_name() {
  [[ $1 == option && -z $args_scope ]] || args::_report invalid_name "$2"
  args_invalid_name=${args_invalid_name:-$2}
  return 1
}

# args::_refuse_mix KIND NAMES
args::_refuse_mix() {
  args::_report bad_definition "$1" "$2" "an option's names all start with a dash, and a command's are plain words"
}

# args::_mark_ordinary [param]
# Marks the names that look immediate and are not: -h of --host, -v of --verbose, --completion without a shell, and any
# of them that a param needs a value for.
args::_mark_ordinary() {
  local _name _long _valued=''
  [[ -z ${1-} || -n ${args_option_arg_optional[$_key]} ]] || _valued=1
  for _name in -h --help -v --version --completion; do
    [ "${args_aliases[$_name]-}" = "$_key" ] || continue
    case $_name in
      --completion) [[ -z ${args_option_has_arg[$_key]} ]] || continue ;;
      --*) [[ -n $_valued ]] || continue ;;
      *)
        if [[ $_name == -h ]]; then _long=--help; else _long=--version; fi
        [[ -n $_valued || ($_names != "$_name" && ${args_aliases[$_long]-} != "$_key") ]] || continue
        ;;
    esac
    args_attributes["$_name ordinary"]=1
  done
}

_module::part args/attributes args::_set_attributes

# Records a definition's names. Every script needs this; the calls that take attributes are in args/define.sh.

_module::part args/shadow args::_take_name

# args::option NAMES DESCRIPTION [ARG_NAME] [OPTIONAL]
# Defines an option, or a command when NAMES have no dash. At the top, a name may be defined again.
args::option() {
  if [[ -n $args_away ]]; then
    args::_at_top args::option "$@"
  elif args::_declare option "${1-}" "${2-}"; then
    args_option_has_arg[$args_result]=${3-} args_option_arg_optional[$args_result]=${4-}
    [[ $args_result == -* ]] || args_kinds[$args_result]=plain args_command_kinds[args_depth]=${args_command_kinds[args_depth]:-plain}
  fi
}

# args::_declare option|flag|param|command NAMES DESCRIPTION
# Leaves the key in args_result. Fails for a name that args::parse is to report.
args::_declare() {
  local _key=$2 _names=$2
  # Most options have one ordinary long name, which needs no more than this look.
  if [[ $2 == --[a-z]* && $2 != *[!a-z0-9-]* && $1 != command && -z ${args_aliases[$2]-} ]]; then
    args_aliases[$2]=$2
  else
    args::_declare_names "$1" "$2" || return
    _key=${args_result%%,*} _names=${args_result#*,}
  fi
  [[ -n ${args_kinds[$_key]-} ]] || args_keys+=("$_key")
  args_kinds[$_key]=$1 args_names[$_key]=$_names args_descriptions[$_key]=$3 args_result=$_key args_owner=$BASHPID
}

# args::_declare_names KIND NAMES
# Makes each name an alias of the key, and leaves "KEY,NAME NAME..." in args_result.
args::_declare_names() {
  local _kind=$1 _rest="${2//[,$'\t\n']/ } " _key='' _names='' _name _path IFS=' '
  while [[ -n $_rest ]]; do
    _name=${_rest%% *} _rest=${_rest#* }
    case $_name in
      '') continue ;;
      -*)
        [[ $_name == -[[:alnum:]] ]] || { [[ $_name == --* ]] && args::_is_word "${_name#--}"; } ||
          args::_report invalid_name "$_kind" "$_name" || return
        [[ $_kind != command && ${_key:--} == -* ]] || args::_report mixed_names "$_kind" "$2"
        _path=$_name
        ;;
      *)
        [[ $_kind != flag && $_kind != param && $_key != -* && $_name != *\> ]] || args::_report mixed_names "$_kind" "$2"
        _path=${args_scope:+$args_scope }$_name
        ;;
    esac
    _key=${_key:-$_path} _names+=${_names:+ }$_name
    if [[ -n ${args_aliases[$_path]-} && ($_kind != option || -n $args_scope) ]]; then
      args::_take_name "$_path" "$_key" || args::_report bad_definition "$_kind" "$2" "'$_name' is already defined"
    fi
    args_aliases[$_path]=$_key
  done
  [[ -n $_key ]] || args::_report bad_definition "$_kind" "$2" 'it has no name'
  args_result=$_key,$_names
}

# args::_is_word TEXT
# True for a name that can be typed without quotes. Any letter will do, whatever the locale.
args::_is_word() {
  [[ $1 == [!-]* && $1 != *[][=\$\`\"\'\\*?\<\>\|\&\;\(\)\{\}!#~,[:space:][:cntrl:]]* ]]
}

# Records names that are many, unusual, or defined already.

_module::part args/shadow args::_take_name

# args::_declare_aliases KIND NAMES
# Makes each name an alias of the first, and leaves that key in args_result. Fails for a name that args::parse is to report.
args::_declare_aliases() {
  local _kind=$1 _rest="${2//[,$'\t\n']/ } " _key='' _names='' _name _path
  while [[ -n $_rest ]]; do
    _name=${_rest%% *} _rest=${_rest#* } _path=$_name
    [[ -n $_name ]] || continue
    [[ $_name == -* || -z $args_scope ]] || _path="$args_scope $_name"
    _key=${_key:-$_path} _names+=${_names:+ }$_name
    args::_check_name "$_kind" "$2" "$_name" "$_path" "$_key" || return "$?"
    args_aliases[$_path]=$_key
  done
  [[ -n $_key ]] || args::_report bad_definition "$_kind" "$2" 'it has no name'
  args_names[$_key]=$_names args_result=$_key
}

# args::_check_name KIND NAMES NAME PATH KEY
# NAME is one of NAMES, and PATH its place in args_aliases. Fails for a name that args::parse is to report.
args::_check_name() {
  local _kind=$1 _names=$2 _name=$3 _path=$4 _key=$5 IFS=' '
  if [[ $_name == -* ]]; then
    args::_is_option_name "$_name" || args::_report invalid_name "$_kind" "$_name" || return "$?"
    [[ $_kind != command && $_key == -* ]] || args::_report mixed_names "$_kind" "$_names"
  else
    [[ $_kind != flag && $_kind != param && $_key != -* && $_name != *\> ]] || args::_report mixed_names "$_kind" "$_names"
  fi
  if [[ -n ${args_aliases[$_path]-} && ($_kind != option || -n $args_scope) ]]; then
    args::_take_name "$_path" "$_key" || args::_report bad_definition "$_kind" "$_names" "'$_name' is already defined"
  fi
}

# args::_is_option_name TEXT
args::_is_option_name() {
  case $1 in
    -[[:alnum:]]) ;;
    --*) args::_is_word "${1#--}" ;;
    -[?@#%+:/^_~!]) [[ ${args_program_edition-} == 2 ]] ;;
    *) [[ $1 == -[[:alnum:]]* ]] && _module::is_on "${args_program_single_dash-}" && args::_is_word "${1#-}" ;;
  esac
}

# args::_is_word TEXT
# True for a name that can be typed without quotes. Any letter will do, whatever the locale.
args::_is_word() {
  local IFS=' '
  [[ $1 == [!-]* && $1 != *[][=\$\`\"\'\\*?\<\>\|\&\;\(\)\{\}!#~,[:space:][:cntrl:]]* ]]
}

# Checks a name that is unusual, or defined already.

_module::part args/shadow args::_take_name

# args::_check_name KIND NAMES NAME PATH KEY
# NAME is one of NAMES, and PATH its place in args_aliases. Fails for a name that args::parse is to report.
args::_check_name() {
  local _kind=$1 _names=$2 _name=$3 _path=$4 _key=$5 IFS=' '
  if [[ $_name == -* ]]; then
    [[ $_name == -[[:alnum:]] ]] || { [[ $_name == --* ]] && args::_is_word "${_name#--}"; } ||
      args::_report invalid_name "$_kind" "$_name" || return
    [[ $_kind != command && $_key == -* ]] || args::_report mixed_names "$_kind" "$_names"
  else
    [[ $_kind != flag && $_kind != param && $_key != -* && $_name != *\> ]] || args::_report mixed_names "$_kind" "$_names"
  fi
  if [[ -n ${args_aliases[$_path]-} && ($_kind != option || -n $args_scope) ]]; then
    args::_take_name "$_path" "$_key" || args::_report bad_definition "$_kind" "$_names" "'$_name' is already defined"
  fi
}

# args::_is_word TEXT
# True for a name that can be typed without quotes. Any letter will do, whatever the locale.
args::_is_word() {
  local IFS=' '
  [[ $1 == [!-]* && $1 != *[][=\$\`\"\'\\*?\<\>\|\&\;\(\)\{\}!#~,[:space:][:cntrl:]]* ]]
}

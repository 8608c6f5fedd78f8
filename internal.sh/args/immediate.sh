# Options that act before anything is checked, such as --help.

_module::part completion/answer args::completion::_answer
_module::part args/describe args::_describe

# args::_serve_request ARGUMENT...
# Answers a completion script, or the generator. Each sets a variable too, without which its argument is a usage error.
args::_serve_request() {
  case $1 in
    --options-bash-complete) [[ -z ${OPTIONS_BASH_COMPLETE-} ]] || args::completion::_answer "$@" ;;
    --options-bash-describe) [[ -z ${OPTIONS_BASH_DESCRIBE-} ]] || { args::_describe && exit 0; } ;;
  esac
}

# args::_run_immediates
# Calls args::option::WORD, once, for each immediate option that was given. Those that the script asked for always count.
args::_run_immediates() {
  local _name _key _index=0 _done=' '
  for _name in "${args_builtin_immediates[@]}" "${args_immediates[@]-}"; do
    _key=${args_aliases[${_name:--}]--} _index=$((_index + 1))
    [[ -n ${args_options[$_key]+set} && $_done == "${_done#* "$_key" }" ]] || continue
    ((_index > ${#args_builtin_immediates[@]})) || args::_is_immediate "$_name" || continue
    args::_find_immediate "args::option::${_name##*-}" || continue
    _done+="$_key "
    "args::option::${_name##*-}"
  done
}

# args::_find_immediate FUNCTION
# True when FUNCTION exists. In edition 2 the library's own are loaded when they are missing.
args::_find_immediate() {
  local _function=$1
  declare -F -- "$_function" >/dev/null && return 0
  [[ ${args_program_edition-} == 2 ]] || return 1
  case ${_function##*:} in
    help) _module::load help/print ;;
    version) source "$_module_dir/args-version.sh" ;;
    completion) source "$_module_dir/args-completion.sh" ;;
    *) return 1 ;;
  esac
}

# args::_is_immediate NAME
# True when one of the names that are immediate by default is defined, and means what it seems to. It does not as the -h of
# --host, as a --completion without a shell, when a param needs a value for it, or when a command took it from an ancestor.
args::_is_immediate() {
  local _name=$1 _key=${args_aliases[$1]-} _long=--help
  [[ -n $_key && -z ${args_attributes["$_key shadows"]-} ]] || return 1
  case $_name in
    --bash-completion) return 0 ;;
    --completion) [[ -n ${args_option_has_arg[$_key]} ]] && return 0 || return 1 ;;
    -v) _long=--version ;;
  esac
  [[ ${args_kinds[$_key]} != param || -n ${args_option_arg_optional[$_key]} ]] || return 1
  [[ $_name == --* || ${args_aliases[$_long]-} == "$_key" ]] || [[ ${args_names[$_key]} == "$_name" && ${args_program_edition-} != 2 ]]
}

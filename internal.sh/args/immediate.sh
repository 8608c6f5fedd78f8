# Options that act before anything is checked, such as --help.

# args::_run_immediate NAME
# Calls args::option::WORD for an option that was given, if it is immediate. Leaves args_result empty when nothing ran.
args::_run_immediate() {
  local _name=$1 _function=args::option::${1##*-} IFS=' '
  args_result=''
  [[ " ${args_immediates[*]-} " == *" $_name "* ]] || args::_is_immediate "$_name" || return 0
  args::_find_immediate "$_function" || return 0
  "$_function"
  args_result=1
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

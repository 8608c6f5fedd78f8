# Applies the runtime's checks to a value, as its definition's attributes say. Each function leaves the value in
# args_result as it is to be stored, or fails with the broken rule in args_problem.

_module::load runtime/types
_module::part runtime/checks args::_check_choice args::_check_pattern args::_validate args::_split_values \
  args::_drop_repeats
_module::part runtime/decimals args::_check_number

# args::_keeps_rules KEY VALUE
# As for a default, which is not looked for on disk.
args::_keeps_rules() {
  local _key=$1 _choices=${args_attributes["$1 choice"]-} _pattern=${args_attributes["$1 pattern"]-}
  args_result=$2
  [[ $2 != - || -z ${args_attributes["$_key stdin"]-} ]] || return 0
  case ${args_attributes["$_key type"]-} in '' | file | dir) ;; *) args::_check_type "$_key" "$2" || return "$?" ;; esac
  [[ -z $_choices ]] || args::_check_choice "$args_result" "$_choices" || return "$?"
  [[ -z $_pattern ]] || args::_check_pattern "$args_result" "$_pattern"
}

# args::_check_type KEY VALUE
# A bound is written as a value is, and the check takes it as it is stored.
args::_check_type() {
  local _check=args::_check_${args_attributes["$1 type"]} _min=${args_attributes["$1 min"]-} _max=${args_attributes["$1 max"]-}
  [[ -z $_min ]] || { "$_check" "$_min" && _min=$args_result; } || return "$?"
  [[ -z $_max ]] || { "$_check" "$_max" && _max=$args_result; } || return "$?"
  "$_check" "$2" "$_min" "$_max"
}

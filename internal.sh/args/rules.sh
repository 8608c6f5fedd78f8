# Applies the runtime's checks to a value, as its definition's attributes say. Each function leaves the value in
# args_result as it is to be stored, or fails with the broken rule in args_problem.

_module::load runtime/checks
_module::part runtime/decimals args::_check_number

# args::_check_rules KEY VALUE CHOICES [offline]
# Offline, as for a default, the value is not looked for on disk.
args::_check_rules() {
  local _key=$1 _value=$2 _choices=$3 _pattern=${args_attributes["$1 pattern"]-}
  args_result=$_value
  [[ $_value != - || -z ${args_attributes["$_key stdin"]-} ]] || return 0
  args::_check_type "$_key" "$_value" "${4-}" || return
  [[ -z $_choices ]] || args::_check_choice "$args_result" "$_choices" || return
  [[ -z $_pattern ]] || args::_check_pattern "$args_result" "$_pattern"
}

# args::_check_type KEY VALUE [offline]
args::_check_type() {
  local _key=$1 _value=$2 _type=${args_attributes["$1 type"]-} _min=${args_attributes["$1 min"]-} _max=${args_attributes["$1 max"]-}
  args_result=$_value
  [[ -z ${args_attributes["$_key stdin"]-} ]] || _type=stdin
  case $_type:${3-} in
    int:*) args::_check_int "$_value" "$_min" "$_max" ;;
    number:*) args::_check_number "$_value" "$_min" "$_max" ;;
    path:* | ?*:) args::_check_path "$_value" "$_type" ;;
  esac
}

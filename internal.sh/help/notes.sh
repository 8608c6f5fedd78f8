# What help adds to a description.

# args::_add_notes KEY
# Adds to args_result what the definition's attributes say. It shows a variable's name, never its value.
args::_add_notes() {
  local _key=$1 _kind=${args_kinds[$1]} _description=$args_result _notes='' _attribute _value
  for _attribute in required choice type stdin pattern default env repeat forward needs conflicts deprecated count; do
    [[ -n ${args_attributes["$_key $_attribute"]+set} ]] || continue
    _value=${args_attributes["$_key $_attribute"]}
    case $_attribute:$_kind in
      default:command | env:variable | repeat:positional) continue ;;
      required:*) _value=required ;;
      repeat:* | count:*) _value=repeatable ;;
      choice:*) _value=${_value%$'\n'} && _value="one of: ${_value//$'\n'/, }" ;;
      type:*) args::_type_note "$_value" "${args_attributes["$_key min"]-}" "${args_attributes["$_key max"]-}" && _value=$args_result ;;
      stdin:*) _value='- for standard input' ;;
      pattern:*) _value=${args_attributes["$_key hint"]-"pattern: $_value"} ;;
      default:*) [[ -z ${args_attributes["$_key secret"]-} ]] && _value="default: ${_value:-\"\"}" || _value='has a default' ;;
      env:*) _value="env: $_value" ;;
      forward:*) _value='takes unknown options too' ;;
      needs:*) _value="needs ${_value//,/, }" ;;
      conflicts:*) _value="not with ${_value//,/, }" ;;
      deprecated:*) _value=${_value# } && _value=deprecated${_value:+: $_value} ;;
    esac
    _notes+=${_value:+$_value; }
  done
  args_result=$_description
  [[ -z $_notes ]] || args_result+="${_description:+ }(${_notes%; })"
}

# args::_type_note TYPE MIN MAX
args::_type_note() {
  local _type=$1 _min=$2 _max=$3
  case $_type in
    int) args_result=integer ;;
    number) args_result=number ;;
    file) args_result='existing file' ;;
    dir) args_result='existing folder' ;;
    path) args_result='' ;;
  esac
  if [[ -n $_min && -n $_max ]]; then
    args_result+=", $_min to $_max"
  else
    args_result+=${_min:+, at least $_min}${_max:+, at most $_max}
  fi
}

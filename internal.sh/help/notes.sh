# What help adds to a description.

_module::load args/table

# args::_add_notes KEY
# Adds to args_result what the definition's attributes say. It shows a variable's name, never its value.
args::_add_notes() {
  local _key=$1 _description=$args_result _notes='' _rest=$args_noted_attributes _attribute _value _note
  while [[ -n $_rest ]]; do
    _attribute=${_rest%% *} _rest=${_rest#* }
    [[ -n ${args_attributes["$_key $_attribute"]+set} ]] || continue
    args::_note_of "${args_kinds[$_key]}" "$_attribute" || continue
    _note=$args_result _value=${args_attributes["$_key $_attribute"]}
    case $_attribute in
      choice) _value=${_value%$'\n'} && _value=${_value//$'\n'/, } ;;
      from | needs | conflicts) _value=${_value//,/, } ;;
      type) args::_type_note "$_value" "${args_attributes["$_key min"]-}" "${args_attributes["$_key max"]-}" && _value=$args_result ;;
      pattern) [[ -z ${args_attributes["$_key hint"]-} ]] || _note=%s _value=${args_attributes["$_key hint"]} ;;
      default) if [[ -n ${args_attributes["$_key secret"]-} ]]; then _note='has a default'; else _value=${_value:-\"\"}; fi ;;
      deprecated) _value=${_value# } && [[ -n $_value ]] || _note=deprecated ;;
    esac
    [[ $_note != *%s ]] || _note=${_note%\%s}$_value
    _notes+=${_note:+$_note; }
  done
  args_result=$_description
  [[ -z $_notes ]] || args_result+="${_description:+ }(${_notes%; })"
}

# args::_type_note TYPE MIN MAX
args::_type_note() {
  local _min=$2 _max=$3
  args::_about_type "$1"
  if [[ -n $_min && -n $_max ]]; then
    args_result="${args_words[0]}, $_min to $_max"
  else
    args_result=${args_words[0]}${_min:+, at least $_min}${_max:+, at most $_max}
  fi
}

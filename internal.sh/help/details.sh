# The notes after a description, optional values and examples.

# args::_help_notes KEY
# Adds to args_result what the definition's attributes say. It shows a variable's name, never its value.
args::_help_notes() {
  local _key=$1 _notes='' _attribute _value
  for _attribute in required choice type pattern default env repeat needs conflicts deprecated; do
    [[ -n ${args_attributes["$_key $_attribute"]+set} ]] || continue
    _value=${args_attributes["$_key $_attribute"]}
    case $_attribute:$_key in
      required:* | repeat:-*) _value=${_attribute/repeat/repeatable} ;;
      choice:*) _value=${_value%$'\n'} && _value="one of: ${_value//$'\n'/, }" ;;
      type:*) args::_help_type "$_value" ;;
      default:-* | default:*\>) _value="default: ${_value:-\"\"}" ;;
      env:* | pattern:*) _value="$_attribute: $_value" ;;
      needs:*) _value="needs ${_value//,/, }" ;;
      conflicts:*) _value="not with ${_value//,/, }" ;;
      deprecated:*) _value=${_value# } && _value=deprecated${_value:+: $_value} ;;
      *) _value='' ;;
    esac
    _notes+=${_value:+$_value; }
  done
  [[ -z ${args_attributes["$_key count"]-} ]] || _notes+='repeatable; '
  [[ -z $_notes ]] || args_result+="${args_result:+ }(${_notes%; })"
}

# args::_help_type TYPE
# Sets _value to the note on the type and range of _key.
args::_help_type() {
  local _min=${args_attributes["$_key min"]-} _max=${args_attributes["$_key max"]-}
  case $1 in
    int) _value=integer ;;
    file) _value='existing file' ;;
    dir) _value='existing folder' ;;
    path) _value='' ;;
  esac
  if [[ -n $_min && -n $_max ]]; then _value+=", $_min to $_max"; else _value+=${_min:+, at least $_min}${_max:+, at most $_max}; fi
}

# args::_help_optional_value
# Rewrites _names and _value of an option to show that its value is taken only when attached.
args::_help_optional_value() {
  [[ -n $_value ]] || return 0
  if [[ ${_names##* } == --* ]]; then
    _value="[=$_value]"
  else
    [[ $_names != --*,* ]] || _names="${_names%%,*}[=$_value],${_names#*,}"
    _value="[$_value]"
  fi
}

# args::_help_example LINE
# Adds a command line so that it can still be pasted: its comment above it, and broken only outside quotes.
args::_help_example() {
  local _rest=$1 _words=() _word='' _line='' _indent='  '
  while [[ -n $_rest && ($_rest != \#* || -n $_word) ]]; do
    _word+=${_rest%% *}
    if [[ $_rest == *' '* ]]; then _rest=${_rest#* }; else _rest=''; fi
    if [[ -n $_rest ]] && args::_help_is_open "$_word"; then
      _word+=' '
    elif [[ -n $_word ]]; then
      _words+=("$_word") _word=''
    fi
  done
  _rest=${_rest#\#}
  [[ -z $_rest ]] || args::_help_text "${_rest# }" '  # '
  for _word in ${_words[@]+"${_words[@]}"}; do
    string::_length "$_indent$_line $_word \\"
    if [[ -n $_line ]] && ((string_result > _width)); then
      _page+="$_indent$_line \\"$'\n' _line='' _indent='    '
    fi
    _line+=${_line:+ }$_word
  done
  [[ -z $_line ]] || _page+=$_indent$_line$'\n'
}

# args::_help_is_open TEXT
# True when TEXT ends inside quotes or with a backslash.
args::_help_is_open() {
  local _rest=$1 _quote='' _mark
  while [[ $_rest == *[\"\'\\]* ]]; do
    _mark=${_rest%%[\"\'\\]*}
    _rest=${_rest:${#_mark}}
    _mark=${_rest:0:1} _rest=${_rest:1}
    if [[ $_mark == \\ && $_quote != \' ]]; then
      [[ -n $_rest ]] || return 0
      _rest=${_rest:1}
    elif [[ $_mark == "$_quote" ]]; then
      _quote=''
    elif [[ -z $_quote ]]; then
      _quote=$_mark
    fi
  done
  [[ -n $_quote ]]
}

# Tells whether text is JSON, by the grammar of RFC 8259. Callers are in byte mode.

# A local of json::_is_valid.
_module::state _json_fields

# json::_is_number TEXT
json::_is_number() {
  local _text=${1#-} _exponent=0 _fraction=0
  [[ $_text != *[eE]* ]] || _exponent=${_text#*[eE]} _text=${_text%%[eE]*}
  [[ $_text != *.* ]] || _fraction=${_text#*.} _text=${_text%%.*}
  _exponent=${_exponent#[-+]}
  [[ -n $_exponent && -n $_fraction && ($_text == 0 || $_text == [!0]*) && $_text$_fraction$_exponent != *[!0123456789]* ]]
}

# json::_is_valid TEXT
json::_is_valid() {
  local _status=0 _nocasematch=-u _json_fields
  ! shopt -q nocasematch || _nocasematch=-s
  shopt -u nocasematch
  json::_drop_escapes "$1" && json::_drop_strings "$json_result" && json::_tokenize "$json_result" &&
    json::_is_grammatical "${_json_fields[@]}" || _status=1
  shopt "$_nocasematch" nocasematch
  return "$_status"
}

# json::_split SEPARATORS TEXT
# Fills _json_fields.
json::_split() {
  local _flags=$- IFS=$1
  set -f
  # shellcheck disable=SC2206 # Splitting is the purpose, and globs are off.
  _json_fields=($2)
  [[ $_flags == *f* ]] || set +f
}

# json::_drop_escapes TEXT
# Gives TEXT with a _ for each escape. Fails at one that JSON lacks.
json::_drop_escapes() {
  local _field _kept=() _is_escaped=''
  json::_split "\\" "$1 "
  for _field in "${_json_fields[@]}"; do
    case $_is_escaped:$_field in
      :*) _is_escaped=1 ;;
      1:) _field=_ _is_escaped='' ;;
      1:[\"/bfnrt]* | 1:u[[:xdigit:]][[:xdigit:]][[:xdigit:]][[:xdigit:]]*) _field=_${_field:1} ;;
      *) return 1 ;;
    esac
    _kept[${#_kept[@]}]=$_field
  done
  printf -v json_result %s "${_kept[@]}"
}

# json::_drop_strings TEXT
# Gives TEXT, which has no escapes and ends in a space, with a lone quote for each string.
json::_drop_strings() {
  local _field _kept=() _is_string=''
  json::_split \" "$1"
  for _field in "${_json_fields[@]}"; do
    if [[ -n $_is_string ]]; then
      [[ $_field != *[$'\x01'-$'\x1f']* ]] || return 1
      _kept[${#_kept[@]}]=' " ' _is_string=''
    else
      _kept[${#_kept[@]}]=$_field _is_string=1
    fi
  done
  [[ -n $_is_string ]] && printf -v json_result %s "${_kept[@]}"
}

# json::_tokenize TEXT
# Fills _json_fields, and adds the token "end".
json::_tokenize() {
  string::_replace "$1" , ' , ' : ' : ' '{' ' { ' '}' ' } ' '[' ' [ ' ']' ' ] '
  json::_split $' \t\n\r' "$string_result end"
}

# json::_is_grammatical TOKEN... end
# A string is a lone quote. _open has the brackets that are open, innermost first.
json::_is_grammatical() {
  local _token _open='' _expected=value _left=$#
  for _token; do
    set --
    case $_expected:$_token in
      *value:'{') _open="{$_open" _expected=first-key ;;
      *value:'[') _open="[$_open" _expected=first-value ;;
      first-key:'}' | first-value:']') _open=${_open:1} _expected=separator ;;
      *value:\" | *value:true | *value:false | *value:null) _expected=separator ;;
      *value:*) json::_is_number "$_token" && _expected=separator || return 1 ;;
      *key:\") _expected='colon' ;;
      colon::) _expected=value ;;
      separator:*)
        case ${_open:0:1}$_token in
          '{,') _expected=key ;;
          '[,') _expected=value ;;
          '{}' | '[]') _open=${_open:1} ;;
          end) ((_left == 1)) && return 0 || return 1 ;;
          *) return 1 ;;
        esac
        ;;
      *) return 1 ;;
    esac
    _left=$((_left - 1))
  done
  return 1
}

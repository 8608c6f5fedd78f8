# Tells whether text is JSON, by the grammar of RFC 8259. Callers are in byte mode.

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
  local _pieces _piece _is_string='' _outline=() _flags=$- IFS=\"
  # With its escapes gone, the text falls into strings and what is between them at each quote.
  string::_replace "$1" "\\\\" _ '\"' _ '\/' _ '\b' _ '\f' _ '\n' _ '\r' _ '\t' _
  case "$string_result    " in
    *\\[!u]* | *\\u[![:xdigit:]]* | *\\u?[![:xdigit:]]* | *\\u??[![:xdigit:]]* | *\\u???[![:xdigit:]]*) return 1 ;;
  esac
  _piece="$string_result "
  set -f
  # shellcheck disable=SC2206 # Splitting is the purpose, and globs are off.
  _pieces=($_piece)
  [[ $_flags == *f* ]] || set +f
  ((${#_pieces[@]} % 2)) || return 1
  for _piece in "${_pieces[@]}"; do
    if [[ -n $_is_string ]]; then
      [[ $_piece != *[$'\x01'-$'\x1f']* ]] || return 1
      _outline[${#_outline[@]}]=' " ' _is_string=''
    else
      _outline[${#_outline[@]}]=$_piece _is_string=1
    fi
  done
  printf -v _piece %s "${_outline[@]}"
  string::_replace "$_piece" , ' , ' : ' : ' '{' ' { ' '}' ' } ' '[' ' [ ' ']' ' ] '
  IFS=$' \t\n\r'
  set -f
  # shellcheck disable=SC2206
  _pieces=($string_result end)
  [[ $_flags == *f* ]] || set +f
  json::_is_grammatical "${_pieces[@]}"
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

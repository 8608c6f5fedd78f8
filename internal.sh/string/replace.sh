# Escapes text.

# string::_replace TEXT BYTE NEW [BYTE NEW]...
# Gives TEXT with each BYTE replaced, in that order. Bash takes quadratic time for it, so long text goes in chunks.
string::_replace() {
  local _text=$1 _chunk _replaced
  shift
  while (($#)); do
    if [[ $_text == *"$1"* ]]; then
      string::_chunks "$_text"
      _replaced=()
      for _chunk in "${string_parts[@]}"; do _replaced[${#_replaced[@]}]=${_chunk//"$1"/"$2"}; done
      printf -v _text %s "${_replaced[@]}"
    fi
    shift 2
  done
  string_result=$_text
}

# string::_json_escape TEXT
# Gives TEXT as it stands between the quotes of a JSON string. Callers are in byte mode.
string::_json_escape() {
  local _text=$1 _control _escape
  string_result=$_text
  [[ $_text == *[\"\\[:cntrl:]]* ]] || return 0
  string::_replace "$_text" "\\" "\\\\" \" '\"' $'\n' '\n' $'\t' '\t' $'\r' '\r'
  while [[ $string_result == *[[:cntrl:]]* ]]; do
    _control=${string_result%%[[:cntrl:]]*}
    _control=${string_result:${#_control}:1}
    printf -v _escape '\\u%04x' "'$_control"
    string::_replace "$string_result" "$_control" "$_escape"
  done
}

# Escapes the text of a cell.

# table::_replace TEXT BYTE NEW [BYTE NEW]...
# Gives TEXT with each BYTE replaced, in that order. Bash takes quadratic time for it, so long text goes in chunks.
table::_replace() {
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

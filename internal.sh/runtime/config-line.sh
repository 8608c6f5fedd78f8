# Takes one line of a config or dotenv file apart.

_module::load runtime/words

# The line that args::_split_line read last. Its kind is blank, section or setting; a section has only a name.
_module::state args_line_kind args_line_name args_line_value args_line_quoted

# args::_split_line LINE
# Sets the args_line_ variables. Fails with "syntax" or "quote" in args_problem; after "quote" the name is set.
args::_split_line() {
  # Bytes, because a file in a legacy encoding would derail patterns in a UTF-8 locale.
  _module::is_bytewise || local LC_ALL=C
  local _text _name _longest_name=1000 IFS=' '
  args::_trim "$1"
  _text=$args_result args_line_kind=blank args_line_name='' args_line_value='' args_line_quoted='' args_problem=syntax
  [[ $_text == [!\#\;]* ]] || return 0
  if [[ $_text == \[* ]]; then
    args::_split_section "$_text"
    return "$?"
  fi
  [[ $_text == [!=]*=* ]] || return 1
  _name=${_text%%=*} _text=${_text:${#_name}+1}
  [[ $_name != export[[:blank:]]* ]] || _name=${_name:7}
  args::_trim "$_name"
  ((${#args_result} <= _longest_name)) || return 1
  args_line_kind=setting args_line_name=$args_result args_problem=quote
  args::_trim "$_text"
  if [[ $args_result == [\"\']* ]]; then
    args_line_quoted=1
    args::_unquote "$args_result" || return 1
  elif [[ $_text == *[[:blank:]]#* ]]; then
    args::_trim "${_text%%[[:blank:]]#*}"
  fi
  args_line_value=$args_result
}

# args::_split_section TEXT
# Reads "[db migrate]", which a comment may follow.
args::_split_section() {
  local _inside=${1%%\]*} _longest_name=1000 IFS=' '
  args::_trim "${1:${#_inside}+1}"
  [[ $1 == *\]* && $args_result != [!\#\;]* ]] || return 1
  args::_split "${_inside:1}" $' \t'
  args_line_kind=section args_line_name="${args_words[*]-}"
  ((${#args_line_name} <= _longest_name))
}

# args::_unquote TEXT
# Leaves what stands between the quotes in args_result. The closing quote is the first that only a comment follows.
# Inside double quotes \" is a quote, unless nothing else could close the value, as in "C:\x\" # note.
args::_unquote() {
  local _quote=${1:0:1} _piece _inside='' _before='' _count=0 _value=''
  # The dot keeps an empty first piece, and the added sign makes the line's end a comment.
  args::_split ".${1:1} #" "$_quote"
  for _piece in "${args_words[@]}"; do
    if ((_count++)); then
      if [[ $_piece == *\#* ]] && args::_trim "$_piece" && [[ $args_result == \#* ]]; then
        if [[ $_quote$_before != \"*\\ || ($args_result == \# && $_count == "${#args_words[@]}") ]]; then
          _value=$_inside$_before
          break
        fi
        [[ -n $_value ]] || _value=$_inside$_before
      fi
      [[ $_quote != \" ]] || _before=${_before%\\}
      _inside+=$_before$_quote
    fi
    _before=$_piece
  done
  args_result=${_value:1}
  [[ -n $_value ]]
}

# args::_trim TEXT
# Text copied from a web page has no-break spaces, which go too. Removing a pattern from the end takes quadratic time, so
# blanks are cut off in pieces of falling size.
args::_trim() {
  local _text=$1 _size _blanks _no_break=$'\xc2\xa0' _space="[:space:]"$'\xc2\xa0'
  for _size in 2048 64 2 1; do
    [[ $_text == [$_space]* || $_text == *[$_space] ]] || break
    while ((${#_text} >= _size)) && _blanks=${_text:0:_size} && [[ ${_blanks//$_no_break/} != *[![:space:]]* ]]; do
      _text=${_text:_size}
    done
    while ((${#_text} >= _size)) && _blanks=${_text:${#_text}-_size} && [[ ${_blanks//$_no_break/} != *[![:space:]]* ]]; do
      _text=${_text:0:${#_text}-_size}
    done
  done
  args_result=$_text
  [[ $_text != "$_no_break"* && $_text != *"$_no_break" ]] || args::_trim "$_text"
}

# args::_plain_name NAME
# Leaves in args_result the form in which a file's names are compared: no dashes before it, lower case, - for _.
args::_plain_name() {
  args::_lower "${1#--}"
  args_result=${args_result//_/-}
}

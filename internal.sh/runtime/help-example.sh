# Lays out an example of a help page so that it can still be pasted. It adds to the page of runtime/help-layout.sh.

# args::_lay_example COMMAND_LINE
# Its comment goes above it, and it is broken only outside quotes. One of several lines is shown as it was written.
args::_lay_example() {
  local _rest=$1 _words=() _word='' _line='' _indent='  ' _newline=$'\n'
  if [[ $_rest == *"$_newline"* ]]; then
    _rest+=$_newline
    while [[ -n $_rest ]]; do
      _line=${_rest%%"$_newline"*} _rest=${_rest:${#_line}+1}
      args_page_text+=${_line:+$_indent}$_line$_newline
    done
    return 0
  fi
  while [[ -n $_rest && ($_rest != \#* || -n $_word) ]]; do
    _word+=${_rest%% *}
    if [[ $_rest == *' '* ]]; then _rest=${_rest#* }; else _rest=''; fi
    if [[ -n $_rest ]] && args::_is_open "$_word"; then
      _word+=' '
    elif [[ -n $_word ]]; then
      _words+=("$_word") _word=''
    fi
  done
  _rest=${_rest#\#}
  [[ -z $_rest ]] || args::_lay_text "${_rest# }" '  # '
  for _word in ${_words[@]+"${_words[@]}"}; do
    args::_measure "$_indent$_line $_word /"
    if [[ -n $_line ]] && ((args_result > args_page_width)); then
      args_page_text+="$_indent$_line \\$_newline" _line='' _indent='    '
    fi
    _line+=${_line:+ }$_word
  done
  [[ -z $_line ]] || args_page_text+=$_indent$_line$_newline
}

# args::_is_open TEXT
# True when TEXT ends inside quotes or with a backslash.
args::_is_open() {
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

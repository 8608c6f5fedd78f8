# Reads the attribute words and the rows that table.sh, chart.sh and panel.sh take.
# Callers are in the C locale, and errors name their _who.

_module::load box/steps

# box::_attributes NAMES WORD...
# NAMES is like 'header width='. The word header sets the caller's _header to 1, and width=5 its _width to 5.
box::_attributes() {
  local _known=" $1 " _word _key
  shift
  for _word; do
    _key=${_word%%=*}
    [[ $_word != *=* ]] || _key+='='
    # Unlike a match, removing a prefix ignores nocasematch.
    if [[ $_key == *\ * || ${_known#*" $_key "} == "$_known" ]]; then
      _known=${_known:1:${#_known}-2}
      string::_fail "$_who" "an attribute must be one of ${_known// /, }" "$_word"
      return
    fi
    [[ $_word == *=* ]] || _word+='=1'
    printf -v "_${_key%=}" '%s' "${_word#*=}"
  done
}

# box::_arguments NAMES ATTRIBUTE... [-- ROW...]
# Reads the attributes, and fills the caller's _data with the ROWs. Without --, sets its _from_stdin.
box::_arguments() {
  local _count=0 _word
  for _word; do
    [[ $_word != -- ]] || break
    _count=$((_count + 1))
  done
  box::_attributes "${@:1:_count}" || return
  _from_stdin=1 _data=()
  ((_count < $#)) || return 0
  shift "$((_count + 1))"
  _from_stdin='' _data=("$@")
}

# box::_read_rows
# Fills the caller's _data with the lines of stdin, without a BOM, when _from_stdin is set.
box::_read_rows() {
  [[ $_from_stdin ]] || return 0
  # One more than the limit is enough to refuse an endless input.
  mapfile -t -n $((box_max_rows + 1)) _data
  box::_allow 1 "${#_data[@]}" || return
  [[ ${_data[0]-} != $'\xef\xbb\xbf'* ]] || _data[0]=${_data[0]:3}
}

# box::_whole NAME [LEAST]
# Checks the attribute in the caller's _NAME as a size, and makes it safe for arithmetic.
box::_whole() {
  set -- "_$1" "${2-0}"
  string::_size "$_who" "${1#_}" "${!1}" "$2" && printf -v "$1" %s "$string_result"
}

# box::_style WHAT STYLE
# Checks that STYLE is nothing but escape sequences.
box::_style() {
  string::_clean "$2"
  [[ -z $string_result ]] || string::_fail "$_who" "$1 must be escape sequences, such as \"\$BOLD\$RED\"" "$2"
}

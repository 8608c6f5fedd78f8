# Reads the attribute words that table.sh, chart.sh and panel.sh take. Callers are in byte mode.

_module::load string/core

# box::_attributes WHO PREFIX NAMES WORD...
# NAMES is like 'header width= fit=yes', where a value is the only one allowed. The word header sets the variable
# PREFIXheader to 1, and width=5 sets PREFIXwidth to 5. The variables of the words that are absent stay as they are.
box::_attributes() {
  local _who=$1 _attribute_prefix=$2 _attribute_names=" $3 " _word _key
  shift 3
  for _word; do
    _key=${_word%%=*}
    [[ $_word != *=* ]] || _key+='='
    if ! box::_is_listed "$_key" "$_attribute_names" && ! box::_is_listed "$_word" "$_attribute_names"; then
      _attribute_names=${_attribute_names:1:${#_attribute_names}-2}
      string::_fail "$_who" "an attribute must be one of ${_attribute_names// /, }" "$_word"
      return 1
    fi
    [[ $_word == *=* ]] || _word+='=1'
    printf -v "$_attribute_prefix${_key%=}" '%s' "${_word#*=}"
  done
}

# box::_is_listed WORD LIST
# LIST has a space on each side of each word. Unlike a match, removing a prefix ignores nocasematch.
box::_is_listed() { [[ $1 != *\ * && ${2#*" $1 "} != "$2" ]]; }

# box::_whole VARIABLE WHO WHAT VALUE [LEAST]
# Checks VALUE as a size, and stores it in VARIABLE, safe for arithmetic.
box::_whole() { string::_size "$2" "$3" "$4" "${5-0}" && printf -v "$1" %s "$string_result"; }

# box::_style WHO WHAT STYLE
# Checks that STYLE is nothing but escape sequences.
box::_style() {
  local _who=$1 _what=$2 _style=$3
  string::_clean "$_style"
  [[ -z $string_result ]] || string::_fail "$_who" "$_what must be escape sequences, such as \"\$BOLD\$RED\"" "$_style"
}

# The size of a box.

_module::load string/core

# box::_get_width BOX
box::_get_width() {
  _module::is_bytewise || local LC_ALL=C
  local string_rows string_widths string_widest
  string::_lines "${1-}"
  string::_rows "${string_parts[0]}"
  box_result=$string_widest
}

# box::_get_height BOX
box::_get_height() {
  _module::is_bytewise || local LC_ALL=C
  string::_lines "${1-}"
  if [[ ${1-} ]]; then box_result=${#string_parts[@]}; else box_result=0; fi
}

# Text that goes inside a row, such as a title.

# box::_inline WHO WHAT TEXT
# Leaves in box_result the TEXT made safe to put inside a row: tidied, and with its style closed. Gives its width.
box::_inline() {
  local _who=$1 _what=$2 _text=$3 string_rows string_widths string_widest
  [[ $_text != *$'\n'* ]] || string::_fail "$_who" "the $_what must be one line" "$_text" || return "$?"
  string::_styles_only "$_text"
  string::_rows "$string_result"
  string::_seal
  box_result=${string_rows[0]} string_result=$string_widest
}

# What boxes, tables, charts and panels refuse.

_module::load box/public

_module::state box_max_rows box_max_cells
box_max_rows=100000 box_max_cells=10000000

# box::_check_size WHO WIDTH HEIGHT
# Refuses a size before any time is spent on it.
box::_check_size() {
  local _who=$1 _width=$2 _height=$3
  ((_height <= box_max_rows && _width * _height <= box_max_cells)) ||
    string::_fail "$_who" "a box has at most $box_max_rows rows and $box_max_cells cells, and $_width by $_height is too large"
}

# box::_inline WHO WHAT TEXT
# Leaves in box_result the TEXT made safe to put inside a row: tidied, and with its style closed. Gives its width.
box::_inline() {
  local _who=$1 _what=$2 _text=$3 string_rows string_widths string_widest
  [[ $_text != *$'\n'* ]] || string::_fail "$_who" "the $_what must be one line" "$_text" || return
  string::_rows "$_text"
  string::_seal
  box_result=${string_rows[0]} string_result=$string_widest
}

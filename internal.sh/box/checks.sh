# What boxes, tables, charts and panels refuse.

_module::load string/core
_module::load box/public
_module::part box/inline box::_inline

_module::state box_max_rows box_max_cells
box_max_rows=100000 box_max_cells=10000000

# box::_check_size WHO WIDTH HEIGHT
# Refuses a size before any time is spent on it.
box::_check_size() {
  local _who=$1 _width=$2 _height=$3
  ((_height <= box_max_rows && _width * _height <= box_max_cells)) ||
    string::_fail "$_who" "a box has at most $box_max_rows rows and $box_max_cells cells, and $_width by $_height is too large"
}

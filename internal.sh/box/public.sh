# Prints or stores what box::_NAME leaves in box_result, and lists the parts that have those functions.

_module::state box_result

_module::part box/exec box::_exec box::_make box::_make_lines
_module::part box/measure box::_get_width box::_get_height
_module::part box/stack box::_stack_lr box::_stack_tb
_module::part box/read box::_read

# box::_print FUNCTION ARG...
box::_print() {
  _module::is_bytewise || local LC_ALL=C
  "$@" && printf '%s\n' "$box_result"
}

# box::_store FUNCTION VARIABLE ARG...
box::_store() { string::_store "$@"; }

# box::_write FD BOX...
box::_write() {
  local _fd=$1
  shift
  _module::load string/core
  string::_join "$@"
  [[ $string_result != *\\[e0x]* ]] || string::_unspell "$string_result"
  string::_write "$_fd" "$string_result"$'\n'
}

# Reads a box from stdin.

_module::load string/core
_module::load box/checks
_module::part runtime/lines _lines::read

_module::state box_max_input box_max_input_lines
box_max_input=10000000 box_max_input_lines=500000

# box::_read STEP...
box::_read() {
  local IFS=' ' _most=$((box_max_input - 1)) _lines=$box_max_input_lines
  # Measuring is slow, so input that is too tall for the box is refused as it is read.
  case " $* " in
    *' extract '* | *' e '*) ;;
    *' frame'* | *' f '* | *' ft '* | *' pad_'* | *' p'[hv]' '* | *' align_'* | *' a'[hv]' '* | *' n '* | *' norm'*) _lines=$box_max_rows ;;
  esac
  if ! _lines::read "$_lines" "$_most" "$box_max_input" drop_nul; then
    [[ $_lines_problem != size ]] || _lines_reason="must be under $box_max_input bytes"
    string::_fail box::read "the input $_lines_reason"
    return 1
  fi
  string::_join ${_lines_read[@]+"${_lines_read[@]}"}
  box::_exec "$string_result" "$@"
}

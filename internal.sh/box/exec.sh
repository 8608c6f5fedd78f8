# Runs the steps of box::exec.

_module::load box/rows
_module::part box/frame box::_step_frame box::_step_frame_title
_module::part box/steps box::_step_pad_tb box::_step_align_lr box::_step_align_tb box::_step_set_pad box::_step_clean \
  box::_step_extract box::_step_wrap box::_step_truncate

# box::_make_lines LINE...
box::_make_lines() {
  string::_join "$@"
  box_result=$string_result
}

# box::_make LINE...
box::_make() {
  string::_join "$@"
  box::_exec "$string_result" normalize left
}

# box::_exec BOX STEP...
box::_exec() {
  _module::is_bytewise || local LC_ALL=C
  local IFS=' ' _step _count
  box_pad=' '
  box::_open "${1-}"
  shift "$(($# > 0))"
  while (($#)); do
    # The function, the full name, and the names of the operands. The function ignores those that it does not take.
    case $1 in
      normalize | norm | n) _step=(box::_step_normalize normalize ALIGN) ;;
      pad_lr | ph) _step=(box::_step_pad_lr pad_lr LEFT RIGHT) ;;
      pad_tb | pv) _step=(box::_step_pad_tb pad_tb TOP BOTTOM) ;;
      align_lr | ah) _step=(box::_step_align_lr align_lr ALIGN WIDTH) ;;
      align_tb | av) _step=(box::_step_align_tb align_tb ALIGN HEIGHT) ;;
      set_pad | sp) _step=(box::_step_set_pad set_pad CHAR) ;;
      clean | c) _step=(box::_step_clean clean) ;;
      extract | e) _step=(box::_step_extract extract FROM COUNT) ;;
      frame | f) _step=(box::_step_frame frame THEME) ;;
      frame_title | ft) _step=(box::_step_frame_title frame_title THEME TITLE) ;;
      wrap | w) _step=(box::_step_wrap wrap WIDTH) ;;
      truncate | t) _step=(box::_step_truncate truncate WIDTH) ;;
      *) box::_refuse_step "$1" || return "$?" ;;
    esac
    shift
    box_who="box::exec: ${_step[1]}"
    _count=$((${#_step[@]} - 2))
    (($# >= _count)) || string::_fail box::exec "${_step[1]} needs ${_step[2]}${_step[3]+ and ${_step[3]}}" || return "$?"
    "${_step[0]}" "${1-}" "${2-}" || return "$?"
    shift "$_count"
  done
  box::_close
}

# box::_refuse_step NAME
box::_refuse_step() {
  local _steps='normalize, pad_lr, pad_tb, align_lr, align_tb, set_pad, clean, extract, frame, frame_title, wrap'
  string::_fail box::exec "a step must be $_steps or truncate" "$1"
}

# box::_step_normalize ALIGN
box::_step_normalize() { string::_share "$box_who" "$1" && box::_even_out "$string_result"; }

# box::_step_pad_lr LEFT RIGHT
box::_step_pad_lr() {
  local _left
  string::_size "$box_who" left "$1" && _left=$string_result && string::_size "$box_who" right "$2" || return "$?"
  box::_add_columns "$_left" "$string_result"
}

# A menu of _prompt_items, below a line that filters them. Only the rows on the screen are ever measured or drawn.
# Callers have borrowed the terminal.

# The most items on the screen at once.
_prompt_menu_rows=(10)

#   _prompt_matches   the indexes of the items that pass the filter
#   _prompt_current   the position in _prompt_matches of the highlighted item
#   _prompt_top       the position of the first one on the screen
#   _prompt_height    how many are on the screen
#   _prompt_fitted    by index, each item that has been drawn, cut to fit a row
_module::state _prompt_current _prompt_top _prompt_height
_prompt_matches=() _prompt_fitted=()

# prompt::_run_menu LEAD
# Leaves the choice in _prompt_marks at Enter. Fails at Esc.
prompt::_run_menu() {
  prompt::_start_line "$1"
  prompt::_start_menu
  while :; do
    prompt::_draw_menu
    prompt::_read_key
    [[ -z $_prompt_resized ]] || { prompt::_refit_line && prompt::_size_menu && prompt::_move_to "$_prompt_current"; }
    case $_prompt_key:$_prompt_before$_prompt_after in
      escape:* | end-of-file:)
        prompt::_end_line ''
        return 1
        ;;
      enter:*) if [[ $_prompt_multiple || ${#_prompt_matches[@]} -gt 0 ]]; then break; fi ;;
      *) prompt::_press "$_prompt_key" "$_prompt_text" ;;
    esac
  done
  if [[ -z $_prompt_multiple ]]; then
    _prompt_marks=()
    prompt::_toggle "${_prompt_matches[_prompt_current]}"
  fi
  prompt::_sum_up
  prompt::_end_line "$_prompt_result"
}

# prompt::_start_menu
# Shows every item, and highlights the first default.
prompt::_start_menu() {
  local _index
  prompt::_size_menu
  prompt::_filter ''
  for _index in "${!_prompt_marks[@]}"; do
    prompt::_move_to "$_index"
    break
  done
}

# prompt::_size_menu
prompt::_size_menu() {
  # The question and the line of help take a row each.
  _prompt_height=$((_prompt_rows - 2 < _prompt_menu_rows ? _prompt_rows - 2 : _prompt_menu_rows)) _prompt_fitted=()
  ((_prompt_height > 0)) || _prompt_height=1
}

# prompt::_press KEY TEXT
prompt::_press() {
  local _key=$1 _text=$2 _count=${#_prompt_matches[@]} _filter=$_prompt_before$_prompt_after
  [[ $_key:$_text != 'text: ' || -z $_prompt_multiple ]] || _key=tab
  case $_key in
    up) prompt::_move_to "$((_prompt_current > 0 ? _prompt_current - 1 : _count - 1))" ;;
    down) prompt::_move_to "$((_prompt_current < _count - 1 ? _prompt_current + 1 : 0))" ;;
    page-up) prompt::_move_to "$((_prompt_current - _prompt_height))" ;;
    page-down) prompt::_move_to "$((_prompt_current + _prompt_height))" ;;
    home) prompt::_move_to 0 ;;
    ctrl-a) if [[ $_prompt_multiple ]]; then prompt::_toggle_all; else prompt::_move_to 0; fi ;;
    end) prompt::_move_to "$_count" ;;
    tab) if [[ $_prompt_multiple ]] && ((_count)); then prompt::_toggle "${_prompt_matches[_prompt_current]}"; fi ;;
    *)
      prompt::_edit "$_key" "$_text"
      [ "$_prompt_before$_prompt_after" = "$_filter" ] || prompt::_filter "$_prompt_before$_prompt_after"
      ;;
  esac
}

# prompt::_toggle INDEX
prompt::_toggle() {
  if [[ ${_prompt_marks[$1]-} ]]; then unset -v "_prompt_marks[$1]"; else _prompt_marks[$1]=1; fi
}

# prompt::_toggle_all
# Marks every item that passes the filter, or unmarks them when they all are marked.
prompt::_toggle_all() {
  local _index _has_changed=''
  ((${#_prompt_matches[@]})) || return 0
  for _index in "${_prompt_matches[@]}"; do [[ ${_prompt_marks[_index]-} ]] || _prompt_marks[_index]=1 _has_changed=1; done
  [[ $_has_changed ]] || for _index in "${_prompt_matches[@]}"; do prompt::_toggle "$_index"; done
}

# prompt::_move_to POSITION
# Highlights the match nearest to POSITION, and scrolls to it.
prompt::_move_to() {
  local _position=$1 _last=$((${#_prompt_matches[@]} - 1))
  _prompt_current=$((_position < _last ? _position : _last))
  ((_prompt_current >= 0)) || _prompt_current=0
  ((_prompt_top <= _prompt_current)) || _prompt_top=$_prompt_current
  ((_prompt_top > _prompt_current - _prompt_height)) || _prompt_top=$((_prompt_current - _prompt_height + 1))
}

# prompt::_filter TEXT
# Keeps the items that hold TEXT, in either case, or if there is none those that have its letters in order. It highlights
# the one that is TEXT, or else the first that starts with it, so that "prod" and Enter never choose "preprod".
prompt::_filter() {
  local _text=$1 _item _index=-1 _same='' _starts='' _restore=-u _scattered=()
  ! shopt -q nocasematch || _restore=-s
  shopt -s nocasematch
  _prompt_matches=() _prompt_top=0
  for _item in "${_prompt_labels[@]}"; do
    _index=$((_index + 1))
    if [[ $_text && $_item == *$'\e'* ]]; then string::_strip "$_item" && _item=$string_result; fi
    if [[ $_item != *"$_text"* ]]; then
      ((${#_prompt_matches[@]})) || ! prompt::_has_in_order "$_item" "$_text" || _scattered+=("$_index")
      continue
    fi
    if [[ $_text && $_item == "$_text"* ]]; then
      _starts=${_starts:-${#_prompt_matches[@]}}
      if [ "$_item" = "$_text" ] || [[ -z $_same && $_item == "$_text" ]]; then _same=${#_prompt_matches[@]}; fi
    fi
    _prompt_matches+=("$_index")
  done
  shopt "$_restore" nocasematch
  ((${#_prompt_matches[@]} || ${#_scattered[@]} == 0)) || _prompt_matches=("${_scattered[@]}")
  prompt::_move_to "${_same:-${_starts:-0}}"
}

# prompt::_has_in_order ITEM LETTERS
# One pattern with a star between the letters would take exponential time.
prompt::_has_in_order() {
  local _rest=$1 _letters=$2
  [[ $_rest == *"${_letters:0:1}"* && $_rest == *"${_letters:${#_letters}-1}"* ]] || return 1
  while [[ $_letters && $_rest ]]; do
    [[ $_rest != "${_letters:0:1}"* ]] || _letters=${_letters:1}
    _rest=${_rest:1}
  done
  [[ -z $_letters ]]
}

# prompt::_draw_menu
# Draws the rows below the filter's line, then that line, where the cursor stays.
prompt::_draw_menu() {
  local _position _frame='' _accent='' _dim='' _reset='' _count=${#_prompt_matches[@]}
  ! string::_takes_color 1 >/dev/tty || _accent=$'\e[1;36m' _dim=$'\e[2m' _reset=$'\e[0m'
  for ((_position = _prompt_top; _position < _count && _position < _prompt_top + _prompt_height; _position++)); do
    prompt::_row "${_prompt_matches[_position]}"
    if ((_position == _prompt_current)); then _prompt_result="$_accent> $_prompt_result$_reset"; else _prompt_result="  $_prompt_result"; fi
    _frame+=$'\n'$_prompt_result$'\e[K'
  done
  prompt::_help_line
  printf '%s\n%s\e[J\e[%dA' "$_frame" "$_dim$_prompt_result$_reset" "$((_position - _prompt_top + 1))"
  prompt::_draw_line
}

# prompt::_row INDEX
# Gives an item as the menu shows it, after the two cells of the pointer. The last column stays free.
prompt::_row() {
  local _index=$1 _box='' _room
  [[ -z $_prompt_multiple ]] || _box='[ ] '
  [[ -z $_box || -z ${_prompt_marks[_index]-} ]] || _box='[x] '
  if [[ -z ${_prompt_fitted[_index]-} ]]; then
    _room=$((_prompt_columns - ${#_box} - 3))
    prompt::_show_item "${_prompt_labels[_index]}"
    string::_truncate "$_prompt_result" "$((_room > 0 ? _room : 0))"
    _prompt_fitted[_index]=$string_result
  fi
  _prompt_result=$_box${_prompt_fitted[_index]}
}

# prompt::_help_line
prompt::_help_line() {
  local _place="$((_prompt_current + 1))/${#_prompt_matches[@]}" _keys='arrows move, typing filters, Enter chooses'
  ((${#_prompt_matches[@]})) || _place='no match'
  [[ -z $_prompt_multiple ]] || _place+=", ${#_prompt_marks[@]} marked" _keys='Space marks, Ctrl-A all, typing filters, Enter ends'
  _prompt_result="  $_place  $_keys"
  ((${#_prompt_result} < _prompt_columns)) || _prompt_result="  $_place"
  _prompt_result=${_prompt_result:0:_prompt_columns-1}
}

# prompt::_sum_up
# Gives the choice as it stays on the screen: the items, or their count when they are many.
prompt::_sum_up() {
  local _index _summary=''
  _prompt_result="${#_prompt_marks[@]} items"
  ((${#_prompt_marks[@]} <= _prompt_menu_rows)) || return 0
  for _index in "${!_prompt_marks[@]}"; do
    prompt::_show_item "${_prompt_labels[_index]}"
    _summary+=${_summary:+, }$_prompt_result
  done
  _prompt_result=${_summary:-none}
}

# Edits one line of UTF-8, for an answer or a menu's filter. A line too long for its row scrolls sideways.
# Callers have borrowed the terminal.

#   prompt_lead                   what stands before the line
#   prompt_room                   the cells that are left for the line
#   prompt_before, prompt_after   the line, on either side of the cursor
_module::state prompt_lead prompt_room prompt_before prompt_after

# prompt::_edit_line LEAD shown|hidden
# Gives the line at Enter. Fails at Esc, and at Ctrl-D on an empty line.
prompt::_edit_line() {
  local _lead=$1 _echo=$2 _line=''
  prompt::_start_line "$_lead"
  while :; do
    [[ $_echo == hidden ]] || prompt::_draw_line
    prompt::_read_key
    case $prompt_key:$_line in enter:* | escape:* | end-of-file:) break ;; esac
    prompt::_edit "$prompt_key" "$prompt_text"
    _line=$prompt_before$prompt_after
  done
  prompt_result=$_line
  [[ $prompt_key == enter && $_echo == shown ]] || _line=''
  prompt::_end_line "$_line"
  [[ $prompt_key == enter ]]
}

# prompt::_start_line LEAD
# Shows LEAD before an empty line. A long one gets rows of its own, so that it is never cut.
prompt::_start_line() {
  prompt_lead=$1 prompt_before='' prompt_after=''
  prompt::_most_cells "$prompt_lead"
  if [[ $prompt_lead == *[$'\n\t']* ]] || ((prompt_result > prompt_columns * 3 / 4)); then
    printf '%s\n' "$prompt_lead"
    prompt_lead='> ' prompt_result=2
  fi
  # The last column is the cursor's.
  prompt_room=$((prompt_columns - prompt_result - 1))
  printf %s "$prompt_lead"
}

# prompt::_end_line TEXT
# Leaves TEXT as the answer on the screen, clears what is below it, and forgets the line.
prompt::_end_line() {
  printf '\r%s\e[J%s\n' "$prompt_lead" "$1" 2>/dev/null
  prompt_before='' prompt_after='' prompt_text=''
}

# prompt::_edit KEY TEXT
prompt::_edit() {
  local _key=$1 _text=$2 _follower=$'\x80-\xbf' _kept
  _module::is_bytewise || local LC_ALL=C
  case $_key in
    text) prompt_before+=$_text ;;
    backspace | left)
      _kept=${prompt_before%[!$'\x80'-$'\xbf']*}
      [[ $_key == backspace ]] || prompt_after=${prompt_before:${#_kept}}$prompt_after
      prompt_before=$_kept
      ;;
    delete | end-of-file | right)
      _kept=${prompt_after:1}
      while [[ $_kept == [$_follower]* ]]; do _kept=${_kept:1}; done
      [[ $_key != right ]] || prompt_before+=${prompt_after:0:${#prompt_after}-${#_kept}}
      prompt_after=$_kept
      ;;
    home) prompt_after=$prompt_before$prompt_after prompt_before='' ;;
    end) prompt_before+=$prompt_after prompt_after='' ;;
    erase-before) prompt_before='' ;;
    erase-after) prompt_after='' ;;
    erase-word)
      while [[ $prompt_before == *' ' ]]; do prompt_before=${prompt_before% }; done
      if [[ $prompt_before == *' '* ]]; then prompt_before="${prompt_before% *} "; else prompt_before=''; fi
      ;;
  esac
}

# prompt::_draw_line
# Writing the text before the cursor a second time puts the cursor after it, whatever its width.
prompt::_draw_line() {
  local _before _after
  prompt::_keep last "$prompt_room" "$prompt_before"
  _before=$prompt_result
  prompt::_most_cells "$_before"
  prompt::_keep first "$((prompt_room - prompt_result))" "$prompt_after"
  _after=$prompt_result
  printf '\r%s\e[K' "$prompt_lead$_before$_after"
  [[ -z $_after ]] || printf '\r%s' "$prompt_lead$_before"
}

# prompt::_keep first|last CELLS TEXT
# Gives the characters at that end of TEXT that surely fit in CELLS.
prompt::_keep() {
  local _end=$1 _cells=$(($2 > 0 ? $2 : 0)) _text=$3 _follower=$'\x80-\xbf' _surplus
  _module::is_bytewise || local LC_ALL=C
  # No cell takes more than a character of four bytes.
  _surplus=$((${#_text} - 4 * _cells))
  while :; do
    if ((_surplus > 0)) && [[ $_end == last ]]; then
      _text=${_text:_surplus}
      while [[ $_text == [$_follower]* ]]; do _text=${_text:1}; done
    elif ((_surplus > 0)); then
      while [[ ${_text:${#_text}-_surplus:1} == [$_follower] && $_surplus -lt ${#_text} ]]; do _surplus=$((_surplus + 1)); done
      _text=${_text:0:${#_text}-_surplus}
    fi
    prompt::_most_cells "$_text"
    ((_surplus = prompt_result - _cells, _surplus > 0)) || break
  done
  prompt_result=$_text
}

# prompt::_most_cells TEXT
# Gives a bound on the width of TEXT that needs no Unicode table: only a character of three bytes or more can be wide.
prompt::_most_cells() {
  local _text=$1 _follower=$'\x80-\xbf' _long=$'\xe0-\xff' _wide=''
  _module::is_bytewise || local LC_ALL=C
  if [[ $_text == *[$_follower]* ]]; then
    _text=${_text//[$_follower]/}
    _wide=${_text//[!$_long]/}
  fi
  prompt_result=$((${#_text} + ${#_wide}))
}

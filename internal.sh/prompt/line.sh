# Edits one line of UTF-8, for an answer or a menu's filter. A line too long for its row scrolls sideways.
# Callers have borrowed the terminal.

#   _prompt_lead                   what stands before the line
#   _prompt_room                   the cells that are left for the line
#   _prompt_before, _prompt_after   the line, on either side of the cursor
_module::state _prompt_lead _prompt_room _prompt_before _prompt_after

# prompt::_edit_line LEAD shown|hidden
# Gives the line at Enter. Fails at Esc, and at Ctrl-D on an empty line.
prompt::_edit_line() {
  local _lead=$1 _echo=$2 _line=''
  prompt::_start_line "$_lead"
  while :; do
    [[ $_echo == hidden ]] || prompt::_draw_line
    prompt::_read_key
    case $_prompt_key:$_line in enter:* | escape:* | end-of-file:) break ;; esac
    [[ -z $_prompt_resized ]] || prompt::_refit_line
    # A password that is pasted may hold a tab.
    [[ $_prompt_key:$_echo != tab:hidden ]] || _prompt_key=text _prompt_text=$'\t'
    prompt::_edit "$_prompt_key" "$_prompt_text"
    _line=$_prompt_before$_prompt_after
  done
  _prompt_result=$_line
  [[ $_prompt_key == enter && $_echo == shown ]] || _line=''
  prompt::_end_line "$_line"
  [[ $_prompt_key == enter ]]
}

# prompt::_start_line LEAD
# Shows LEAD before an empty line. A long one gets rows of its own, so that it is never cut.
prompt::_start_line() {
  _prompt_lead=$1 _prompt_before='' _prompt_after=''
  prompt::_most_cells "$_prompt_lead"
  if [[ $_prompt_lead == *[$'\n\t']* ]] || ((_prompt_result > _prompt_columns * 3 / 4)); then
    printf '%s\n' "$_prompt_lead"
    _prompt_lead='> ' _prompt_result=2
  fi
  # The last column is the cursor's.
  _prompt_room=$((_prompt_columns - _prompt_result - 1))
  printf %s "$_prompt_lead"
}

# prompt::_refit_line
# Takes the new size of the terminal.
prompt::_refit_line() {
  local _taken=$((_prompt_columns - _prompt_room))
  prompt::_measure_terminal
  _prompt_room=$((_prompt_columns - _taken))
}

# prompt::_end_line TEXT
# Leaves TEXT as the answer on the screen, clears what is below it, and forgets the line.
prompt::_end_line() {
  printf '\r%s\e[J%s\n' "$_prompt_lead" "$1" 2>/dev/null
  _prompt_before='' _prompt_after='' _prompt_text=''
}

# prompt::_edit KEY TEXT
prompt::_edit() {
  local _key=$1 _text=$2 _follower=$'\x80-\xbf' _kept
  _module::is_bytewise || local LC_ALL=C
  case $_key in
    text) _prompt_before+=$_text ;;
    backspace | left)
      _kept=${_prompt_before%[!$'\x80'-$'\xbf']*}
      [[ $_key == backspace ]] || _prompt_after=${_prompt_before:${#_kept}}$_prompt_after
      _prompt_before=$_kept
      ;;
    delete | end-of-file | right)
      _kept=${_prompt_after:1}
      while [[ $_kept == [$_follower]* ]]; do _kept=${_kept:1}; done
      [[ $_key != right ]] || _prompt_before+=${_prompt_after:0:${#_prompt_after}-${#_kept}}
      _prompt_after=$_kept
      ;;
    home | ctrl-a) _prompt_after=$_prompt_before$_prompt_after _prompt_before='' ;;
    end) _prompt_before+=$_prompt_after _prompt_after='' ;;
    erase-before) _prompt_before='' ;;
    erase-after) _prompt_after='' ;;
    erase-word)
      while [[ $_prompt_before == *' ' ]]; do _prompt_before=${_prompt_before% }; done
      if [[ $_prompt_before == *' '* ]]; then _prompt_before="${_prompt_before% *} "; else _prompt_before=''; fi
      ;;
  esac
}

# prompt::_draw_line
# Writing the text before the cursor a second time puts the cursor after it, whatever its width.
prompt::_draw_line() {
  local _before _after
  prompt::_keep last "$_prompt_room" "$_prompt_before"
  _before=$_prompt_result
  prompt::_most_cells "$_before"
  prompt::_keep first "$((_prompt_room - _prompt_result))" "$_prompt_after"
  _after=$_prompt_result
  printf '\r%s\e[K' "$_prompt_lead$_before$_after"
  [[ -z $_after ]] || printf '\r%s' "$_prompt_lead$_before"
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
    ((_surplus = _prompt_result - _cells, _surplus > 0)) || break
  done
  _prompt_result=$_text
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
  _prompt_result=$((${#_text} + ${#_wide}))
}

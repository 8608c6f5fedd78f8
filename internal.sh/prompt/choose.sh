# A choice among items: its arguments, and the ways to answer it other than the menu.

#   _prompt_items      the items, and _prompt_labels what is shown for each
#   _prompt_multiple   1 when several may be chosen
#   _prompt_marks      a sparse list with 1 at the index of each chosen item. It starts with the defaults
_module::state _prompt_multiple
_prompt_items=() _prompt_labels=() _prompt_marks=()

# prompt::_choose VARIABLE QUESTION [multiple] [labeled] [default=ITEM]... -- ITEM...
# Leaves the choice in _prompt_marks.
prompt::_choose() {
  local _question=${2-} IFS=' '
  (($# < 2)) || shift 2
  prompt::_read_choices "$@" && prompt::_choose_source prompt::choose_to "$_question" "${_prompt_marks[*]-}" || return "$?"
  local _defaults='' _index
  ((${#_prompt_marks[@]} == 0)) || _defaults="${!_prompt_marks[*]}"
  if [[ $_prompt_result != asked ]]; then
    return 0
  elif [[ ${OPTIONS_BASH_ANSWERS-} ]]; then
    prompt::_take_answer "$OPTIONS_BASH_ANSWERS" && prompt::_mark_answer "$_prompt_result"
  elif [[ ${TERM:-dumb} == dumb ]]; then
    prompt::_ask_numbers "$_question"
  else
    prompt::_lead "$_question" ''
    prompt::_with_keys prompt::_run_menu "$_prompt_result"
  fi || {
    prompt::_fall_back "$?" "$_defaults" || return "$?"
    _prompt_marks=()
    for _index in $_defaults; do _prompt_marks[_index]=1; done
  }
}

# prompt::_read_choices [multiple] [labeled] [default=ITEM]... -- ITEM...
prompt::_read_choices() {
  local _default _defaults=() _is_labeled=''
  _prompt_multiple='' _prompt_marks=()
  while [[ ${1---} != -- ]]; do
    case $1 in
      multiple) _prompt_multiple=1 ;;
      labeled) _is_labeled=1 ;;
      default=*) _defaults+=("${1#*=}") ;;
      *) prompt::_fail prompt::choose_to 'expected multiple, labeled, default=ITEM, timeout=SECONDS, or -- and the items' "$1" || return 2 ;;
    esac
    shift
  done
  (($# > 1)) || prompt::_fail prompt::choose_to 'there is nothing to choose from: expected -- ITEM...' || return 2
  shift
  _prompt_items=("$@") _prompt_labels=("$@")
  if [[ $_is_labeled ]]; then
    (($# % 2 == 0)) || prompt::_fail prompt::choose_to 'with labeled, each item needs a label after it' || return 2
    _prompt_items=() _prompt_labels=()
    while (($#)); do _prompt_items+=("$1") _prompt_labels+=("$2") && shift 2; done
  fi
  [[ $_prompt_multiple || ${#_defaults[@]} -lt 2 ]] || prompt::_fail prompt::choose_to 'several defaults need multiple' || return 2
  for _default in ${_defaults[@]+"${_defaults[@]}"}; do
    prompt::_mark_item "$_default" || prompt::_fail prompt::choose_to 'the default must be one of the items' "$_default" || return 2
  done
}

# prompt::_mark_item TEXT
# Fails when no item is TEXT.
prompt::_mark_item() {
  local _text=$1 _item _index=0
  for _item in "${_prompt_items[@]}"; do
    # Unlike [[, [ ignores nocasematch.
    if [ "$_item" = "$_text" ]; then
      _prompt_marks[_index]=1
      return 0
    fi
    _index=$((_index + 1))
  done
  return 1
}

# prompt::_mark_answer ANSWER
# A test names the items, one a line when there may be several. An empty answer leaves the defaults.
prompt::_mark_answer() {
  local _answer=$1 _item
  [[ -z $_answer && ($_prompt_multiple || ${#_prompt_marks[@]} -gt 0) ]] && return 0
  _prompt_marks=()
  while :; do
    _item=$_answer
    [[ -z $_prompt_multiple ]] || _item=${_answer%%$'\n'*}
    prompt::_mark_item "$_item" || prompt::_reject prompt::choose_to 'one of the items' "$_item" || return "$?"
    _answer=${_answer:${#_item}+1}
    [[ $_answer ]] || break
  done
}

# prompt::_ask_numbers QUESTION
prompt::_ask_numbers() {
  local _question=$1 _count=${#_prompt_items[@]} _index _preset=''
  local _wanted="a number from 1 to $_count"
  [[ -z $_prompt_multiple ]] || _wanted="numbers from 1 to $_count, with spaces between"
  for _index in "${!_prompt_marks[@]}"; do _preset+="${_preset:+ }$((_index + 1))"; done
  prompt::_on_screen prompt::_list_items
  while prompt::_ask_line "$_question" "$_preset" shown || return "$?"; do
    prompt::_mark_numbers "${_prompt_result:-$_preset}" && return 0
    prompt::_reject prompt::choose_to "$_wanted" "$_prompt_result"
  done
}

# prompt::_list_items
prompt::_list_items() {
  local _item _number=0 _count=${#_prompt_items[@]}
  for _item in "${_prompt_labels[@]}"; do
    prompt::_show_item "$_item"
    printf '%*d) %s\n' "${#_count}" "$((++_number))" "$_prompt_result"
  done
}

# prompt::_mark_numbers LINE
# Fails when LINE is not the numbers of as many items as may be chosen.
prompt::_mark_numbers() {
  local _line=$1 _number IFS=' '
  [[ $_line != *[!0123456789,\ ]* ]] || return 1
  _prompt_marks=()
  for _number in ${_line//,/ }; do
    [[ $_number != 0* && ${#_number} -lt 10 && $_number -le ${#_prompt_items[@]} ]] || return 1
    _prompt_marks[_number - 1]=1
  done
  [[ $_prompt_multiple || ${#_prompt_marks[@]} == 1 ]]
}

# prompt::_show_item ITEM
# Gives ITEM as one line for the terminal.
prompt::_show_item() {
  _prompt_result=$1
  string::_is_plain "$1" || prompt::_show "${1//[$'\n\t']/ }"
}

# prompt::_store_chosen NAME
# Stores the chosen item in a variable whose name has been checked, or the chosen items in an array.
prompt::_store_chosen() {
  prompt::_keep_chosen
  if [[ -z $_prompt_multiple ]]; then
    eval "$1=\${_prompt_items[0]}"
  elif ((${#_prompt_items[@]})); then
    eval "$1"'=("${_prompt_items[@]}")'
  else
    eval "$1=()"
  fi
}

# prompt::_keep_chosen
# Drops the other items from _prompt_items.
prompt::_keep_chosen() {
  local _item _index=0 _chosen=() IFS=' '
  for _item in "${_prompt_items[@]}"; do
    [[ -z ${_prompt_marks[_index]-} ]] || _chosen+=("$_item")
    _index=$((_index + 1))
  done
  _prompt_items=(${_chosen[@]+"${_chosen[@]}"})
}

_module::part prompt/menu prompt::_run_menu

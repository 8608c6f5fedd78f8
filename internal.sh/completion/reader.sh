# What the scripts for Bash and zsh share, in the syntax that they share.

# args::completion::_add_reader
# Adds the table and @@__read, which follows the words as args::_read_word does and then calls the shell's own @@__offer.
args::completion::_add_reader() {
  args::completion::_add '@@__table() {' '  local _word' '  case $1 in'
  args::_visit_commands args::completion::_add_scope
  args::completion::_add '  esac' '}'
  args::completion::_add_code "$args_completion_reader"
}

_module::state args_completion_reader
args_completion_reader='
# Adds a scope to those that are loaded.
@@__load() {
  _last=$1 _default="" _needs="" _declared=()
  @@__table "$1"
  ((${#_declared[@]} == 0)) || _positionals=("${_declared[@]}")
}

# Loads a scope, its ancestors and its default commands.
@@__enter() {
  local _rest=$1, _path=""
  _scope=$1 _options=() _option_menu=() _exact="" _positionals=("repeat top,<>")
  while [[ -n $_rest ]]; do
    _path+=${_path:+,}${_rest%%,*} _rest=${_rest#*,} _commands=() _command_menu=()
    @@__load "$_path"
  done
  while [[ -n $_default && -z $_helping ]]; do @@__load "$_default"; done
}

# Sets _kind and _id for a name or an abbreviation. An option of a default command selects that command.
@@__find() {
  local _row _found=""
  for _row in "${_options[@]}"; do
    [[ $_row == "$1"* ]] || continue
    if [[ $_row == "$1 "* ]]; then _found=$_row && break; fi
    [[ -n $_found$_exact || $1 != --?* || $_row == *" hidden" ]] || _found=$_row
  done
  [[ -n $_found ]] || return 1
  _found=${_found#* }
  _kind=${_found%% *} _found=${_found#* }
  _id=${_found%% *}
  [[ ${_id%,*} != "$_scope",* ]] || @@__enter "${_id%,*}"
}

# Sets _kind, and _lead to what comes before an attached value. Fails for a negative number.
@@__option() {
  local _rest=${1#-}
  _kind=flag _lead=""
  if [[ $1 == --* ]]; then
    if @@__find "${1%%=*}" && [[ $_kind != flag && $1 == *=* ]]; then _lead=${1%%=*}=; fi
    return 0
  fi
#if single_dash
  if [[ ${1%%=*} == -??* ]] && @@__find "${1%%=*}"; then
    [[ $_kind == flag || $1 != *=* ]] || _lead=${1%%=*}=
    return 0
  fi
#end
  while [[ -n $_rest && $_kind == flag ]]; do
    @@__find "-${_rest:0:1}" || [[ $1 != -[0-9.]* ]] || return 1
    _rest=${_rest:1}
  done
  [[ -z $_rest ]] || _lead=${1%"$_rest"}
}

# Reads a command or a positional.
@@__word() {
  local _row
  for _row in "${_commands[@]}"; do
    if [[ ${_row%% *} == "$1" ]]; then @@__enter "${_row#* }" && return; fi
  done
  if [[ $1 == help && -n $_help && -z $_literal && ${#_commands[@]} != 0 ]]; then
    _helping=1
    @@__enter "$_scope"
    return
  fi
  _scope=$_last _commands=() _command_menu=()
  case "${_positionals[*]}" in
    "one "*) _positionals=("${_positionals[@]:1}") ;;
    "passthrough "*) _literal=1 ;;
  esac
}

# Takes the word at the cursor, the tool as it was typed, and the words between them.
@@__read() {
  local _current=$1 _tool=$2 _word _program _scope _last _default _needs _exact _id _kind
  local _help="" _helping="" _literal="" _strict="" _value="" _lead="" _split=""
  local -a _options _option_menu _commands _command_menu _declared _positionals _menu _words
  shift 2
  @@__enter top
  for _word in "$@"; do
#if next
    [[ $_kind != next || $_word != -* ]] || _value=""
#end
    if [[ -n $_value ]]; then
      _value=""
    elif [[ -z $_literal && $_word == -- ]]; then
      _literal=1
      [[ -z $_strict ]] || _scope=$_last _commands=() _command_menu=()
    elif [[ -z $_literal && $_word == -?* ]] && @@__option "$_word"; then
      [[ $_kind == flag || $_kind == optional || -n $_lead ]] || _value=$_id
    else
      @@__word "$_word"
    fi
  done
#if next
  [[ $_kind != next || $_current != -* ]] || _value=""
#end
  @@__choose
  _kind=words _words=()
  if [[ -n $_value ]]; then _kind="file" && @@__table "$_value"; fi
#if split
  [[ -z $_split || ${_current#"$_lead"} != *"$_split"* ]] || _lead=${_current%"$_split"*}$_split
#end
#if call
  [[ $_kind != call ]] || @@__call "$@"
#end
  @@__offer
}

# Sets _menu to the names that may stand at the cursor, and _value to the ID of the value that may.
@@__choose() {
  _menu=() _lead=""
  if [[ -n $_value ]]; then
    return
  elif [[ -z $_literal && $_current == -* ]] && @@__option "$_current"; then
    if [[ -n $_lead ]]; then _value=$_id; else _menu=("${_option_menu[@]}"); fi
    return
  fi
  _menu=("${_command_menu[@]}")
  [[ $_scope != top || ${#_commands[@]} == 0 || -z $_help || -n $_helping$_literal ]] || _menu+=("$_help")
  [[ -n $_needs$_helping ]] || for _word in "${_positionals[@]:0:1}"; do [[ $_word == none ]] || _value=${_word#* }; done
}

#if call
# Asks the tool for _words.
@@__call() {
  local _line _earlier=("$@")
  [[ $_tool != \~/* ]] || _tool=$HOME${_tool:1}
  [[ $_tool == */* && -x $_tool ]] || _tool=$_program
  set -- --options-bash-complete "${_current#"$_lead"}"
  for _line in "${_earlier[@]}"; do
    [[ $_line/ != \~/* ]] || _line=$HOME${_line:1}
    set -- "$@" "$_line"
  done
  _line=$(OPTIONS_BASH_COMPLETE=$_value command -- "$_tool" "$@" 7>&1 </dev/null >/dev/null 2>&1)
  while IFS="" read -r _line; do [[ -z $_line ]] || _words+=("$_line"); done <<<"$_line"
}
#end'

# The adapter that "options-bash import" wrote: it gives code that was written for bashly the names that it uses.
# common.sh calls these functions. Both files are yours, and can go once no code reads these variables.
# shellcheck shell=bash disable=SC2016,SC2034,SC2154

# bashly does not say where "set -e" ended a tool. Without the next line, this one does.
trap - ERR

declare -A args=() deps=()
other_args=() env_var_names=() input=() action='' long_usage='' bashly_start=0

# bashly::split FORMS WORD...
# Leaves the words in input as bashly reads them, up to a "--". FORMS may hold "values" and "clusters".
bashly::split() {
  local _forms=$1 _word _index
  local _attached='^(--[A-Za-z0-9_-]+|-[A-Za-z0-9])=(.+)$' _cluster='^-[A-Za-z]{2,}$'
  shift
  input=()
  for _word; do
    if [[ $_word == -- ]]; then _forms=''; fi
    if [[ $_forms == *values* && $_word == -*=* && $_word =~ $_attached ]]; then
      input+=("${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}")
    elif [[ $_forms == *clusters* && $_word == -* && $_word =~ $_cluster ]]; then
      for ((_index = 1; _index < ${#_word}; _index++)); do input+=("-${_word:_index:1}"); done
    else
      input+=("$_word")
    fi
  done
}

# bashly::take
# Copies every value into args, whenever its option or positional was added to the spec. A flag's is 1, or its count.
# Several values are quoted, for eval "list=(${args[KEY]})".
bashly::take() {
  local _key _values _quoted
  for _key in "${!args_options[@]}"; do
    args::values "$_key" _values
    if ((${#_values[@]} > 1)); then
      printf -v _quoted ' %q' "${_values[@]}"
      args[$_key]=${_quoted# }
    else
      args[$_key]=${_values[0]}
    fi
  done
}

# bashly::quote KEY...
# These may repeat, so a single value, which bashly::take left as it is, is quoted too.
bashly::quote() {
  local _key _quoted
  for _key; do
    [[ ${args[$_key]+set} && ${args[$_key]} == "${args_options[$_key]}" ]] || continue
    printf -v _quoted %q "${args[$_key]}"
    args[$_key]=$_quoted
  done
}

# bashly::rename NAME KEY
# Moves a value to the key that it had in bashly.
bashly::rename() {
  local _name=$1 _key=$2
  if [[ ${args[$_name]+set} ]]; then args[$_key]=${args[$_name]}; fi
  unset -v "args[$_name]"
}

# bashly::deal NAME...
# Deals the words to these positionals and to other_args. In bashly a positional gets no word that follows "--", and
# none that starts with a dash, as -9 does.
bashly::deal() {
  local _word _before=${#args_cleaned[@]} _is_after=''
  for _word in ${input[@]+"${input[@]}"}; do
    if [[ $_is_after ]]; then _before=$((_before - 1)); fi
    if [[ $_word == -- ]]; then _is_after=1; fi
  done
  for _word in ${args_cleaned[@]+"${args_cleaned[@]}"}; do
    if ((_before-- > 0 && $# > 0)) && [[ $_word != -?* ]]; then
      args[$1]=$_word
      shift
    else
      other_args+=("$_word")
    fi
  done
}

# bashly::find LABEL PROGRAM...
# Leaves the path of the first program that is installed in deps.
bashly::find() {
  local _label=$1 _paths
  shift
  _paths=$(command -v "$@") || :
  deps[$_label]=${_paths%%$'\n'*}
}

# bashly::check FUNCTION [ARGUMENT...]
# A validator or filter of bashly refuses by printing, whatever its status. This prints the reason and fails.
bashly::check() {
  local _reason="$1 is not defined"
  if declare -F -- "$1" >/dev/null; then _reason=$("$@") || :; fi
  [[ $_reason ]] || return 0
  printf '%s\n' "$_reason"
  return 1
}

# bashly::check_status FUNCTION [ARGUMENT...]
# For one that exits, asks or writes to stderr. Under bashly's "set -e", its failure ended the tool too.
bashly::check_status() {
  local _reason
  _reason=$("$@") && [[ -z $_reason ]] && return 0
  [[ -z $_reason ]] || printf '%s\n' "$_reason"
  return 1
}

# bashly::need_command PATH
# Points to the help of the level that lacks a command, not to that of its default command.
bashly::need_command() {
  printf "%s: a command is required.\nTry '%s --help' for more information.\n" "$args_program_name" "$args_program_name${1:+ $1}" >&2
  exit 1
}

# bashly::need_words PATH NAME...
# bashly runs the default command of PATH only when it gets a word: a positional, or one of these names of its own.
bashly::need_words() {
  local _path=$1 _word _name
  shift
  ((${#args_cleaned[@]} == 0)) || return 0
  for _word in ${input[@]+"${input[@]}"}; do
    for _name; do
      if [[ $_word == "$_name" ]]; then return 0; fi
    done
  done
  bashly::need_command "$_path"
}

# bashly::need_known_command PATH...
# In bashly, --help does not excuse a word that names no command. The paths are those that have subcommands.
bashly::need_known_command() {
  local _path
  [[ ${args_options[--help]-} && ${#args_cleaned[@]} -gt 0 ]] || return 0
  for _path; do
    if [[ $_path == "$args_command" ]]; then args::fail "unknown command '${args_cleaned[0]}'"; fi
  done
}

# bashly::enter FLAGS PARAMS NAMES [OTHERS]
# Moves bashly_start, an index in input, past these options and past one of a command's NAMES. Fails at any other word.
# A default command needs no name, and only one of the OTHERS rules it out.
bashly::enter() {
  local _flags=" $1 " _params=" $2 " _names=" $3 " _others=" ${4-} " _word
  while _word=${input[bashly_start]-} && [[ $_word == -* && $_flags$_params == *" $_word "* ]]; do
    if [[ $_params == *" $_word "* ]]; then bashly_start=$((bashly_start + 1)); fi
    bashly_start=$((bashly_start + 1))
  done
  if [[ $_names == *" $_word "* ]]; then
    bashly_start=$((bashly_start + 1))
  else
    [[ $# == 4 && $_others != *" $_word "* ]]
  fi
}

# bashly::mask NAMES PARAMS FIRST
# bashly left these NAMES to a catch_all, so each from bashly_start on is disguised as an unknown option.
# PARAMS are the command's own, and FIRST lists the names that do act as its first word.
bashly::mask() {
  local _names=" $1 " _params=" $2 " _first=" $3 " _at _word
  for ((_at = bashly_start; _at < ${#input[@]}; _at++)); do
    _word=${input[_at]}
    [[ $_word == -?* ]] || continue
    if [[ $_word == -- ]] || [[ $_at == "$bashly_start" && $_first == *" $_word "* ]]; then break; fi
    if [[ $_params == *" $_word "* ]]; then
      _at=$((_at + 1))
    elif [[ $_names == *" ${_word%%=*} "* || $_names == *" ${_word:0:2} "* ]]; then
      input[_at]=--bashly-masked=$_word
    fi
  done
}

# bashly::unmask
bashly::unmask() {
  local _at
  for _at in "${!input[@]}"; do input[_at]=${input[_at]#--bashly-masked=}; done
  for _at in "${!other_args[@]}"; do other_args[_at]=${other_args[_at]#--bashly-masked=}; done
}

# bashly::read_argfile FILE VARIABLE FLAGS PARAMS
# Puts the options in a file into input at bashly_start, so that those on the command line win. The variable
# names another file, or none. FLAGS and PARAMS list the known options.
bashly::read_argfile() {
  local _file=${!2:-$1} _flags=" $3 " _params=" $4 " _name _value _words=()
  [[ -f $_file ]] || return 0
  while IFS=$' \t\r' read -r _name _value || [[ $_name ]]; do
    if [[ $_value == \"*\" || $_value == \'*\' ]]; then _value=${_value:1:${#_value}-2}; fi
    if [[ $_name && $_flags == *" $_name "* ]]; then _words+=("$_name"); fi
    if [[ $_value && $_params == *" $_name "* ]]; then _words+=("$_name" "$_value"); fi
  done <"$_file"
  ((${#_words[@]})) || return 0
  input=(${input[@]+"${input[@]:0:bashly_start}"} "${_words[@]}" ${input[@]+"${input[@]:bashly_start}"})
}

# bashly::sorted_to ARRAY WORD...
bashly::sorted_to() {
  mapfile -t "$1" < <(printf '%s\n' "${@:2}" | sort)
}

# inspect_args
# Prints what the handler was given.
inspect_args() {
  local _key _keys
  if ((${#args[@]})); then
    printf 'args:\n'
    bashly::sorted_to _keys "${!args[@]}"
    for _key in "${_keys[@]}"; do printf -- '- ${args[%s]} = %s\n' "$_key" "${args[$_key]}"; done
  else
    printf 'args: none\n'
  fi
  if ((${#other_args[@]})); then
    printf '\nother_args:\n- ${other_args[*]} = %s\n' "${other_args[*]}"
    for _key in "${!other_args[@]}"; do printf -- '- ${other_args[%s]} = %s\n' "$_key" "${other_args[_key]}"; done
  fi
  if ((${#deps[@]})); then
    printf '\ndeps:\n'
    bashly::sorted_to _keys "${!deps[@]}"
    for _key in "${_keys[@]}"; do printf -- '- ${deps[%s]} = %s\n' "$_key" "${deps[$_key]}"; done
  fi
  if ((${#env_var_names[@]})); then
    printf '\nenvironment variables:\n'
    bashly::sorted_to _keys "${env_var_names[@]}"
    for _key in "${_keys[@]}"; do printf -- '- $%s = %s\n' "$_key" "${!_key-}"; done
  fi
}

# Words that name nothing exactly. They are abbreviations, negative numbers, words meant for a
# default command, "help", or mistakes. These functions share the state of args::_read.

# args::_match WORD
# Resolves _name, an option in WORD that is not defined, to one that is. Fails when WORD is a negative number.
# A default command's options count too, and it is entered only if the option is one of them.
args::_match() {
  local _word=$1 _start=$args_scope _matches=()
  while args::_enter_default; do
    [[ -z ${args_aliases[$_name]-} ]] || return 0
  done
  if args::_is_negative_number "$_word"; then
    [[ $args_scope == "$_start" ]] || args::_leave_to "$_start"
    return 1
  fi

  [[ $_word != --* || ${args_program_abbreviations-} == no ]] || args::_find_abbreviated "$_name"
  ((${#_matches[@]} < 2)) || args::_report ambiguous_option "$_name" "${_matches[@]}"
  if ((${#_matches[@]})); then
    _name=${_matches[0]}
    [[ $args_scope == "$_start" ]] || args::_leave_to "$_start"
    until [[ -n ${args_aliases[$_name]-} ]]; do args::_enter_default; done
    return 0
  fi

  # After a misspelled command its options are unknown too, and the command is the mistake to show.
  if ((${#args_cleaned[@]})) && [[ ${args_attributes["$args_scope commands"]-} == command ]] && args::_needs_command "$args_scope"; then
    args::_report unknown_command "${args_cleaned[0]}"
  fi
  args::_report unknown_option "$_name" "$_word"
}

# args::_find_abbreviated PREFIX
# Fills _matches with the names that start with PREFIX, one for each meaning.
args::_find_abbreviated() {
  local _prefix=$1 _key _names _candidate _negation IFS=' '
  for _key in ${args_keys[@]+"${args_keys[@]}"}; do
    [[ $_key == -* && -z ${args_attributes["$_key hidden"]-} ]] || continue
    _negation=${args_attributes["$_key negations"]-}
    for _names in "${args_names[$_key]} " "${_negation:+$_negation }"; do
      while [[ -n $_names ]]; do
        _candidate=${_names%% *} _names=${_names#* }
        [[ ${_candidate#"$_prefix"} != "$_candidate" ]] || continue
        _matches+=("$_candidate")
        break
      done
    done
  done
}

# args::_is_negative_number WORD
# True for -5, -.5 and -1.5e-3, unless a digit is an option.
args::_is_negative_number() {
  local _digits=${1#-} _digit
  _digits=${_digits/./}
  [[ $_digits != *[eE][-+][0123456789]* ]] || _digits=${_digits/[eE][-+]/e}
  [[ $_digits == [0123456789]* && $_digits == *[0123456789] && ${_digits/[eE]/} != *[!0123456789]* ]] || return 1
  for _digit in 0 1 2 3 4 5 6 7 8 9; do
    [[ -z ${args_aliases["-$_digit"]-} ]] || return 1
  done
}

# args::_read_stray WORD
# Reads a word that stands where a command could, and names none. Fails when it is a positional.
args::_read_stray() {
  local _word=$1 _help=${args_aliases["--help"]-}
  [[ -z $_helping ]] || args::_report unknown_command "$_word"
  if [ "$_word" = help ] && [[ -n $_help && -z $_literal && ${args_attributes["$args_scope commands"]} == command ]]; then
    _helping=1
    args_options[$_help]=''
    return 0
  fi
  args_stray_scope=$args_scope args_stray=$_word
  args::_enter_default && args::_read_command "$_word"
}

# args::_enter_default
# Enters the default command of the current scope. Fails when there is none.
args::_enter_default() {
  local _key=${args_attributes["$args_scope default_command"]-}
  if [[ -z $args_scope && -n ${args_program_default_command-} && -n ${args_attributes[" commands"]-} ]]; then
    _key=${args_aliases[$args_program_default_command]-}
    [[ $_key == [!-]* ]] || args::_report bad_default_command "$args_program_default_command"
  fi
  [[ -n $_key ]] && args::_enter "$_key"
}

# args::_settle_command
# Argv has ended in a scope that has commands: takes the default and runs its hooks, or reports that one is needed.
args::_settle_command() {
  local _hook _hooks=${#args_options_hooks[@]}
  # A hook may have defined the command since argv was read.
  if [[ ${args_cleaned[0]-} == [!-]* && -n ${args_aliases[${args_scope:+$args_scope }${args_cleaned[0]}]-} ]]; then
    args::_read_command "${args_cleaned[0]}"
    set -- "${args_cleaned[@]}"
    shift
    args_cleaned=("$@")
  fi
  while args::_enter_default; do :; done
  args_command=$args_scope
  ((${#args_options_hooks[@]} == _hooks)) || for _hook in "${args_options_hooks[@]:_hooks}"; do "$_hook"; done
  [[ -n ${args_attributes["$args_scope commands"]-} ]] && args::_needs_command "$args_scope" || return 0
  ((${#args_cleaned[@]} == 0)) || args::_report unknown_command "${args_cleaned[0]}"
  args::_report no_command
}

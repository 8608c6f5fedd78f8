# How the author's code reads the values of a built tool, as args/values.sh has it for the interpreter. _args_names is the
# table that ts/compile/names.ts writes.

_module::load built/values
_module::load built/reports

# args::has NAME
args::has() {
  args::_id_of "${1-}" || return "$?"
  local _value=_args_value_$args_result
  [[ -n ${!_value+set} ]]
}

# args::get NAME [FALLBACK]
args::get() { args::_last_of "$@" && printf '%s\n' "$args_result"; }

# args::get_to VARIABLE NAME [FALLBACK]
args::get_to() { args::_check_variable "${1-}" && args::_last_of "${2-}" "${3-}" && printf -v "$1" %s "$args_result"; }

# args::values NAME ARRAY
args::values() {
  args::_check_variable "${2-}" && args::_id_of "${1-}" || return "$?"
  if args::_load "$args_result"; then eval "$2"'=("${args_values[@]}")'; else eval "$2=()"; fi
}

# args::pair NAME KEY [FALLBACK]
args::pair() { args::values "${1-}" args_words && args::_print_pair "${2-}" "${3-}"; }

# args::origin NAME, args::origin_to VARIABLE NAME
args::origin() { args::_origin "${1-}" && printf '%s\n' "$args_result"; }
args::origin_to() { args::_check_variable "${1-}" && args::_origin "${2-}" && printf -v "$1" %s "$args_result"; }

# args::_origin NAME
args::_origin() {
  args::_id_of "$1" || return "$?"
  args::_source_of "$args_result" || :
  args_result=${args_source#dot}
}

# args::_last_of NAME [FALLBACK]
args::_last_of() {
  args::_id_of "${1-}" || return "$?"
  if args::_load "$args_result"; then args_result=${args_values[${#args_values[@]} - 1]}; else args_result=${2-}; fi
}

# args::_id_of NAME
args::_id_of() {
  local _row
  [[ -n ${_args_names-} ]] || args::_start_reading "$1" || return "$?" # only with misuse
  args::_split "${_args_names-}" ,
  # Removing a match ignores nocasematch, which finding one would not.
  [[ $1 == *[\ ,=+]* && $1 != -+ ]] || for _row in "${args_words[@]-}"; do
    [[ $_row == *" $1 "* && ${_row#* "$1" } != "$_row" ]] || continue
    _row=${_row% hidden} args_result=${_row##* ?}
    return 0
  done
  args::_report_unknown_name "$1"
}

# args::_report_unknown_name NAME
args::_report_unknown_name() {
  local _row
  args::_visible_options
  for _row in "${args_words[@]}"; do
    _row=${_row#"${_row%%[![:space:]|]*}"}
    [[ $_row != [!-]* ]] || args_result+=${_row%% *}$'\n'
  done
  args::_fault_undefined_name "$1" "$args_result" "$args_command"
  args::_end_misuse
}

# args::_start_reading NAME
# For a call that comes before the parse, which edition 2 refuses.
args::_start_reading() {
  [[ ${args_program_edition-} == 2 ]] || { _args_list_names "$args_command" && return 0; }
  args::_quote "$1"
  args::_fault "$args_result is read before args::parse"
  args::_end_misuse
}

# args::_check_variable NAME
args::_check_variable() {
  local IFS=' '
  [[ $1 == [!0123456789]* && $1 != *[![:alnum:]_]* ]] || args::_report_bad_variable "$1"
}

# args::_report_bad_variable NAME
args::_report_bad_variable() { args::_fault_bad_variable "$1" && args::_end_misuse; }

# args::_end_misuse
# After a call that reads a value wrongly, edition 1 only fails, with status 2.
args::_end_misuse() {
  [[ ${args_program_edition-} != 2 ]] || args::_end_script "${_args_process-$$}"
  return 2
}

# args::_note_process
# After cli::call it is the subshell that a misuse ends. Bash 3.2 has no BASHPID.
args::_note_process() { _args_process=${BASHPID-$(exec /bin/sh -c 'echo "$PPID"')}; }

# args::_fill_map
args::_fill_map() {
  local _row _value
  args_options=()
  args::_split "$_args_names" ,
  for _row in "${args_words[@]}"; do
    _row=${_row% hidden} _value=_args_value_${_row##* ?}
    [[ $_row == *' '[+=]* && -n ${!_value+set} ]] || continue
    args::_load "${_row##* ?}"
    _row=${_row#"${_row%%[![:space:]|]*}"}
    args_options[${_row%% *}]=${args_values[${#args_values[@]} - 1]}
  done
}

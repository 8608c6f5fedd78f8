# Leads from a line of a built file back to the author's file, for the messages that name one.
#
# _cli_lines has an element for each line of the built file below which the code is another file's: FILE:LINE of the next
# line, or nothing for code that is not the author's. Bash numbers them as it reads them, so the built file can be edited.
# _cli_streams has, by descriptor, the names of the files that are sourced from a string.

_module::load runtime/errors

# cli::_place SOURCE LINE FUNCTION
# See runtime/trace.sh.
cli::_place() {
  local _mark _last=0
  _trace_place=$1:$2
  [[ $1 != /dev/fd/2[0-9][0-9] ]] || _trace_place=${_cli_streams[${1##*/}]-$1}:$2
  [[ $1 == "${BASH_SOURCE[0]-}" || -z $1 ]] || return 0
  for _mark in "${!_cli_lines[@]}"; do ((_mark >= $2)) || _last=$_mark; done
  _mark=${_cli_lines[_last]-}
  [[ -n $_mark ]] && _trace_place=${_mark%:*}:$((${_mark##*:} + $2 - _last - 1))
}

# args::_fault TEXT
# Takes the place of the function in runtime/faults.sh, which would name a line of the built file.
args::_fault() {
  local _frame=0 _trace_place
  while [[ ${FUNCNAME[_frame + 1]-} == args::* && ${FUNCNAME[_frame + 1]} != args::option::* ]]; do
    _frame=$((_frame + 1))
  done
  cli::_place "${BASH_SOURCE[_frame + 1]-}" "${BASH_LINENO[_frame]}" "${FUNCNAME[_frame + 1]-}" || :
  args::_say definition "$_trace_place: $1" "$_trace_place" "$1" >&2
}

# Runs a function for many items at once. Locals start with _task_, because the function sees them.
#
# Each worker takes the next free item by creating its file, runs it, and prints "INDEX STATUS". One reader of those
# lines passes the items' output on, in order.

source "$_module_dir/progress.sh"
_module::load runtime/child-run
_module::load task/temporary

# Locals that the functions below share with their callers.
_module::state _task_jobs _task_items _task_folder _task_errexit _task_function _task_goes_on _task_is_stopped
_module::state _task_statuses _task_failures

# task::each [jobs=N] [keep_going] FUNCTION -- ITEM...
task::each() {
  local _task_jobs=4 _task_goes_on='' _task_is_stopped='' _task_function _task_items
  while (($#)) && [[ ${2-} != -- ]]; do
    case $1 in
      jobs=*) string::_size task::each jobs "${1#*=}" 1 1000 && _task_jobs=$string_result ;;
      keep_going) _task_goes_on=1 ;;
      *) string::_fail task::each 'expected jobs=N, keep_going, or a function, -- and the items' "$1" ;;
    esac || return 2
    shift
  done
  (($# > 1)) && type -t -- "$1" >/dev/null || string::_fail task::each 'expected a function, -- and the items' "${1-}" || return 2
  _task_function=$1
  shift 2
  (($#)) || return 0
  _task_items=("$@")
  # Before Bash 5, each call of a function copies its caller's arguments.
  set --
  _child::run '' task::_run_pool
  _child::resume "$_child_result"
}

# task::_run_pool
# Runs in a subshell, whose end removes the folder.
task::_run_pool() {
  local _task_folder _task_errexit=+e
  [[ ! -o errexit ]] || _task_errexit=-e
  set +e
  task::_stop_at_signals
  task::temp_dir_to _task_folder || return 1
  task::_run_workers | task::_collect
}

# task::_stop_at_signals
# Makes this process wait for what it runs, so that an item's cleanups and its output come before the pool's end.
task::_stop_at_signals() { trap '_task_is_stopped=1' "${_child_caught[@]}"; }

# task::_run_workers
# They are the stages of one pipeline, because background jobs would ignore Ctrl-C.
task::_run_workers() {
  local _task_stages='' _task_count
  task::_stop_at_signals
  for ((_task_count = 0; _task_count < _task_jobs && _task_count < ${#_task_items[@]}; _task_count++)); do
    _task_stages+='task::_work </dev/null >&216 216>&- | '
  done
  eval "$_task_stages :" 216>&1
}

# task::_work
task::_work() {
  local _task_index=0 _task_item _task_file _task_clobber=+C
  task::_stop_at_signals
  [[ ! -o noclobber ]] || _task_clobber=-C
  for _task_item in "${_task_items[@]}"; do
    _task_file=$_task_folder/$((_task_index++))
    [[ ! -e $_task_file ]] || continue
    [[ -z $_task_is_stopped && ! -e $_task_folder/stop ]] || break
    set -C
    if ! { : >"$_task_file"; } 2>/dev/null; then
      [[ ! -e $_task_file ]] || continue
      string::_fail task::each "cannot write to $_task_folder" || break
    fi
    set "$_task_clobber"
    (_child::finish "$_task_errexit" "$_task_function" "$_task_item") >>"$_task_file" 2>>"$_task_file.err"
    set -- "$?"
    [[ $1 == 0 || -n $_task_goes_on ]] || : >|"$_task_folder/stop"
    printf '%s %s\n' "$((_task_index - 1))" "$1"
  done
}

# task::_collect
# Reads until the workers have ended, whatever signal comes. Fails unless every item has run and succeeded.
task::_collect() {
  local _index _status _task_statuses=() _next=0 _count=${#_task_items[@]} _task_failures=() _has_bar='' IFS=' '
  trap '' HUP INT TERM VTALRM
  [[ ! -t 2 ]] || { _has_bar=1 && progress::start "$_count" "$_task_function"; }
  while read -r _index _status; do
    _task_statuses[_index]=$_status
    while [[ -n ${_task_statuses[_next]-} ]]; do task::_pass_on "$((_next++))"; done
    [[ -z $_has_bar ]] || progress::step 1
  done
  for ((_index = _next; _index < _count; _index++)); do [[ -z ${_task_statuses[_index]-} ]] || task::_pass_on "$_index"; done
  [[ -z $_has_bar ]] || progress::finish "$_task_function"
  for _index in ${_task_failures[@]+"${_task_failures[@]}"}; do
    printf 'task::each: %s failed with status %s for %q\n' "$_task_function" "${_task_statuses[_index]}" "${_task_items[_index]}" >&2
  done
  ((${#_task_statuses[@]} == _count)) || printf 'task::each: %s of %s items were not run\n' "$((_count - ${#_task_statuses[@]}))" "$_count" >&2
  ((${#_task_failures[@]} == 0 && ${#_task_statuses[@]} == _count))
}

# task::_pass_on INDEX
# Prints an item's output, and adds a failed one to the list of task::_collect.
task::_pass_on() {
  local _file=$_task_folder/$1
  [[ ${_task_statuses[$1]} == 0 ]] || _task_failures+=("$1")
  [[ -s $_file || -s $_file.err ]] || return 0
  progress::_erase_line
  [[ ! -s $_file ]] || command -p cat -- "$_file" || exit
  [[ ! -s $_file.err ]] || command -p cat -- "$_file.err" >&2
  progress::_restore_line
}

# A lock is a folder with a file for each shell that wants it or holds it: want.ID or held.ID.
#
# A shell first makes its own file and then looks for others, so of two that come at once, at least one sees the other. It
# takes the lock only if it sees none that is alive. Nothing has to be taken away from a dead holder, so nothing can be
# taken twice. An ID is PID.START.HOST, where START tells the process from a later one with its number.

_module::load runtime/child
_module::load task/exit

# What task::_survey found: a live holder's ID, and that of the first other shell that wants the lock.
_module::state _task_holder _task_contender

# task::lock PATH [wait=DURATION]
task::lock() {
  local _path=${1-} _patience=0 _id _began=$SECONDS _waited=0 _collisions=0 _pause
  [[ -n $_path && ($# == 1 || ($# == 2 && $2 == wait=*)) ]] || string::_fail task::lock 'expected PATH [wait=DURATION]' || return 2
  (($# == 1)) || { task::_milliseconds task::lock wait "${2#*=}" && _patience=$task_result; } || return 2
  [[ $_path == /* ]] || _path=$PWD/$_path
  _child::own_pid && _id=$_child_result
  task::_start_of "$_id" || :
  _id=$_id.$task_result.${HOSTNAME//[!a-zA-Z0-9-]/_}
  [[ ! -e $_path/held.$_id ]] || return 0
  [[ ! -e $_path || -d $_path ]] || string::_fail task::lock 'a lock is a folder, so its path must be free' "$1" || return
  task::on_exit task::_unlock "$_path" "$_id"
  while :; do
    task::_survey "$_path" "$_id"
    if [[ -z $_task_holder ]]; then
      task::_announce "$_path" "$_id" || string::_fail task::lock "cannot write to $1" || return
      task::_survey "$_path" "$_id"
      [[ -n $_task_holder$_task_contender ]] || { : >|"$_path/held.$_id" && return; }
      command -p rm -f -- "$_path/want.$_id"
    fi
    # Two that have seen each other both step back, for a time that differs.
    if [[ -n $_task_holder ]] || ((++_collisions > 100)); then
      ((_waited < _patience && (SECONDS - _began - 1) * 1000 < _patience)) || break
    fi
    _pause=$((10 + (RANDOM + ${_id%%.*}) % 90)) _waited=$((_waited + _pause))
    command -p sleep "0.0$_pause"
  done
  _id=${_task_holder:-$_task_contender}
  string::_fail task::lock "$1 is held by process ${_id%%.*} on ${_id##*.}"
}

# task::_announce PATH ID
# A holder that leaves may remove the folder at any moment.
task::_announce() {
  local _tries
  for ((_tries = 0; _tries < 20; _tries++)); do
    { command -p mkdir -p -- "$1" && : >|"$1/want.$2"; } 2>/dev/null && return
  done
  return 1
}

# task::_survey PATH ID
# Sets _task_holder and _task_contender, and removes the files of the dead. Whether another host's are alive cannot be known.
task::_survey() {
  local _file _other _files _own=$2
  _task_holder='' _task_contender=''
  _files=$(set +f && shopt -u failglob nullglob && cd -- "$1" 2>/dev/null && printf '%s\n' held.*.*.* want.*.*.*) || return 0
  while [[ -n $_files ]]; do
    _file=${_files%%$'\n'*} _files=${_files:${#_file}+1} _other=${_file#*.}
    [[ $_other != "$_own" && $_other == [123456789]* ]] || continue
    if [[ ${_other##*.} == "${_own##*.}" ]] && ! { task::_start_of "${_other%%.*}" && [[ $_other == "${_other%%.*}.$task_result."* ]]; }; then
      command -p rm -f -- "$1/$_file" 2>/dev/null || :
    elif [[ $_file == held.* ]]; then
      _task_holder=$_other
    else
      _task_contender=$_other
    fi
  done
}

# task::_start_of PID
# Gives a word for the time that the process started. Fails when it has ended.
task::_start_of() {
  local _stat='' IFS=' '
  if [[ -r /proc/self/stat ]]; then
    { read -r _stat <"/proc/$1/stat"; } 2>/dev/null || :
    # shellcheck disable=SC2086 # Numbers, and a letter for the state.
    set -- ${_stat##*) }
    task_result=${20-}
  else
    _stat=$(LC_ALL=C TZ=UTC command -p ps -o state= -o lstart= -p "$1") || :
    set -- "${_stat%% *}"
    task_result=${_stat#* } task_result=${task_result//[!a-zA-Z0-9]/}
  fi
  [[ ${1:-Z} != Z* ]]
}

# task::_unlock PATH ID
task::_unlock() {
  command -p rm -f -- "$1/held.$2" "$1/want.$2"
  command -p rmdir -- "$1" 2>/dev/null
}

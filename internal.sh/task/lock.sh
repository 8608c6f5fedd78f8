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
  task::_start_of "$_id"
  _id=$_id.$task_result.${HOSTNAME//[!a-zA-Z0-9-]/_}
  [[ ! -e $_path/held.$_id ]] || return 0
  [[ ! -e $_path || -d $_path ]] || string::_fail task::lock 'a lock is a folder, so its path must be free' "$1" || return 1
  task::on_exit task::_unlock "$_path" "$_id"
  while :; do
    task::_survey "$_path" "$_id" || return 1
    if [[ -z $_task_holder ]]; then
      task::_announce "$_path" "want.$_id" && task::_survey "$_path" "$_id" || return 1
      if [[ -z $_task_holder$_task_contender ]]; then
        task::_announce "$_path" "held.$_id"
        return "$?"
      fi
      _child::utility rm -f -- "$_path/want.$_id"
    fi
    # Two that have seen each other both step back, for a time that differs.
    if [[ -n $_task_holder ]] || ((++_collisions > 100)); then
      ((_waited < _patience && (SECONDS - _began - 1) * 1000 < _patience)) || break
    fi
    _pause=$((10 + (RANDOM + ${_id%%.*}) % 90)) _waited=$((_waited + _pause))
    _child::utility sleep "0.0$_pause" || return "$?"
  done
  _id=${_task_holder:-$_task_contender}
  string::_fail task::lock "$1 is held by process ${_id%%.*} on ${_id##*.}"
}

# task::_announce PATH FILE
# A holder that leaves may remove the folder at any moment.
task::_announce() {
  local _tries
  for ((_tries = 0; _tries < 20; _tries++)); do
    { _child::utility mkdir -p -- "$1" && : >|"$1/$2"; } 2>/dev/null && return 0
  done
  string::_fail task::lock "cannot write to $1"
}

# task::_survey PATH ID
# Sets _task_holder and _task_contender, and removes the files of the dead. Whether another host's are alive cannot be known.
task::_survey() {
  local _file _other _files _own=$2
  _task_holder='' _task_contender=''
  _files=$(task::_list_claims "$1") || string::_fail task::lock "cannot read $1" || return 1
  while [[ -n $_files ]]; do
    _file=${_files%%$'\n'*} _files=${_files:${#_file}+1} _other=${_file#*.}
    [[ $_other != "$_own" && $_other == [123456789]* ]] || continue
    if [[ ${_other##*.} == "${_own##*.}" ]] && task::_is_dead "$_other"; then
      _child::utility rm -f -- "$1/$_file" 2>/dev/null || :
    elif [[ $_file == held.* ]]; then
      _task_holder=$_other
    else
      _task_contender=$_other
    fi
  done
}

# task::_list_claims PATH
# For a subshell. The folder may be gone.
task::_list_claims() {
  local IFS=' '
  set +f
  unset -v GLOBIGNORE
  shopt -u failglob nullglob
  set -- "$1"/held.*.*.* "$1"/want.*.*.*
  printf '%s\n' "${@##*/}"
}

# task::_is_dead ID
task::_is_dead() {
  local _pid=${1%%.*}
  task::_start_of "$_pid"
  case $task_result in
    zombie) return 0 ;;
    # /proc and ps may hide the processes of other users, which kill does not.
    '') [[ $(LC_ALL=C && kill -0 "$_pid" 2>&1) == *'No such process'* ]] ;;
    *) [[ $1 != "$_pid.$task_result."* ]] ;;
  esac
}

# task::_start_of PID
# Gives a word for the time that the process started, or "zombie", or nothing when it is not to be seen.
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
  [[ ${1-} != Z* ]] || task_result=zombie
}

# task::_unlock PATH ID
task::_unlock() {
  _child::utility rm -f -- "$1/held.$2" "$1/want.$2"
  _child::utility rmdir -- "$1" 2>/dev/null || :
}

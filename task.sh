# task.sh: cleanups, temporary files, safe writes, locks, retries, timeouts and a pool of jobs.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin task || return "$_module_status"

_module::load string/core

# The value of the last private function.
_module::state task_result

_module::part task/exit task::on_exit
_module::part task/temporary task::temp_dir_to task::temp_file_to
_module::part task/write task::write
_module::part task/lock task::lock
_module::part task/repeat task::retry task::timeout
_module::part task/pool task::each
_module::part task/duration task::_milliseconds task::_sleep

_module::end task

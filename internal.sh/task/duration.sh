# Durations, which may have a fraction.

_module::load runtime/child-run

# task::_milliseconds WHO WHAT TEXT
# Gives TEXT, such as 0.5, 90s or 1h30m, in milliseconds, rounded up.
task::_milliseconds() {
  local _rest=$3 _unit _number _fraction
  task_result=0
  [[ $_rest != *[0123456789] || $_rest == *[dhms]* ]] || _rest+=s
  for _unit in d86400 h3600 m60 s1; do
    _number=${_rest%%"${_unit:0:1}"*}
    [[ $_number != "$_rest" && $_number == *[0123456789] && ${_number/./} != *[!0123456789]* && ${#_number} -lt 16 ]] || continue
    _rest=${_rest:${#_number}+1} _fraction=''
    [[ $_number != *.* ]] || _fraction=${_number#*.} _number=${_number%.*}
    _fraction+=000000
    ((${#_number} < 10)) || _rest=too-long
    task_result=$((task_result + (10#0${_number:0:9} * 1000 * ${_unit:1}) + (10#${_fraction:0:6} * ${_unit:1} + 999) / 1000))
  done
  [[ -n $3 && -z $_rest ]] || string::_fail "$1" "$2 must be a duration such as 0.5, 90s or 1h30m" "$3"
}

# task::_sleep MILLISECONDS
# Fails when a signal has come, which also ends the sleep.
task::_sleep() {
  local _seconds
  (($1)) || return 0
  printf -v _seconds %d.%03d "$(($1 / 1000))" "$(($1 % 1000))"
  _child::run '' command -p sleep "$_seconds"
  _child::resume "$_child_result"
}

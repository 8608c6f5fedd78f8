# Tells a pipe to another program, which may write to the terminal at any time, from the pipe of "$(...)".

# progress::_feeds_program
progress::_feeds_program() { [[ -p /dev/fd/1 ]] && ! progress::_is_captured; }

# progress::_is_captured
# Succeeds when the script itself is reading stdout. Bash does not say so, but it turns errexit off in "$(...)", and
# Linux shows that the script holds the other end of the pipe.
progress::_is_captured() {
  local _tries _stat
  [[ -p /dev/fd/1 ]] && ((BASH_SUBSHELL > 0)) || return 1
  [[ ! -o errexit ]] || shopt -q inherit_errexit 2>/dev/null || return 1
  if [[ ! -r /proc/$$/stat ]]; then
    [[ $- != *i* ]] && _module::is_strict
    return "$?"
  fi
  # While it starts a pipeline the script holds that end too, so it must also be asleep.
  for ((_tries = 0; _tries < 100; _tries++)); do
    IFS='' read -r _stat <"/proc/$$/stat" && progress::_script_holds_stdout || return 1
    [[ ${_stat##*) } != S* ]] || return 0
    command -p sleep 0.01
  done 2>/dev/null
  return 1
}

# progress::_script_holds_stdout
progress::_script_holds_stdout() {
  local _descriptor
  [[ ! /proc/$$/fd/1 -ef /dev/fd/1 ]] || return 1
  for _descriptor in 3 4 5 6 7 8 9; do
    if [[ /proc/$$/fd/$_descriptor -ef /dev/fd/1 ]]; then return 0; fi
  done
  return 1
}

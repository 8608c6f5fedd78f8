# Tells a pipe to another program, which may write to the terminal at any time, from the pipe of "$(...)".

# progress::_feeds_program
progress::_feeds_program() { [[ -p /dev/fd/1 ]] && ! progress::_is_captured; }

# progress::_is_captured
# Succeeds when the script itself is reading stdout. Bash does not say so, but it turns errexit off in "$(...)", and
# Linux shows that the script holds the other end of the pipe.
progress::_is_captured() {
  local _descriptor
  [[ -p /dev/fd/1 ]] && ((BASH_SUBSHELL > 0)) || return
  [[ ! -o errexit ]] || shopt -q inherit_errexit 2>/dev/null || return 1
  if [[ ! -d /proc/$$/fd ]]; then
    [[ $- != *i* && ${OPTIONS_BASH_NO_STRICT:-0} == 0 ]]
    return
  fi
  for _descriptor in 3 4 5 6 7 8 9; do
    if [[ /proc/$$/fd/$_descriptor -ef /dev/fd/1 && ! /proc/$$/fd/1 -ef /dev/fd/1 ]]; then return 0; fi
  done
  return 1
}

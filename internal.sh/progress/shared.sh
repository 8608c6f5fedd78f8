# What progress.sh, log.sh and prompt.sh know of each other. None loads another.

#   _progress_line        the bar as it stands on the terminal, or empty
#   _progress_obeys_log   1 once log.sh is loaded. Without it, log_level is the script's own variable
#   _progress_spins       in the command of a spinner that is on the terminal, the descriptor that leads there
_module::state _progress_line _progress_obeys_log _progress_spins

# progress::_erase_line, progress::_restore_line
# Make room for a line of output above the bar.
progress::_erase_line() { if [[ $_progress_line && -t 2 ]]; then printf '\r\e[K' >&2; fi; }
progress::_restore_line() { if [[ $_progress_line && -t 2 ]]; then printf '\r%s' "$_progress_line" >&2; fi; }

# progress::_is_quiet
progress::_is_quiet() { [[ $_progress_obeys_log && (${log_level-} == warn || ${log_level-} == error) ]]; }

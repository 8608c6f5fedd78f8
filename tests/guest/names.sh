#!/usr/bin/env bash
# names.sh variables|functions PATH...
# Prints each name of that kind in the Bash source under the PATHs, but not the variables that a user may set.
set -euo pipefail
export LC_ALL=C
kind=$1
shift

# The variables that the manual names as inputs, and those of the system and of Bash.
inputs='OPTIONS_BASH_[A-Z_]*|ANSI_(NO|SEMANTIC)_[A-Z_]*|TEST_[A-Z_]*|(NO|FORCE)_COLOR|CLICOLOR(_FORCE)?|CI|XDG_[A-Z_]*'
inputs+='|HOME|PATH|PWD|TMPDIR|TERM|COLUMNS|LINES|LANG|LC_[A-Z]*|COMP[A-Z_]*|BASH[A-Z_]*|SHELL(OPTS)?|POSIXLY_CORRECT'
inputs+='|FUNCNAME|LINENO|IFS|SECONDS|RANDOM|EPOCH[A-Z]*|PIPESTATUS|PPID|E?UID|OSTYPE|TMOUT|GIT_[A-Z_]*|CDPATH|PS[0-9]'

code() { grep -rhv '^ *#' "$@"; }

if [[ $kind == functions ]]; then
  code "$@" | grep -oE '\b[a-z_]+(::[a-z_]+)+' | sort -u
else
  # A word with an underscore that is not part of a function's name, or any name that is expanded or assigned.
  code "$@" | grep -oE '[A-Za-z0-9_:]*_[A-Za-z0-9_:]*|\$\{?[A-Za-z_][A-Za-z0-9_]*|\b[A-Za-z_][A-Za-z0-9_]*\+?=' |
    sed '/::/d; s/^[${]*//; s/[:+=].*//' | grep -E '^[A-Za-z_].' | grep -vxE "$inputs" | sort -u
fi

# Checks a value of type=number, in POSIX sh, as runtime/types.sh does the others. Numbers are compared as text, so that no
# input reaches arithmetic and no precision is lost.

# The number that was split last is SIGN * 0.DIGITS * 10^EXPONENT.
_module::state args_sign args_exponent args_digits

# args::_check_number VALUE [MIN] [MAX]
args::_check_number() {
  args_problem=number args_result=$1
  args::_split_decimal "$1" || return 1
  args_problem=range
  args::_is_at_most "${2:-$1}" "$1" && args::_is_at_most "$1" "${3:-$1}"
}

# args::_is_at_most A B
args::_is_at_most() {
  [ "$1" != "$2" ] || return 0
  args::_split_decimal "$1" && set -- "$2" "$args_sign" "$args_exponent" "$args_digits" && args::_split_decimal "$1" || return 1
  if [ "$2" != "$args_sign" ]; then
    [ "$2" -lt "$args_sign" ]
  elif [ "$3" != "$args_exponent" ]; then
    [ "$((($3 - args_exponent) * $2))" -lt 0 ]
  elif [ "$2" -gt 0 ]; then
    args::_is_fraction_at_most "$4" "$args_digits"
  else
    args::_is_fraction_at_most "$args_digits" "$4"
  fi
}

# args::_is_fraction_at_most DIGITS DIGITS
args::_is_fraction_at_most() {
  while [ -n "$1" ]; do
    set -- "$1" "${2:-0}"
    set -- "${1#?}" "${2#?}" "${1%"${1#?}"}" "${2%"${2#?}"}"
    [ "$3" = "$4" ] || return "$(($3 > $4))"
  done
}

# args::_split_decimal TEXT
# Fails for text that is no number, or that has more than 1,000 digits, or more than 9 in its exponent.
args::_split_decimal() {
  [ "${#1}" -lt 2000 ] || return 1
  case $1 in -*) args_sign=-1 ;; *) args_sign=1 ;; esac
  set -- "${1#[-+]}"
  case $1 in *[eE]*) set -- "${1%%[eE]*}" "${1#*[eE]}" ;; *) set -- "$1" 0 ;; esac
  args_digits=${2#[-+]}
  case $args_digits in '' | *[!0123456789]* | ??????????*) return 1 ;; esac
  args_digits=${args_digits#"${args_digits%%[!0]*}"}
  case $2 in -*) args_exponent=$((0 - ${args_digits:-0})) ;; *) args_exponent=${args_digits:-0} ;; esac
  case $1 in *.*) set -- "${1%%.*}" "${1#*.}" ;; *) set -- "$1" '' ;; esac
  args_digits=$1$2
  case $args_digits in '' | *[!0123456789]*) return 1 ;; esac
  [ "${#args_digits}" -le 1000 ] || return 1
  set -- "$1" "${args_digits%%[!0]*}"
  args_digits=${args_digits#"$2"} args_exponent=$((args_exponent + ${#1} - ${#2}))
  [ -n "$args_digits" ] || args_sign=0 args_exponent=0
}

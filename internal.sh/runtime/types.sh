# Checks one value against its type. A check leaves the value in args_result as it is to be stored, or fails with the
# broken rule in args_problem. An empty bound is no bound. An embedded block gets these functions too, so they are POSIX sh.

_module::state args_unread args_amount

# args::_check_int VALUE [MIN] [MAX]
args::_check_int() {
  args_problem=int args_result=${1#[-+]}
  case $args_result in '' | *[!0123456789]*) return 1 ;; esac
  args_result=${args_result##"${args_result%%[!0]*}"}
  case $1 in -*[!0]*) args_result=-$args_result ;; esac
  args_problem=overflow args_result=${args_result:-0}
  # Unlike arithmetic, "test" does not wrap around beyond 64 bits.
  [ "$args_result" -ge -9223372036854775808 ] 2>/dev/null && [ "$args_result" -le 9223372036854775807 ] || return 1
  args_problem=range
  [ "$args_result" -ge "${2:-$args_result}" ] && [ "$args_result" -le "${3:-$args_result}" ]
}

# args::_check_duration VALUE [MIN_SECONDS] [MAX_SECONDS]
args::_check_duration() {
  case $1 in *[!0123456789]*) args_unread=$1 ;; *) args_unread=${1}s ;; esac
  args_amount=0 args_problem=duration
  if args::_add_unit d 86400 && args::_add_unit h 3600 && args::_add_unit m 60 && args::_add_unit s 1; then
    args_problem=duration
    [ -z "$args_unread" ] && args::_check_int "$args_amount" "${2-}" "${3-}"
  else
    [ "$args_problem" = overflow ] || args_problem=duration
    return 1
  fi
}

# args::_add_unit LETTER SECONDS
# Moves the number before LETTER, if there is one, from args_unread to args_amount.
args::_add_unit() {
  case $args_unread in [0123456789]*"$1"*) ;; *) return 0 ;; esac
  args::_check_int "${args_unread%%"$1"*}" && args::_add_times "$args_result" "$2" && args_unread=${args_unread#*"$1"}
}

# args::_add_times COUNT UNIT
# Adds to args_amount, unless that would overflow.
args::_add_times() {
  args_problem=overflow
  [ "$1" -le "$(((9223372036854775807 - args_amount) / $2))" ] && args_amount=$((args_amount + $1 * $2))
}

# args::_check_size VALUE [MIN_BYTES] [MAX_BYTES]
args::_check_size() {
  args_unread=${1%%[!0123456789.]*} args_problem=size
  [ "${#1}" -le 100 ] || return 1
  case $args_unread in '' | .* | *. | *.*.*) return 1 ;; esac
  args::_size_unit "${1#"$args_unread"}" || return 1
  set -- "$args_result" "${2-}" "${3-}" "${args_unread%.*}"
  args_amount=0
  case $1:$args_unread in 1:*.*) return 1 ;; *.*) args::_take_fraction "${args_unread#*.}" "$1" ;; esac
  args::_check_int "$4" && args::_add_times "$args_result" "$1" && args::_check_int "$args_amount" "$2" "$3"
}

# args::_size_unit SUFFIX
# Leaves in args_result the bytes that it stands for: K and KiB are 1024, and KB is 1000.
args::_size_unit() {
  case $1 in '' | B | ? | ?iB) set -- "$1" 1024 ;; ?B) set -- "$1" 1000 ;; *) return 1 ;; esac
  case $1 in
    '' | B) args_result=1 ;;
    [Kk]*) args_result=$2 ;;
    [Mm]*) args_result=$(($2 * $2)) ;;
    [Gg]*) args_result=$(($2 * $2 * $2)) ;;
    [Tt]*) args_result=$(($2 * $2 * $2 * $2)) ;;
    P*) args_result=$(($2 * $2 * $2 * $2 * $2)) ;;
    E*) args_result=$(($2 * $2 * $2 * $2 * $2 * $2)) ;;
    *) return 1 ;;
  esac
}

# args::_take_fraction DIGITS UNIT
# Sets args_amount to 0.DIGITS of UNIT, rounded up. It goes from the last digit to the first, so that nothing overflows.
args::_take_fraction() {
  while [ -n "$1" ]; do
    set -- "${1%?}" "$2" "${1#"${1%?}"}" "$(($2 / 10))"
    args_amount=$(($3 * $4 + ($3 * ($2 % 10) + args_amount + 9) / 10))
  done
}

# args::_check_pair VALUE
args::_check_pair() {
  args_problem=pair args_result=$1
  case $1 in [!=]*=*) ;; *) return 1 ;; esac
}

# args::_check_file VALUE
args::_check_file() {
  args_problem=file args_result=$1
  [ -e "$1" ] || args::_expand_home "$1"
  [ -e "$args_result" ] && [ ! -d "$args_result" ]
}

# args::_check_dir VALUE
args::_check_dir() {
  args_problem=dir args_result=$1
  [ -e "$1" ] || args::_expand_home "$1"
  [ -d "$args_result" ]
}

# args::_check_path VALUE
args::_check_path() {
  args_problem=path args_result=$1
  [ -n "$1" ]
}

# args::_expand_home PATH
# Leaves PATH in args_result with a leading ~ expanded, which no shell does in --name=~/x, a file or a default.
args::_expand_home() {
  case $1/:${HOME:+set} in \~/*:set) args_result=$HOME${1#?} ;; *) args_result=$1 ;; esac
}

# args::_check_switch WORD [count]
# Reads what a variable, a file or a default says of a flag: 0, 1, or the count.
args::_check_switch() {
  args_problem=${2:-boolean} args_result=$1
  case ${2-}:$1 in
    *:*:* | *:??????????*) return 1 ;;
    *:1 | *:[Tt][Rr][Uu][Ee] | *:[Yy][Ee][Ss] | *:[Oo][Nn]) args_result=1 ;;
    *:0 | *:[Ff][Aa][Ll][Ss][Ee] | *:[Nn][Oo] | *:[Oo][Ff][Ff]) args_result=0 ;;
    :* | *: | *:0* | *:*[!0123456789]*) return 1 ;;
  esac
}

# args::_is_negative_number WORD
# True for -5, -.5 and -1.5e-3.
args::_is_negative_number() {
  case ${1#-} in *[!0123456789.eE+-]* | '' | [-+eE]* | . | .[eE]* | *.*.* | *[eE]*[.eE]* | *[!eE][-+]* | *[-+eE]) return 1 ;; esac
}

# What a stream takes: color, and how many columns.

_module::state string_screen # "LINES COLUMNS" of the terminal, once it has been asked

# string::_takes_color FD
# Succeeds when escape sequences may be written to FD. This is the library's one rule for color.
string::_takes_color() {
  local _fd=$1
  case ${FORCE_COLOR-} in
    '') ;;
    0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) return 1 ;;
    *)
      # A NO_COLOR that the script has set, for its own --no-color, beats a FORCE_COLOR that it was started with.
      [[ ${NO_COLOR-} && ${string_first_colors[0]-} ]] || return 0
      [[ ${string_first_colors[1]-} ]] && string::_is_exported NO_COLOR
      return "$?"
      ;;
  esac
  [[ -z ${NO_COLOR-} ]] || return 1
  _module::is_on "${CLICOLOR_FORCE-}" || { [[ -t $_fd && ${TERM-} != dumb ]] && _module::is_on "${CLICOLOR:-1}"; }
}

# string::_is_exported NAME
string::_is_exported() { compgen -e -X "!$1" >/dev/null; }

# string::_write FD TEXT
# Prints TEXT as it is, or without escape sequences when FD takes no color.
string::_write() {
  local _fd=$1
  string_result=$2
  [[ $2 != *[$'\e\x0e\x0f']* ]] || string::_takes_color "$_fd" || string::_strip "$2"
  printf %s "$string_result" >&"$_fd"
}

# string::_terminal_width FD
# Gives COLUMNS, else the width of the terminal on FD, else 80.
string::_terminal_width() {
  local _fd=$1
  string_result=${COLUMNS-}
  [[ $string_result == [123456789]* && $string_result != *[!0123456789]* && ${#string_result} -lt 6 ]] && return 0
  string_result=80
  [[ -t $_fd ]] || return 0
  # "command -p" finds stty whatever PATH is.
  [[ $string_screen ]] || { string_screen=$(command -p stty size || echo 0 0); } <&"$_fd" 2>/dev/null
  [[ ${string_screen#* } != [123456789]* ]] || string_result=${string_screen#* }
}

# Computes what ansi-utils.sh and ansi.sh offer: ansi::_NAME is ansi::NAME without the printing.

# ansi::_compute FUNCTION ARG...
# Gives the value of a public FUNCTION in ansi_result, and what follows it in print in ansi_ending. Errors name _who.
ansi::_compute() {
  # Old versions of Bash misread [0123456789] while IFS holds a colon.
  local _who=$1 _name=${1#ansi::} IFS=' '
  shift
  ansi_ending=''
  "ansi::_${_name%_to}" "$@"
}

# ansi::_text VALUE
# Gives a value that is no sequence, and so is printed as a line.
ansi::_text() { ansi_result=$1 ansi_ending=$'\n'; }

# ansi::_number WHAT MAX VALUE
# Gives VALUE without leading zeros, if it is a whole number up to MAX.
ansi::_number() {
  [[ $3 && $3 != *[!0123456789]* && ${#3} -lt 19 ]] && ((ansi_result = 10#$3, ansi_result <= $2)) && return
  string::_fail "$_who" "$1 must be a whole number from 0 to $2" "$3"
}

# ansi::_channels RED GREEN BLUE
# Fills the caller's _red, _green and _blue.
ansi::_channels() {
  ansi::_number red 255 "${1-}" && _red=$ansi_result &&
    ansi::_number green 255 "${2-}" && _green=$ansi_result &&
    ansi::_number blue 255 "${3-}" && _blue=$ansi_result
}

# ansi::color::rgb R G B, ansi::color::true R G B, ansi::color::grey LEVEL, ansi::color::make_bright COLOR
ansi::_color::rgb() {
  local _red _green _blue
  ansi::_channels "$@" && ansi::_text "$(((_red > 0) + 2 * (_green > 0) + 4 * (_blue > 0)))"
}
ansi::_color::true() {
  local _red _green _blue
  ansi::_channels "$@" && ansi::_text "$((16 + 36 * (_red * 6 >> 8) + 6 * (_green * 6 >> 8) + (_blue * 6 >> 8)))"
}
ansi::_color::grey() { ansi::_number 'the level' 255 "${1-}" && ansi::_text "$((232 + ansi_result * 24 / 256))"; }
ansi::_color::make_bright() { ansi::_number 'the color' 247 "${1-}" && ansi::_text "$((ansi_result + 8))"; }

# ansi::code::fg COLOR, ansi::code::bg COLOR, ansi::code::fg_bright COLOR, ansi::code::bg_bright COLOR
ansi::_code() { ansi::_number 'the color' 7 "${2-}" && ansi::_text "$(($1 + ansi_result))"; }
ansi::_code::fg() { ansi::_code 30 "$@"; }
ansi::_code::bg() { ansi::_code 40 "$@"; }
ansi::_code::fg_bright() { ansi::_code 90 "$@"; }
ansi::_code::bg_bright() { ansi::_code 100 "$@"; }

# ansi::_indexed BASE COLOR
# Gives the sequence for a checked COLOR. BASE is 30 for text and 40 for its background. ansi-tput.sh replaces this.
ansi::_indexed() {
  local _base=$1 _color=$2
  if ((_color < 16)); then
    ansi_result=$'\e['$((_base + _color + (_color > 7) * 52))m
  else
    ansi_result=$'\e['"$((_base + 8));5;${_color}m"
  fi
}

# ansi::fg COLOR, ansi::bg COLOR, ansi::decoration COLOR
ansi::_paint() {
  ansi_ending=''
  ansi::_number 'the color' 255 "${2-}" && ansi::_indexed "$1" "$ansi_result"
}
ansi::_fg() { ansi::_paint 30 "$@"; }
ansi::_bg() { ansi::_paint 40 "$@"; }
ansi::_decoration() { ansi::_number 'the color' 255 "${1-}" && ansi_result=$'\e[58;5;'${ansi_result}m; }

# ansi::fg::rgb R G B, ansi::fg::bright_rgb R G B, ansi::fg::true R G B, ansi::fg::grey LEVEL, and those of ansi::bg::
ansi::_fg::rgb() { ansi::_color::rgb "$@" && ansi::_fg "$ansi_result"; }
ansi::_bg::rgb() { ansi::_color::rgb "$@" && ansi::_bg "$ansi_result"; }
ansi::_fg::bright_rgb() { ansi::_color::rgb "$@" && ansi::_fg "$((ansi_result + 8))"; }
ansi::_bg::bright_rgb() { ansi::_color::rgb "$@" && ansi::_bg "$((ansi_result + 8))"; }
ansi::_fg::true() { ansi::_color::true "$@" && ansi::_fg "$ansi_result"; }
ansi::_bg::true() { ansi::_color::true "$@" && ansi::_bg "$ansi_result"; }
ansi::_fg::grey() { ansi::_color::grey "$@" && ansi::_fg "$ansi_result"; }
ansi::_bg::grey() { ansi::_color::grey "$@" && ansi::_bg "$ansi_result"; }

# ansi::fg_true R G B, ansi::bg_true R G B, ansi::decoration_true R G B
ansi::_direct() {
  local _code=$1 _red _green _blue
  ansi::_channels "${@:2}" && ansi_result=$'\e['"$_code;2;$_red;$_green;${_blue}m"
}
ansi::_fg_true() { ansi::_direct 38 "$@"; }
ansi::_bg_true() { ansi::_direct 48 "$@"; }
ansi::_decoration_true() { ansi::_direct 58 "$@"; }

# ansi::_find NAME
# Gives the sequence of NAME, text_NAME or fg_NAME, and fails silently when there is none.
ansi::_find() {
  local _key
  ansi_result=''
  [[ $1 ]] && string::_is_name "_$1" || return
  for _key in "$1" "text_$1" "fg_$1"; do
    if ((BASH_VERSINFO[0] < 4)); then
      ansi::_find_global "$_key" && return
      continue
    fi
    [[ -z ${ansi_style_sgr_commands[$_key]+set} ]] && continue
    ansi_result=${ansi_style_sgr_commands[$_key]}
    return 0
  done
  return 1
}

# ansi::_find_global NAME
# Gives the sequence that ansi_globals has for a NAME in lower case.
ansi::_find_global() {
  local _name=$1 _pair _letters
  [[ $_name != *[![:lower:][:digit:]_]* ]] || return
  for _letters in aA bB cC dD eE fF gG hH iI jJ kK lL mM nN oO pP qQ rR sS tT uU vV wW xX yY zZ; do
    _name=${_name//${_letters:0:1}/${_letters:1}}
  done
  for _pair in "${ansi_globals[@]}"; do
    [[ $_pair != "$_name="* ]] || { ansi_result=${_pair#*=} && return; }
  done
  return 1
}

# ansi::get NAME
ansi::_get() { ansi::_find "${1-}" || :; }

# ansi::_unspell TEXT
# Gives TEXT with the ESC byte in place of \e, \033 and \x1b before a bracket.
ansi::_unspell() {
  local _spelling
  ansi_result=$1
  for _spelling in e E 033 x1b x1B; do
    ansi_result=${ansi_result//\\"$_spelling"\[/$'\e['}
  done
}

# ansi::make STYLE...
ansi::_make() {
  local _style _sequences=''
  for _style; do
    case $_style in
      '') continue ;;
      $'\e'* | \\*\[*) ansi::_unspell "$_style" ;;
      *[!0123456789\;:]*)
        ansi::_find "$_style" || string::_fail "$_who" 'a style must be a known name, an SGR number or a sequence' "$_style" || return
        ;;
      *) ansi_result=$'\e['${_style}m ;;
    esac
    _sequences+=$ansi_result
  done
  ansi_result=$_sequences
}

# ansi::_parameters SEQUENCES
# Gives the parameters of one or more SGR sequences, joined. A sequence without any is a reset, and gives 0.
ansi::_parameters() {
  local _rest=$1 _one _all=''
  while :; do
    _one=${_rest%%m*}
    _one=${_one#$'\e['}
    if [[ $_one == *[!0123456789\;:]* || ${_rest:0:${#_one}+3} != $'\e['"$_one"m || $_rest != *m* ]]; then
      string::_fail "$_who" 'expected an SGR sequence' "$1"
      return
    fi
    _all+=${_all:+;}${_one:-0} _rest=${_rest#*m}
    [[ $_rest ]] || break
  done
  ansi_result=$_all
}

# ansi::extract_sgr_commands SEQUENCE
ansi::_extract_sgr_commands() {
  ansi::_unspell "${1-}"
  ansi::_parameters "$ansi_result" && ansi::_text "$ansi_result"
}

# ansi::sgr::make STYLE...
ansi::_sgr::make() {
  ansi::_make "$@" || return
  [[ -z $ansi_result ]] || { ansi::_parameters "$ansi_result" && ansi_result=$'\e['${ansi_result}m; }
}

# ansi::_list_globals
# Fills the caller's _long and _short with NAME=SEQUENCE for each global that the table stands for.
ansi::_list_globals() {
  # In a Turkish locale the capital of i is not I.
  _module::is_bytewise || local LC_ALL=C
  local _name _pair
  if ((BASH_VERSINFO[0] < 4)); then
    _long=("${ansi_globals[@]}")
    for _pair in "${_long[@]}"; do
      [[ $_pair == FG_DEFAULT=* || $_pair != FG_* && $_pair != TEXT_* ]] || _short+=("${_pair#*_}")
    done
    return
  fi
  for _name in "${!ansi_style_sgr_commands[@]}"; do
    _pair=${_name^^}=${ansi_style_sgr_commands[$_name]}
    _long+=("$_pair")
    [[ $_name == fg_default || $_name != fg_* && $_name != text_* ]] || _short+=("${_pair#*_}")
  done
}

# ansi::_assignments PREFIX NAME=VALUE...
# Gives one quoted assignment a line, each name after PREFIX.
ansi::_assignments() {
  local _prefix=$1 _pair _line _lines=''
  shift
  if ! string::_is_name "${_prefix}_"; then
    string::_fail "$_who" 'the prefix must be the start of a variable name' "$_prefix"
    return
  fi
  for _pair; do
    printf -v _line '%s=%q\n' "$_prefix${_pair%%=*}" "${_pair#*=}"
    _lines+=$_line
  done
  ansi_result=$_lines
}

# ansi::sgr::define_commands [PREFIX], ansi::alias_simple_command_names [PREFIX]
ansi::_sgr::define_commands() {
  local _long=() _short=()
  ansi::_list_globals
  ansi::_assignments "${1-}" "${_long[@]}"
}
ansi::_alias_simple_command_names() {
  local _long=() _short=()
  ansi::_list_globals
  ansi::_assignments "${1-}" ${_short[@]+"${_short[@]}"}
}

# ansi::_control FINAL NUMBER...
# Gives the control sequence that has these numbers and this final byte.
ansi::_control() {
  local _final=$1 IFS=';'
  shift
  ansi_result=$'\e['"$*$_final"
}

# ansi::_place ROW COLUMN
# Fills the caller's _row and _column.
ansi::_place() {
  ansi::_number 'the row' "$string_max_size" "${1-}" && _row=$ansi_result &&
    ansi::_number 'the column' "$string_max_size" "${2-}" && _column=$ansi_result
}

# ansi::cursor::pos ROW COLUMN, ansi::cursor::pos_alt ROW COLUMN
ansi::_position() {
  local _final=$1 _row _column
  ansi::_place "${@:2}" && ansi::_control "$_final" "$_row" "$_column"
}
ansi::_cursor::pos() { ansi::_position H "$@"; }
ansi::_cursor::pos_alt() { ansi::_position f "$@"; }

# ansi::cursor::up [COUNT], and the other moves
ansi::_move() { ansi::_number 'the count' "$string_max_size" "${2:-1}" && ansi::_control "$1" "$ansi_result"; }
ansi::_cursor::up() { ansi::_move A "$@"; }
ansi::_cursor::down() { ansi::_move B "$@"; }
ansi::_cursor::right() { ansi::_move C "$@"; }
ansi::_cursor::left() { ansi::_move D "$@"; }
ansi::_cursor::forward() { ansi::_move C "$@"; }
ansi::_cursor::backward() { ansi::_move D "$@"; }
ansi::_cursor::next_line() { ansi::_move E "$@"; }
ansi::_cursor::prev_line() { ansi::_move F "$@"; }
ansi::_cursor::column() { ansi::_move G "$@"; }
ansi::_screen::scroll_up() { ansi::_move S "$@"; }
ansi::_screen::scroll_down() { ansi::_move T "$@"; }

# ansi::hyperlink URL [TEXT]
ansi::_hyperlink() {
  local _url=${1-} _text=${2:-${1-}} IFS=' '
  # A control character would end the sequence early, and let the rest of the URL command the terminal.
  if [[ $_url == *[[:cntrl:]]* ]]; then
    string::_fail "$_who" 'the URL must have no control characters' "$_url"
    return
  fi
  ansi_result=$'\e]8;;'$_url$'\e\\'$_text$'\e]8;;\e\\'
}

# Computes what ansi-utils.sh and ansi.sh offer: ansi::_NAME is ansi::NAME without the printing.

_module::load string/public
_module::part ansi/styles ansi::_get ansi::_make ansi::_extract_sgr_commands ansi::_sgr::make \
  ansi::_sgr::define_commands ansi::_alias_simple_command_names ansi::_assignments

# The value that a function gives, what follows it in print, and the public function that errors name.
_module::state ansi_result ansi_ending ansi_who
ansi_rgb=() # red, green and blue, checked

# ansi::_print FUNCTION ARG...
ansi::_print() {
  ansi_who=${1/::_/::} ansi_ending=''
  ansi::_compute "$@" && printf %s "$ansi_result$ansi_ending"
}

# ansi::_store FUNCTION VARIABLE ARG...
# It has no locals to hide VARIABLE.
ansi::_store() {
  ansi_who=${1/::_/::}_to
  string::_check_variable "${2-}" && ansi::_compute string::_call_past_variable "$@" && printf -v "$2" %s "$ansi_result"
}

# ansi::_compute FUNCTION ARG...
ansi::_compute() {
  # Old versions of Bash misread [0123456789] while IFS holds a digit.
  local IFS=' '
  "$@"
}

# ansi::_say WORD...
ansi::_say() {
  local IFS=' '
  string::_write 1 "${*-}"$'\n'
}

# ansi::_text VALUE
# Gives a value that is no sequence, and so is printed as a line.
ansi::_text() { ansi_result=$1 ansi_ending=$'\n'; }

# ansi::_number WHAT MAX VALUE
# Gives VALUE without leading zeros, if it is a whole number up to MAX.
ansi::_number() { string::_size "$ansi_who" "$1" "$3" 0 "$2" && ansi_result=$string_result; }

# ansi::_channels RED GREEN BLUE
# Fills ansi_rgb.
ansi::_channels() {
  ansi::_number red 255 "${1-}" && ansi_rgb=("$ansi_result") &&
    ansi::_number green 255 "${2-}" && ansi_rgb+=("$ansi_result") &&
    ansi::_number blue 255 "${3-}" && ansi_rgb+=("$ansi_result")
}

# ansi::color::rgb R G B, ansi::color::true R G B, ansi::color::grey LEVEL, ansi::color::make_bright COLOR
ansi::_color::rgb() { ansi::_channels "$@" && ansi::_text "$(((ansi_rgb[0] > 0) + 2 * (ansi_rgb[1] > 0) + 4 * (ansi_rgb[2] > 0)))"; }
ansi::_color::true() {
  ansi::_channels "$@" && ansi::_text "$((16 + 36 * (ansi_rgb[0] * 6 / 256) + 6 * (ansi_rgb[1] * 6 / 256) + ansi_rgb[2] * 6 / 256))"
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
  local _code=$1
  shift
  ansi::_channels "$@" && ansi_result=$'\e['"$_code;2;${ansi_rgb[0]};${ansi_rgb[1]};${ansi_rgb[2]}m"
}
ansi::_fg_true() { ansi::_direct 38 "$@"; }
ansi::_bg_true() { ansi::_direct 48 "$@"; }
ansi::_decoration_true() { ansi::_direct 58 "$@"; }

# ansi::_place ROW COLUMN
# Gives "ROW;COLUMN", checked.
ansi::_place() {
  local _row
  ansi::_number 'the row' "$string_max_size" "${1-}" && _row=$ansi_result &&
    ansi::_number 'the column' "$string_max_size" "${2-}" && ansi_result="$_row;$ansi_result"
}

# ansi::cursor::pos ROW COLUMN, ansi::cursor::pos_alt ROW COLUMN
ansi::_cursor::pos() { ansi::_place "$@" && ansi_result=$'\e['${ansi_result}H; }
ansi::_cursor::pos_alt() { ansi::_place "$@" && ansi_result=$'\e['${ansi_result}f; }

# ansi::cursor::up [COUNT], and the other moves
ansi::_move() { ansi::_number 'the count' "$string_max_size" "${2:-1}" && ansi_result=$'\e['$ansi_result$1; }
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
  local _url=${1-} _text=${2:-${1-}}
  # A control character would end the sequence early, and let the rest of the URL command the terminal.
  if [[ $_url == *[[:cntrl:]]* ]]; then
    string::_fail "$ansi_who" 'the URL must have no control characters' "$_url"
    return 1
  fi
  [[ $_text != *[[:cntrl:]]* && $_text != *$'\xc2'* ]] || { string::_styles_only "$_text" && _text=$string_result; }
  ansi_result=$'\e]8;;'$_url$'\e\\'$_text$'\e]8;;\e\\'
}

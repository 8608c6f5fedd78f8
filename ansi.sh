# ansi.sh: styles, colors and cursor control as ECMA-48 and xterm sequences.

if [ -z "${BASH_SOURCE-}" ] || [[ -z ${_module_dir[1]-} ]]; then
  _module_path=${BASH_SOURCE-}
  while [ -L "$_module_path" ] && _module_link=$(PATH=${PATH-}:/usr/bin:/bin readlink -- "$_module_path"); do
    [[ $_module_link == /* ]] && _module_path=$_module_link || _module_path=${_module_path%"${_module_path##*/}"}$_module_link
  done
  _module_path=${_module_path%"${_module_path##*/}"}internal.sh/module.sh
  if [ -z "${BASH_SOURCE-}" ] || [ ! -f "$_module_path" ]; then
    echo "options-bash needs Bash${BASH_SOURCE:+, and cannot find $_module_path: copy the modules with cp -R}" >&2
    case $- in *i*) return 1 ;; *) exit 1 ;; esac
  fi
  source "$_module_path" || return
fi
_module::begin ansi || return "$_module_status"

source "$_module_dir/ansi-utils.sh"

# These take RED GREEN BLUE.
ansi::fg_true() { ansi::_print ansi::_fg_true "$@"; }
ansi::fg_true_to() { ansi::_store ansi::_fg_true "$@"; }
ansi::bg_true() { ansi::_print ansi::_bg_true "$@"; }
ansi::bg_true_to() { ansi::_store ansi::_bg_true "$@"; }
ansi::decoration_true() { ansi::_print ansi::_decoration_true "$@"; }
ansi::decoration_true_to() { ansi::_store ansi::_decoration_true "$@"; }

# These take an INDEX.
ansi::decoration() { ansi::_print ansi::_decoration "$@"; }
ansi::decoration_to() { ansi::_store ansi::_decoration "$@"; }
ansi::code::fg() { ansi::_print ansi::_code::fg "$@"; }
ansi::code::fg_to() { ansi::_store ansi::_code::fg "$@"; }
ansi::code::bg() { ansi::_print ansi::_code::bg "$@"; }
ansi::code::bg_to() { ansi::_store ansi::_code::bg "$@"; }
ansi::code::fg_bright() { ansi::_print ansi::_code::fg_bright "$@"; }
ansi::code::fg_bright_to() { ansi::_store ansi::_code::fg_bright "$@"; }
ansi::code::bg_bright() { ansi::_print ansi::_code::bg_bright "$@"; }
ansi::code::bg_bright_to() { ansi::_store ansi::_code::bg_bright "$@"; }

# ansi::sgr::make STYLE..., ansi::sgr::define_commands [PREFIX], ansi::hyperlink URL [TEXT]
ansi::sgr::make() { ansi::_print ansi::_sgr::make "$@"; }
ansi::sgr::make_to() { ansi::_store ansi::_sgr::make "$@"; }
ansi::sgr::define_commands() { ansi::_print ansi::_sgr::define_commands "$@"; }
ansi::sgr::define_commands_to() { ansi::_store ansi::_sgr::define_commands "$@"; }
ansi::hyperlink() { ansi::_print ansi::_hyperlink "$@"; }
ansi::hyperlink_to() { ansi::_store ansi::_hyperlink "$@"; }

# These take ROW COLUMN.
ansi::cursor::pos() { ansi::_print ansi::_cursor::pos "$@"; }
ansi::cursor::pos_to() { ansi::_store ansi::_cursor::pos "$@"; }
ansi::cursor::pos_alt() { ansi::_print ansi::_cursor::pos_alt "$@"; }
ansi::cursor::pos_alt_to() { ansi::_store ansi::_cursor::pos_alt "$@"; }

# These take a [COUNT].
ansi::cursor::up() { ansi::_print ansi::_cursor::up "$@"; }
ansi::cursor::up_to() { ansi::_store ansi::_cursor::up "$@"; }
ansi::cursor::down() { ansi::_print ansi::_cursor::down "$@"; }
ansi::cursor::down_to() { ansi::_store ansi::_cursor::down "$@"; }
ansi::cursor::left() { ansi::_print ansi::_cursor::left "$@"; }
ansi::cursor::left_to() { ansi::_store ansi::_cursor::left "$@"; }
ansi::cursor::right() { ansi::_print ansi::_cursor::right "$@"; }
ansi::cursor::right_to() { ansi::_store ansi::_cursor::right "$@"; }
ansi::cursor::forward() { ansi::_print ansi::_cursor::forward "$@"; }
ansi::cursor::forward_to() { ansi::_store ansi::_cursor::forward "$@"; }
ansi::cursor::backward() { ansi::_print ansi::_cursor::backward "$@"; }
ansi::cursor::backward_to() { ansi::_store ansi::_cursor::backward "$@"; }
ansi::cursor::next_line() { ansi::_print ansi::_cursor::next_line "$@"; }
ansi::cursor::next_line_to() { ansi::_store ansi::_cursor::next_line "$@"; }
ansi::cursor::prev_line() { ansi::_print ansi::_cursor::prev_line "$@"; }
ansi::cursor::prev_line_to() { ansi::_store ansi::_cursor::prev_line "$@"; }
ansi::cursor::column() { ansi::_print ansi::_cursor::column "$@"; }
ansi::cursor::column_to() { ansi::_store ansi::_cursor::column "$@"; }
ansi::screen::scroll_up() { ansi::_print ansi::_screen::scroll_up "$@"; }
ansi::screen::scroll_up_to() { ansi::_store ansi::_screen::scroll_up "$@"; }
ansi::screen::scroll_down() { ansi::_print ansi::_screen::scroll_down "$@"; }
ansi::screen::scroll_down_to() { ansi::_store ansi::_screen::scroll_down "$@"; }

[[ -z $ansi_backend ]] || { _module::end ansi && return 0; }
ansi_backend=ansi

((BASH_VERSINFO[0] < 4)) || ansi_style_sgr_commands=(
  [fg_black]=$'\e[30m' [bg_black]=$'\e[40m' [fg_bright_black]=$'\e[90m' [bg_bright_black]=$'\e[100m'
  [fg_red]=$'\e[31m' [bg_red]=$'\e[41m' [fg_bright_red]=$'\e[91m' [bg_bright_red]=$'\e[101m'
  [fg_green]=$'\e[32m' [bg_green]=$'\e[42m' [fg_bright_green]=$'\e[92m' [bg_bright_green]=$'\e[102m'
  [fg_yellow]=$'\e[33m' [bg_yellow]=$'\e[43m' [fg_bright_yellow]=$'\e[93m' [bg_bright_yellow]=$'\e[103m'
  [fg_blue]=$'\e[34m' [bg_blue]=$'\e[44m' [fg_bright_blue]=$'\e[94m' [bg_bright_blue]=$'\e[104m'
  [fg_magenta]=$'\e[35m' [bg_magenta]=$'\e[45m' [fg_bright_magenta]=$'\e[95m' [bg_bright_magenta]=$'\e[105m'
  [fg_cyan]=$'\e[36m' [bg_cyan]=$'\e[46m' [fg_bright_cyan]=$'\e[96m' [bg_bright_cyan]=$'\e[106m'
  [fg_white]=$'\e[37m' [bg_white]=$'\e[47m' [fg_bright_white]=$'\e[97m' [bg_bright_white]=$'\e[107m'
  [fg_default]=$'\e[39m' [bg_default]=$'\e[49m'

  [text_bold]=$'\e[1m' [text_reset_bold]=$'\e[22m'
  [text_dim]=$'\e[2m' [text_reset_dim]=$'\e[22m'
  [text_italic]=$'\e[3m' [text_reset_italic]=$'\e[23m'
  [text_underline]=$'\e[4m' [text_reset_underline]=$'\e[24m'
  [text_blink]=$'\e[5m' [text_reset_blink]=$'\e[25m'
  [text_rapid_blink]=$'\e[6m' [text_reset_rapid_blink]=$'\e[25m'
  [text_reverse]=$'\e[7m' [text_reset_reverse]=$'\e[27m'
  [text_hidden]=$'\e[8m' [text_reset_hidden]=$'\e[28m'
  [text_strike_through]=$'\e[9m' [text_reset_strike_through]=$'\e[29m'
  [text_curly_underline]=$'\e[4:3m' [text_reset_curly_underline]=$'\e[24m'
  [text_double_underline]=$'\e[21m' [text_reset_double_underline]=$'\e[24m'
  [text_overline]=$'\e[53m' [text_reset_overline]=$'\e[55m'
  [text_reset_all]=$'\e[0m' [text_default_font]=$'\e[10m'
  [text_reset_color]=$'\e[39;49m' [text_reset_fg_color]=$'\e[39m' [text_reset_bg_color]=$'\e[49m'
  [text_decoration_default]=$'\e[59m' [text_reset_decoration_color]=$'\e[59m'

  [cursor_up1]=$'\e[A' [cursor_down1]=$'\e[B' [cursor_right1]=$'\e[C' [cursor_left1]=$'\e[D'
  [cursor_forward1]=$'\e[C' [cursor_backward1]=$'\e[D' [cursor_next_line1]=$'\e[E' [cursor_prev_line1]=$'\e[F'
  [cursor_column1]=$'\e[G' [cursor_home]=$'\e[H' [cursor_go_up1]=$'\eM'
  [cursor_save_pos]=$'\e[s' [cursor_restore_pos]=$'\e[u' [cursor_save]=$'\e7' [cursor_restore]=$'\e8'
  [cursor_get_pos]=$'\e[6n' [cursor_show]=$'\e[?25h' [cursor_hide]=$'\e[?25l' [cursor_delete]=$'\x7f'

  [clear_eos]=$'\e[0J' [clear_bos]=$'\e[1J' [clear_screen]=$'\e[2J' [clear_screen_all]=$'\e[3J'
  [clear_eol]=$'\e[0K' [clear_bol]=$'\e[1K' [clear_line]=$'\e[2K'

  [screen_scroll_up1]=$'\e[S' [screen_scroll_down1]=$'\e[T'
  [screen_save]=$'\e[?47h' [screen_restore]=$'\e[?47l' [screen_alt_on]=$'\e[?1049h' [screen_alt_off]=$'\e[?1049l'
  [screen_report_focus_on]=$'\e[?1004h' [screen_report_focus_off]=$'\e[?1004l'

  [wrapping_on]=$'\e[?7h' [wrapping_off]=$'\e[?7l'
  [bracketed_paste_on]=$'\e[?2004h' [bracketed_paste_off]=$'\e[?2004l' [esc]=$'\e'
)

# The table again, as globals. A loop over it would double what this module costs at start; a test keeps them equal.
ansi_long_globals[0]=$'
  FG_BLACK=\e[30m BG_BLACK=\e[40m FG_BRIGHT_BLACK=\e[90m BG_BRIGHT_BLACK=\e[100m FG_RED=\e[31m BG_RED=\e[41m
  FG_BRIGHT_RED=\e[91m BG_BRIGHT_RED=\e[101m FG_GREEN=\e[32m BG_GREEN=\e[42m FG_BRIGHT_GREEN=\e[92m
  BG_BRIGHT_GREEN=\e[102m FG_YELLOW=\e[33m BG_YELLOW=\e[43m FG_BRIGHT_YELLOW=\e[93m BG_BRIGHT_YELLOW=\e[103m
  FG_BLUE=\e[34m BG_BLUE=\e[44m FG_BRIGHT_BLUE=\e[94m BG_BRIGHT_BLUE=\e[104m FG_MAGENTA=\e[35m BG_MAGENTA=\e[45m
  FG_BRIGHT_MAGENTA=\e[95m BG_BRIGHT_MAGENTA=\e[105m FG_CYAN=\e[36m BG_CYAN=\e[46m FG_BRIGHT_CYAN=\e[96m
  BG_BRIGHT_CYAN=\e[106m FG_WHITE=\e[37m BG_WHITE=\e[47m FG_BRIGHT_WHITE=\e[97m BG_BRIGHT_WHITE=\e[107m
  FG_DEFAULT=\e[39m BG_DEFAULT=\e[49m TEXT_BOLD=\e[1m TEXT_RESET_BOLD=\e[22m TEXT_DIM=\e[2m TEXT_RESET_DIM=\e[22m
  TEXT_ITALIC=\e[3m TEXT_RESET_ITALIC=\e[23m TEXT_UNDERLINE=\e[4m TEXT_RESET_UNDERLINE=\e[24m TEXT_BLINK=\e[5m
  TEXT_RESET_BLINK=\e[25m TEXT_RAPID_BLINK=\e[6m TEXT_RESET_RAPID_BLINK=\e[25m TEXT_REVERSE=\e[7m
  TEXT_RESET_REVERSE=\e[27m TEXT_HIDDEN=\e[8m TEXT_RESET_HIDDEN=\e[28m TEXT_STRIKE_THROUGH=\e[9m
  TEXT_RESET_STRIKE_THROUGH=\e[29m TEXT_CURLY_UNDERLINE=\e[4:3m TEXT_RESET_CURLY_UNDERLINE=\e[24m
  TEXT_DOUBLE_UNDERLINE=\e[21m TEXT_RESET_DOUBLE_UNDERLINE=\e[24m TEXT_OVERLINE=\e[53m TEXT_RESET_OVERLINE=\e[55m
  TEXT_RESET_ALL=\e[0m TEXT_DEFAULT_FONT=\e[10m TEXT_RESET_COLOR=\e[39;49m TEXT_RESET_FG_COLOR=\e[39m
  TEXT_RESET_BG_COLOR=\e[49m TEXT_DECORATION_DEFAULT=\e[59m TEXT_RESET_DECORATION_COLOR=\e[59m CURSOR_UP1=\e[A
  CURSOR_DOWN1=\e[B CURSOR_RIGHT1=\e[C CURSOR_LEFT1=\e[D CURSOR_FORWARD1=\e[C CURSOR_BACKWARD1=\e[D
  CURSOR_NEXT_LINE1=\e[E CURSOR_PREV_LINE1=\e[F CURSOR_COLUMN1=\e[G CURSOR_HOME=\e[H CURSOR_GO_UP1=\eM
  CURSOR_SAVE_POS=\e[s CURSOR_RESTORE_POS=\e[u CURSOR_SAVE=\e7 CURSOR_RESTORE=\e8 CURSOR_GET_POS=\e[6n
  CURSOR_SHOW=\e[?25h CURSOR_HIDE=\e[?25l CURSOR_DELETE=\x7f CLEAR_EOS=\e[0J CLEAR_BOS=\e[1J CLEAR_SCREEN=\e[2J
  CLEAR_SCREEN_ALL=\e[3J CLEAR_EOL=\e[0K CLEAR_BOL=\e[1K CLEAR_LINE=\e[2K SCREEN_SCROLL_UP1=\e[S
  SCREEN_SCROLL_DOWN1=\e[T SCREEN_SAVE=\e[?47h SCREEN_RESTORE=\e[?47l SCREEN_ALT_ON=\e[?1049h SCREEN_ALT_OFF=\e[?1049l
  SCREEN_REPORT_FOCUS_ON=\e[?1004h SCREEN_REPORT_FOCUS_OFF=\e[?1004l WRAPPING_ON=\e[?7h WRAPPING_OFF=\e[?7l
  BRACKETED_PASTE_ON=\e[?2004h BRACKETED_PASTE_OFF=\e[?2004l ESC=\e'
ansi_short_globals[0]=$'
  BLACK=\e[30m BRIGHT_BLACK=\e[90m RED=\e[31m BRIGHT_RED=\e[91m GREEN=\e[32m BRIGHT_GREEN=\e[92m YELLOW=\e[33m
  BRIGHT_YELLOW=\e[93m BLUE=\e[34m BRIGHT_BLUE=\e[94m MAGENTA=\e[35m BRIGHT_MAGENTA=\e[95m CYAN=\e[36m
  BRIGHT_CYAN=\e[96m WHITE=\e[37m BRIGHT_WHITE=\e[97m BOLD=\e[1m RESET_BOLD=\e[22m DIM=\e[2m RESET_DIM=\e[22m
  ITALIC=\e[3m RESET_ITALIC=\e[23m UNDERLINE=\e[4m RESET_UNDERLINE=\e[24m BLINK=\e[5m RESET_BLINK=\e[25m
  RAPID_BLINK=\e[6m RESET_RAPID_BLINK=\e[25m REVERSE=\e[7m RESET_REVERSE=\e[27m HIDDEN=\e[8m RESET_HIDDEN=\e[28m
  STRIKE_THROUGH=\e[9m RESET_STRIKE_THROUGH=\e[29m CURLY_UNDERLINE=\e[4:3m RESET_CURLY_UNDERLINE=\e[24m
  DOUBLE_UNDERLINE=\e[21m RESET_DOUBLE_UNDERLINE=\e[24m OVERLINE=\e[53m RESET_OVERLINE=\e[55m RESET_ALL=\e[0m
  DEFAULT_FONT=\e[10m RESET_COLOR=\e[39;49m RESET_FG_COLOR=\e[39m RESET_BG_COLOR=\e[49m DECORATION_DEFAULT=\e[59m
  RESET_DECORATION_COLOR=\e[59m'
! _module::is_on "${ANSI_NO_SIMPLE_COMMAND_NAMES-}" || ansi_short_globals=('')

# ansi::_define_globals
# shellcheck disable=SC2086,SC2128
ansi::_define_globals() {
  local IFS=$' \n' _options=$-
  set -f
  # This is enough from Bash 4.2 on, unless one of the names is readonly.
  declare -g +ilux $ansi_long_globals $ansi_short_globals 2>/dev/null || {
    _module::load ansi/assign
    ansi::_assign $ansi_long_globals $ansi_short_globals
  }
  [[ $_options == *f* ]] || set +f
}
ansi::_define_globals

_module::end ansi

# ansi.sh: styles, colors and cursor control as ECMA-48 and xterm sequences.

if ! { [ "${BASH_VERSINFO-0}" -ge 4 ] && [ ! -o posix ]; }; then
  echo 'options-bash needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  case $- in *i*) return 1 ;; *) exit 1 ;; esac
fi
[[ -z ${ansi_dir-} ]] || return 0
ansi_dir=${BASH_SOURCE[0]}
[[ ! -L $ansi_dir ]] || ansi_dir=$(readlink -f -- "$ansi_dir")
[[ $ansi_dir == /* ]] || ansi_dir=$PWD/$ansi_dir
ansi_dir=${ansi_dir%/*}
[[ $- == *i* || ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail

source "$ansi_dir/ansi-utils.sh"

ansi::_offer {fg,bg,decoration}_true decoration code::{fg,bg}{,_bright} sgr::{make,define_commands} hyperlink \
  cursor::{pos,pos_alt,up,down,left,right,forward,backward,next_line,prev_line,column} screen::scroll_{up,down}

[[ -z $ansi_backend ]] || return 0
ansi_backend=ansi

ansi_style_sgr_commands=(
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
ansi::_define_globals

// The named sequences of ECMA-48 and xterm, under the names that ansi.sh gives them.

export const colors = {black: 0, red: 1, green: 2, yellow: 3, blue: 4, magenta: 5, cyan: 6, white: 7} as const;

const colorBases = {fg: 30, bg: 40, fg_bright: 90, bg_bright: 100} as const;

/** The SGR parameters that turn each style on and off. */
const textStyles = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  blink: [5, 25],
  rapid_blink: [6, 25],
  reverse: [7, 27],
  hidden: [8, 28],
  strike_through: [9, 29],
  curly_underline: ['4:3', 24],
  double_underline: [21, 24],
  overline: [53, 55],
} as const;

export const csi = (rest: string): string => `\x1b[${rest}`;

type DerivedName =
  `${keyof typeof colorBases}_${keyof typeof colors}` | `text_${'' | 'reset_'}${keyof typeof textStyles}`;

const derived = Object.fromEntries([
  ...Object.entries(colorBases).flatMap(([prefix, base]) =>
    Object.entries(colors).map(([name, index]) => [`${prefix}_${name}`, csi(`${base + index}m`)]),
  ),
  ...Object.entries(textStyles).flatMap(([name, [on, off]]) => [
    [`text_${name}`, csi(`${on}m`)],
    [`text_reset_${name}`, csi(`${off}m`)],
  ]),
]) as Record<DerivedName, string>;

export const sequences = Object.freeze({
  ...derived,
  fg_default: csi('39m'),
  bg_default: csi('49m'),
  text_reset_all: csi('0m'),
  text_default_font: csi('10m'),
  text_reset_color: csi('39;49m'),
  text_reset_fg_color: csi('39m'),
  text_reset_bg_color: csi('49m'),
  text_decoration_default: csi('59m'),
  text_reset_decoration_color: csi('59m'),
  cursor_up1: csi('A'),
  cursor_down1: csi('B'),
  cursor_right1: csi('C'),
  cursor_left1: csi('D'),
  cursor_forward1: csi('C'),
  cursor_backward1: csi('D'),
  cursor_next_line1: csi('E'),
  cursor_prev_line1: csi('F'),
  cursor_column1: csi('G'),
  cursor_home: csi('H'),
  cursor_save_pos: csi('s'),
  cursor_restore_pos: csi('u'),
  cursor_get_pos: csi('6n'),
  cursor_show: csi('?25h'),
  cursor_hide: csi('?25l'),
  cursor_delete: '\x7f',
  cursor_go_up1: '\x1bM',
  cursor_save: '\x1b7',
  cursor_restore: '\x1b8',
  clear_eos: csi('0J'),
  clear_bos: csi('1J'),
  clear_screen: csi('2J'),
  clear_screen_all: csi('3J'),
  clear_eol: csi('0K'),
  clear_bol: csi('1K'),
  clear_line: csi('2K'),
  screen_scroll_up1: csi('S'),
  screen_scroll_down1: csi('T'),
  screen_save: csi('?47h'),
  screen_restore: csi('?47l'),
  screen_alt_on: csi('?1049h'),
  screen_alt_off: csi('?1049l'),
  screen_report_focus_on: csi('?1004h'),
  screen_report_focus_off: csi('?1004l'),
  wrapping_on: csi('?7h'),
  wrapping_off: csi('?7l'),
  bracketed_paste_on: csi('?2004h'),
  bracketed_paste_off: csi('?2004l'),
  esc: '\x1b',
});

export type SequenceName = keyof typeof sequences;

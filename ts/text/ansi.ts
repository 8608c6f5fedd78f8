// The functions of ansi.sh and ansi-utils.sh: `ansi::cursor::next_line` is `cursor.nextLine`.
import {csi, type SequenceName, sequences} from './ansi-sequences.ts';
import {TextError, wholeNumber} from './errors.ts';
import {stylesOnly} from './sequences.ts';

export {colors, sequences} from './ansi-sequences.ts';

type Without<Prefix extends string, Name> = Name extends `${Prefix}${infer Rest}` ? Rest : never;

/** A sequence's name, with or without `text_` or `fg_`. */
export type StyleName = SequenceName | Without<'text_' | 'fg_', SequenceName>;

/** A name, an SGR number or a sequence. Any string is accepted, and editors still offer the names. */
export type Style = StyleName | number | (string & {});

type Rgb = [red: number, green: number, blue: number];

const byte = (what: string, value: number): number => wholeNumber(what, value, 0, 255);
const channels = (...[red, green, blue]: Rgb): Rgb => [byte('red', red), byte('green', green), byte('blue', blue)];

/** Indexes in the palette of 256 colors. */
export const color = {
  /** 0 to 7: 1, 2 and 4 for each channel that is not zero. */
  rgb: (...rgb: Rgb): number => channels(...rgb).reduce((index, value, bit) => index + (value ? 1 << bit : 0), 0),
  /** The index in the 6×6×6 cube. */
  true: (...rgb: Rgb): number => 16 + channels(...rgb).reduce((index, value) => index * 6 + ((value * 6) >> 8), 0),
  grey: (level: number): number => 232 + ((byte('the level', level) * 24) >> 8),
  makeBright: (index: number): number => wholeNumber('the color', index, 0, 247) + 8,
};

const codeFrom = (base: number) => (index: number) => base + wholeNumber('the color', index, 0, 7);

/** The SGR numbers of the eight standard colors. */
export const code = {fg: codeFrom(30), bg: codeFrom(40), fgBright: codeFrom(90), bgBright: codeFrom(100)};

const painter = (base: number) => {
  const paint = (index: number): string => {
    const checked = byte('the color', index);
    return csi(checked < 16 ? `${base + (checked < 8 ? checked : checked + 52)}m` : `${base + 8};5;${checked}m`);
  };
  return Object.assign(paint, {
    rgb: (...rgb: Rgb) => paint(color.rgb(...rgb)),
    brightRgb: (...rgb: Rgb) => paint(color.makeBright(color.rgb(...rgb))),
    true: (...rgb: Rgb) => paint(color.true(...rgb)),
    grey: (level: number) => paint(color.grey(level)),
  });
};

/** The sequence for a text color: 0 to 7 standard, 8 to 15 bright, 16 to 255 indexed. */
export const fg = painter(30);
/** The sequence for a background color. */
export const bg = painter(40);
/** The sequence for an underline color. */
export const decoration = (index: number): string => csi(`58;5;${byte('the color', index)}m`);

const direct =
  (command: number) =>
  (...rgb: Rgb): string =>
    csi(`${command};2;${channels(...rgb).join(';')}m`);

export const fgTrue = direct(38);
export const bgTrue = direct(48);
export const decorationTrue = direct(58);

const isName = (name: string): name is SequenceName => Object.hasOwn(sequences, name);

/** The sequence of `name`, `text_name` or `fg_name`, or '' when there is none. */
export const get = (name: StyleName | (string & {})): string => {
  const found = [name, `text_${name}`, `fg_${name}`].find(isName);
  return found ? sequences[found] : '';
};

const unspell = (text: string): string => text.replace(/\\(?:[eE]|033|x1[bB])\[/g, '\x1b[');

const sequenceOf = (style: string): string => {
  if (/^(?:$|\x1b|\\.*\[)/s.test(style)) return unspell(style);
  const sequence = /^[\d;:]+$/.test(style) ? csi(`${style}m`) : get(style);
  if (sequence) return sequence;
  throw new TextError('a style must be a known name, an SGR number or a sequence', style);
};

/** The sequences of the styles, one after another. */
export const make = (...styles: Style[]): string => styles.map(style => sequenceOf(String(style))).join('');

/** The parameters of SGR sequences, such as `1;31`. */
export const extractSgrCommands = (sequence: string): string => {
  const real = unspell(sequence);
  if (!/^(?:\x1b\[[\d;:]*m)+$/.test(real)) throw new TextError('expected an SGR sequence', real);
  return Array.from(real.matchAll(/([\d;:]*)m/g), ([, parameters]) => parameters || '0').join(';');
};

export const sgr = {
  /** One SGR sequence with the parameters of all the styles. */
  make: (...styles: Style[]): string => {
    const all = make(...styles);
    return all && csi(`${extractSgrCommands(all)}m`);
  },
};

const move =
  (final: string) =>
  (count = 1): string =>
    csi(`${wholeNumber('the count', count)}${final}`);

const position =
  (final: string) =>
  (row: number, column: number): string =>
    csi(`${wholeNumber('the row', row)};${wholeNumber('the column', column)}${final}`);

export const cursor = {
  pos: position('H'),
  posAlt: position('f'),
  up: move('A'),
  down: move('B'),
  right: move('C'),
  left: move('D'),
  forward: move('C'),
  backward: move('D'),
  nextLine: move('E'),
  prevLine: move('F'),
  column: move('G'),
};

export const screen = {scrollUp: move('S'), scrollDown: move('T')};

/** An OSC 8 link. Its text is the URL unless given. */
export const hyperlink = (url: string, text = url): string => {
  if (/[\0-\x1f\x7f]/.test(url)) throw new TextError('the URL must have no control characters', url);
  return `\x1b]8;;${url}\x1b\\${stylesOnly(text || url)}\x1b]8;;\x1b\\`;
};

/** The default styles of ansi-semantic.sh. */
export const semantic = {
  error: make('bold', 'bright_white', 'bg_red'),
  warn: make('bold', 'bright_white', 'bg_blue'),
  info: make('bold', 'cyan'),
  ok: make('bold', 'green'),
};

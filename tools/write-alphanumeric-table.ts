// Writes internal.sh/alphanumeric/table.sh from the names of Unicode characters: npx tsx tools/write-alphanumeric-table.ts
import {writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {unicodeVersion} from './write-width-table.ts';

/** What can be asked of a row, and the words that stand for it in a character's name. */
type Keys = readonly (readonly [key: string, words: string])[];
/** A character's name with `*` in place of the words of a key. */
type Template = readonly [name: string, keys: Keys];
type Rows = Record<string, readonly Template[]>;

const data: {default: Map<number, string>} = await import(`@unicode/unicode-${unicodeVersion}/Names/index.mjs`);
const characters = new Map([...data.default].map(([point, name]) => [name, String.fromCodePoint(point)]));

const units = `ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN
  SEVENTEEN EIGHTEEN NINETEEN`.split(/\s+/);
const tens = ['TWENTY', 'THIRTY', 'FORTY'].flatMap(ten => [ten, ...units.slice(1, 10).map(unit => `${ten} ${unit}`)]);
const numbers: Keys = [...units, ...tens, 'FIFTY'].map((words, value) => [String(value), words]);
const romans: Keys = [...numbers, ['100', 'ONE HUNDRED'], ['500', 'FIVE HUNDRED'], ['1000', 'ONE THOUSAND']];
const capitals: Keys = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map(letter => [letter, letter]);
const smalls: Keys = capitals.map(([letter]) => [letter.toLowerCase(), letter]);
const signs: Keys = [
  ['+', 'PLUS SIGN'],
  ['-', 'MINUS'],
  ['=', 'EQUALS SIGN'],
  ['(', 'LEFT PARENTHESIS'],
  [')', 'RIGHT PARENTHESIS'],
];

const numerals = (prefix: string): Template[] => [
  [`${prefix} DIGIT *`, numbers],
  [`${prefix} NUMBER *`, numbers],
];
const letters = (prefix: string, suffix = ''): Template[] => [
  [`${prefix} CAPITAL${suffix} *`, capitals],
  [`${prefix} SMALL${suffix} *`, smalls],
];
const mathematical = (font: string) => [...letters(`MATHEMATICAL ${font}`), ...numerals(`MATHEMATICAL ${font}`)];
const decorated = (prefix: string) => [...letters(`${prefix} LATIN`, ' LETTER'), ...numerals(prefix)];

// The first template that names a character wins. Later ones fill the holes that Unicode left for older characters.
const styles: Rows = {
  bold: mathematical('BOLD'),
  italic: [...mathematical('ITALIC'), ['*', [['h', 'PLANCK CONSTANT']]]],
  bold_italic: mathematical('BOLD ITALIC'),
  sans_serif: mathematical('SANS-SERIF'),
  sans_serif_bold: mathematical('SANS-SERIF BOLD'),
  sans_serif_italic: mathematical('SANS-SERIF ITALIC'),
  sans_serif_bold_italic: mathematical('SANS-SERIF BOLD ITALIC'),
  script: [...mathematical('SCRIPT'), ...letters('SCRIPT')],
  script_bold: mathematical('BOLD SCRIPT'),
  fraktur: [...mathematical('FRAKTUR'), ...letters('BLACK-LETTER')],
  fraktur_bold: mathematical('BOLD FRAKTUR'),
  double_struck: [...mathematical('DOUBLE-STRUCK'), ...letters('DOUBLE-STRUCK')],
  mono: mathematical('MONOSPACE'),
  fullwidth: decorated('FULLWIDTH'),
  parens: decorated('PARENTHESIZED'),
  circled: decorated('CIRCLED'),
  negative_circled: [...decorated('NEGATIVE CIRCLED'), ...numerals('DINGBAT NEGATIVE CIRCLED')],
  double_circled: numerals('DOUBLE CIRCLED'),
  circled_sans_serif: numerals('DINGBAT CIRCLED SANS-SERIF'),
  negative_circled_sans_serif: numerals('DINGBAT NEGATIVE CIRCLED SANS-SERIF'),
  squared: decorated('SQUARED'),
  negative_squared: decorated('NEGATIVE SQUARED'),
  regional_indicators: [['REGIONAL INDICATOR SYMBOL LETTER *', capitals]],
  dots: [
    ['DIGIT * FULL STOP', numbers],
    ['NUMBER * FULL STOP', numbers],
  ],
  commas: [['DIGIT * COMMA', numbers]],
  roman: [['ROMAN NUMERAL *', romans]],
  roman_lower: [['SMALL ROMAN NUMERAL *', romans]],
  superscript: [
    ['SUPERSCRIPT *', [...numbers, ...signs]],
    ['SUPERSCRIPT LATIN SMALL LETTER *', smalls],
    ...letters('MODIFIER LETTER'),
  ],
  subscript: [
    ['SUBSCRIPT *', [...numbers, ...signs]],
    ['LATIN SUBSCRIPT SMALL LETTER *', smalls],
  ],
  indic_siyaq_prefixed: [['INDIC SIYAQ NUMBER PREFIXED *', numbers]],
  indic_siyaq_alternate: [['INDIC SIYAQ NUMBER ALTERNATE *', numbers]],
};

/** A row for every other set of numerals. A script with a DIGIT ONE and a NUMBER ONE has two sets. */
const scripts = (): Rows => {
  const taken = new Set(Object.values(styles).flatMap(templates => templates.map(([name]) => name)));
  const rows: Rows = {};
  for (const name of characters.keys()) {
    const [, prefix = '', kind] = /^(.+) (DIGIT|NUMBER) ONE$/.exec(name) ?? [];
    if (!kind || taken.has(`${prefix} ${kind} *`) || /^(TAG|COMBINING)/.test(prefix)) continue;
    const style = prefix.toLowerCase().replace(/\W/g, '_');
    const hasTwoSets = characters.has(`${prefix} DIGIT ONE`) && characters.has(`${prefix} NUMBER ONE`);
    if (!hasTwoSets) rows[style] = numerals(prefix);
    else rows[kind === 'NUMBER' ? `${style}_numbers` : style] = [[`${prefix} ${kind} *`, numbers]];
  }
  return rows;
};

const directions: Keys = [
  ...['left', 'up', 'right', 'down'].map(way => [way, `${way.toUpperCase()}WARDS`] as const),
  ['left_right', 'LEFT RIGHT'],
  ['up_down', 'UP DOWN'],
  ['up_left', 'NORTH WEST'],
  ['up_right', 'NORTH EAST'],
  ['down_right', 'SOUTH EAST'],
  ['down_left', 'SOUTH WEST'],
];

const arrowNames = {
  simple: 'ARROW',
  double: 'DOUBLE ARROW',
  triple: 'TRIPLE ARROW',
  dashed: 'DASHED ARROW',
  white: 'WHITE ARROW',
  wave: 'WAVE ARROW',
  squiggle: 'SQUIGGLE ARROW',
  two_headed: 'TWO HEADED ARROW',
  open_headed: 'OPEN-HEADED ARROW',
  from_bar: 'ARROW FROM BAR',
  to_bar: 'ARROW TO BAR',
  tail: 'ARROW WITH TAIL',
  loop: 'ARROW WITH LOOP',
  stroke: 'ARROW WITH STROKE',
  double_with_stroke: 'DOUBLE ARROW WITH STROKE',
  vertical_stroke: 'ARROW WITH VERTICAL STROKE',
  double_vertical_stroke: 'ARROW WITH DOUBLE VERTICAL STROKE',
  barb_up: 'HARPOON WITH BARB UPWARDS',
  barb_down: 'HARPOON WITH BARB DOWNWARDS',
  barb_left: 'HARPOON WITH BARB LEFTWARDS',
  barb_right: 'HARPOON WITH BARB RIGHTWARDS',
};
const arrows: Rows = Object.fromEntries(
  Object.entries(arrowNames).map(([style, name]) => [style, [[`* ${name}`, directions]]]),
);

const parts = ['HALF', 'THIRD', 'QUARTER', 'FIFTH', 'SIXTH', 'SEVENTH', 'EIGHTH', 'NINTH', 'TENTH'];
const fractionKeys: Keys = parts.flatMap((part, index) =>
  units.slice(1, index + 2).map((count, less) => [`${less + 1}/${index + 2}`, `${count} ${part}${less ? 'S' : ''}`]),
);
/** The fractions that are a whole number of parts, when one is cut in `count` parts. */
const fractionsOf = (count: number): Template[] => [
  ['VULGAR FRACTION *', fractionKeys.filter(([key]) => count % Number(key.split('/')[1]) === 0)],
];
const fractions: Rows = {
  all: [['VULGAR FRACTION *', fractionKeys]],
  thirds: fractionsOf(3),
  quarters: fractionsOf(4),
  fifths: fractionsOf(5),
  sixths: fractionsOf(6),
  eighths: fractionsOf(8),
};

const renderRow = (templates: readonly Template[]): string => {
  const symbols = new Map<string, string>();
  for (const [name, keys] of templates) {
    for (const [key, words] of keys) {
      const symbol = characters.get(name.replace('*', words));
      if (symbol && !symbols.has(key)) symbols.set(key, symbol);
    }
  }
  return Array.from(symbols, ([key, symbol]) => `${key}=${symbol}`).join(' ');
};

const renderTable = (name: string, rows: Rows): string[] => [
  '',
  `alphanumeric_${name}=(`,
  ...Object.entries(rows).map(([style, templates]) => `  '${style} ${renderRow(templates)}'`),
  ')',
];

export const renderAlphanumericTable = (): string =>
  [
    `# Letter styles, numerals, arrows and fractions of Unicode ${unicodeVersion}.`,
    '# Written by tools/write-alphanumeric-table.ts. Do not edit.',
    '#',
    '# A row is its name, then KEY=SYMBOL for each symbol that Unicode has.',
    ...renderTable('styles', {...styles, ...scripts()}),
    ...renderTable('arrows', arrows),
    ...renderTable('fractions', fractions),
    '',
  ].join('\n');

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL('../internal.sh/alphanumeric/table.sh', import.meta.url), renderAlphanumericTable());
}

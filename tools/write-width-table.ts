// Writes internal.sh/string/table.sh from Unicode data: npx tsx tools/write-width-table.ts
import {writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {eastAsianWidth} from 'get-east-asian-width';

export const unicodeVersion = '17.0.0';

type Kind = readonly [letter: string, meaning: string, property: string];

/** The part a character plays in a grapheme. The first kind that has a character wins. */
const kinds: readonly Kind[] = [
  ['c', 'control', 'Grapheme_Cluster_Break/Control'],
  ['z', 'zero-width joiner', 'Grapheme_Cluster_Break/ZWJ'],
  ['s', 'skin tone or emoji selector', 'Binary_Property/Emoji_Modifier'],
  ['k', 'linker of consonants', 'Indic_Conjunct_Break/Linker'],
  ['e', 'mark', 'Indic_Conjunct_Break/Extend'],
  ['n', 'mark that ends a conjunct', 'Grapheme_Cluster_Break/Extend'],
  ['m', 'spacing mark', 'Grapheme_Cluster_Break/SpacingMark'],
  ['p', 'prefix', 'Grapheme_Cluster_Break/Prepend'],
  ['r', 'half of a flag', 'Grapheme_Cluster_Break/Regional_Indicator'],
  ['g', 'pictograph', 'Binary_Property/Extended_Pictographic'],
  ['d', 'consonant of a conjunct', 'Indic_Conjunct_Break/Consonant'],
  ['l', 'leading jamo', 'Grapheme_Cluster_Break/L'],
  ['v', 'vowel jamo', 'Grapheme_Cluster_Break/V'],
  ['t', 'trailing jamo', 'Grapheme_Cluster_Break/T'],
  ['b', 'Hangul syllable', 'Grapheme_Cluster_Break/LVT'],
];

const invisibleProperties = [
  'Binary_Property/Default_Ignorable_Code_Point',
  'General_Category/Control',
  'General_Category/Format',
  'General_Category/Nonspacing_Mark',
  'General_Category/Enclosing_Mark',
];

/** A table entry has five hexadecimal digits. The last plane is for private use, like the one before it. */
const lastCodePoint = 0xfffff;
const emojiSelector = 0xfe0f;
const entriesPerLine = 14;

const load = async (property: string): Promise<number[]> => {
  const data: {default: number[]} = await import(`@unicode/unicode-${unicodeVersion}/${property}/code-points.mjs`);
  return data.default;
};

const loadLetters = async (): Promise<Map<number, string>> => {
  const letters = new Map([[emojiSelector, 's']]);
  // Syllables with and without a final consonant alternate, so they share a range and Bash tells them apart.
  for (const point of await load('Grapheme_Cluster_Break/LV')) letters.set(point, 'b');
  for (const [letter, , property] of kinds) {
    for (const point of await load(property)) if (!letters.has(point)) letters.set(point, letter);
  }
  return letters;
};

/** The text of internal.sh/string/table.sh. */
export const renderWidthTable = async (): Promise<string> => {
  const letters = await loadLetters();
  const invisible = new Set((await Promise.all(invisibleProperties.map(load))).flat());
  const entries: string[] = [];
  for (let point = 0x80; point <= lastCodePoint; ++point) {
    const kindAndWidth = `${letters.get(point) ?? 'o'}${invisible.has(point) ? 0 : eastAsianWidth(point)}`;
    if (!entries.at(-1)?.endsWith(kindAndWidth)) entries.push(point.toString(16).padStart(5, '0') + kindAndWidth);
  }
  const lines = [
    `# Grapheme kinds and widths of Unicode ${unicodeVersion}.`,
    '# Written by tools/write-width-table.ts. Do not edit.',
    '#',
    '# An entry is the first code point of a range in five hexadecimal digits, a letter for its kind, and its width.',
    ...kinds.map(([letter, meaning]) => `#   ${letter}  ${meaning}`),
    '#   o  other',
    '',
    '_module::state string_table',
  ];
  while (entries.length) lines.push(`string_table+=${entries.splice(0, entriesPerLine).join('')}`);
  return `${lines.join('\n')}\n`;
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL('../internal.sh/string/table.sh', import.meta.url), await renderWidthTable());
}

import {eastAsianWidth} from 'get-east-asian-width';
import {clean, separate} from './sequences.ts';

const invisible = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Mn}\p{Me}]/u;
const emoji = /^\p{Extended_Pictographic}.*(?:\ufe0f|\p{Emoji_Modifier}|\p{Extended_Pictographic})/su;
const keycap = /^[#*0-9]\ufe0f?\u20e3/;
/** Vowels and final consonants, of Hangul and Kirat Rai, that take no cell of their own inside a syllable. */
const syllablePart = /[\u1160-\u11ff\ud7b0-\ud7c6\ud7cb-\ud7fb\u{16d63}\u{16d67}-\u{16d6a}]/u;

const segmenter = new Intl.Segmenter('en', {granularity: 'grapheme'});

/** Splits text that has no sequences into graphemes. */
export function* graphemes(text: string): Generator<string> {
  // V8 copies the whole input for each segment, so it is given a window at a time.
  for (let start = 0, size = 256; start < text.length; ) {
    const end = start + size + ((text.codePointAt(start + size - 1) ?? 0) > 0xffff ? 1 : 0);
    const found = Array.from(segmenter.segment(text.slice(start, end)), ({segment}) => segment);
    const unfinished = end < text.length ? (found.pop() ?? '') : '';
    yield* found;
    start = end - unfinished.length;
    size = Math.max(256, unfinished.length * 2);
  }
}

const graphemeWidth = (grapheme: string): number => {
  if (emoji.test(grapheme)) return 2;
  let cells = keycap.test(grapheme) ? 1 : 0;
  for (const [index, character] of [...grapheme].entries()) {
    if (invisible.test(character) || (index > 0 && syllablePart.test(character))) continue;
    cells += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return cells;
};

/** The width of `text` in terminal cells. */
export const width = (text: string): number => {
  const visible = clean(text);
  if (/^[ -~]*$/.test(visible)) return visible.length;
  let cells = 0;
  for (const grapheme of graphemes(visible)) cells += graphemeWidth(grapheme);
  return cells;
};

/** A grapheme with its width, or sequences, which have none. */
export type Token = {text: string; cells?: number};

/** Splits a line into tokens. Sequences inside a grapheme come after it. */
export function* tokenize(line: string): Generator<Token> {
  const {visible, sequences} = separate(line);
  const leading = sequences.get(0);
  if (leading) yield {text: leading};
  let offset = 0;
  for (const grapheme of graphemes(visible)) {
    yield {text: grapheme, cells: graphemeWidth(grapheme)};
    let following = '';
    for (const end = offset + grapheme.length; offset < end; ) following += sequences.get(++offset) ?? '';
    if (following) yield {text: following};
  }
}

import {wholeNumber} from './errors.ts';
import {tidyLines} from './lines.ts';
import {closed, seal} from './style.ts';
import {type Token, tokenize, width} from './width.ts';

const cut = (line: string, room: number): string => {
  let kept = '';
  let used = 0;
  for (const {text, cells = 0} of tokenize(line)) {
    used += cells;
    if (used > room) break;
    kept += text;
  }
  return kept;
};

/** `text` with each line cut to `cells`, the ellipsis included. An ellipsis that does not fit is left out. */
export const truncate = (text: string, cells: number, ellipsis = '…'): string => {
  const limit = wholeNumber('width', cells);
  const mark = width(ellipsis) <= limit ? ellipsis : '';
  return seal(tidyLines(text))
    .map(line => (width(line) <= limit ? line : closed(cut(line, limit - width(mark)) + mark)))
    .join('\n');
};

/** A word, and the spaces and sequences between it and the word before. */
type Word = {gap: Token[]; tokens: Token[]};

const textOf = (tokens: readonly Token[]): string => tokens.map(({text}) => text).join('');
const widthOf = (tokens: readonly Token[]): number => tokens.reduce((sum, {cells = 0}) => sum + cells, 0);
const sequencesOf = (tokens: readonly Token[]): Token[] => tokens.filter(({cells}) => cells === undefined);
const hasText = ({tokens}: Word): boolean => tokens.some(({cells}) => cells !== undefined);

/** The words of a line, and the gap after the last. A sequence that touches a word is part of it. */
const splitWords = (line: string): {words: Word[]; rest: Token[]} => {
  const words: Word[] = [];
  let word: Word = {gap: [], tokens: []};
  const endWord = (): void => {
    if (hasText(word)) {
      words.push(word);
      word = {gap: [], tokens: []};
    } else word.gap.push(...word.tokens.splice(0));
  };
  for (const token of tokenize(line)) {
    if (token.text === ' ') {
      endWord();
      word.gap.push(token);
    } else word.tokens.push(token);
  }
  endWord();
  return {words, rest: word.gap};
};

const wrapLine = (line: string, limit: number): string[] => {
  const {words, rest} = splitWords(line);
  const indent = Math.min(widthOf(words[0]?.gap ?? []), Math.floor((limit - 1) / 2));
  const room = limit - indent;
  const rows: string[] = [];
  let row = '';
  let used = 0;
  const endRow = (): void => {
    rows.push(' '.repeat(indent) + row);
    row = '';
    used = 0;
  };
  for (const [index, {gap, tokens}] of words.entries()) {
    const continues = index > 0 && used + widthOf(gap) + widthOf(tokens) <= room;
    row += textOf(continues ? gap : sequencesOf(gap));
    if (continues) used += widthOf(gap);
    else if (index > 0) endRow();
    for (const {text, cells = 0} of tokens) {
      if (cells > 0 && used > 0 && used + cells > room) endRow();
      row += text;
      used += cells;
    }
  }
  row += textOf(sequencesOf(rest));
  endRow();
  return rows;
};

/** `text` in lines of at most `cells`, broken at spaces. The rows of a line keep its indentation. */
export const wrap = (text: string, cells: number): string => {
  const limit = wholeNumber('width', cells, 1);
  return seal(tidyLines(text).flatMap(line => (width(line) <= limit ? line : wrapLine(line, limit)))).join('\n');
};

import {replaceSequences} from './sequences.ts';
import {width} from './width.ts';

const expandTabs = (line: string): string =>
  line
    .split('\t')
    .map((field, index, fields) => (index + 1 < fields.length ? field + ' '.repeat(8 - (width(field) % 8)) : field))
    .join('');

/** The lines of `text`, without what would bend a border: tabs, unfinished sequences, CR, BS, VT and FF. */
export const tidyLines = (text: string): string[] =>
  replaceSequences(text, (sequence, finished) => (finished ? sequence : ''))
    .replace(/[\x08\v\f\r]/g, '')
    .split('\n')
    .map(expandTabs);

// What is wrong with a spec or a project, and how that is worded.
import {getSystemErrorMap} from 'node:util';

export type KeyPath = readonly (string | number)[];

/** What is to be said of a place in a file's text. */
export interface Remark {
  offset: number;
  message: string;
}

export interface Problem {
  at: KeyPath;
  message: string;
  /** The fault is the last key of `at`, not its value. */
  inKey?: boolean;
}

export interface Place {
  line: number;
  col: number;
}

/** The data in a spec file. `locate` is there when the format keeps positions. */
export interface Source {
  data: unknown;
  locate?: (problem: Problem) => Place;
  warnings?: (Problem & Place)[];
}

export type Report = (at: KeyPath, message: string, inKey?: boolean) => void;

/** Takes faults, which refuse a spec, and warnings, which do not. */
export interface Reporter {
  report: Report;
  warn: Report;
}

/** A function from an offset in the text to its place, counted from 1. */
export const placesIn = (text: string): ((offset: number) => Place) => {
  let starts: number[] | undefined;
  return offset => {
    starts ??= [0, ...Array.from(text.matchAll(/\n/g), ({index}) => index + 1)];
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return {line: low + 1, col: offset - (starts[low] ?? 0) + 1};
  };
};

/** An error that the author can mend. The command line shows its message without a stack trace. */
export class UserError extends Error {
  override name = 'UserError';

  /** One error for many faults, a line each. `isPartial` says that the search for them was cut short. */
  static listing(lines: string[], isPartial = false): UserError {
    const most = 100;
    const rest = lines.length > most ? [`... and ${isPartial ? 'many' : lines.length - most} more`] : [];
    return new UserError([...lines.slice(0, most), ...rest].join('\n'));
  }
}

/** The system's words for a failed call, such as "no space left on device". Nothing for other errors. */
export const systemReason = (error: unknown): string | undefined => getSystemErrorMap().get(Object(error).errno)?.[1];

/** A value as a message shows it: quoted, cut short, with invisible characters spelled out. */
export const show = (value: unknown): string => {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return 'a mapping';
  if (typeof value !== 'string') return String(value);
  const spell = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = value.length > 80 ? `${value.slice(0, 80)}…` : value;
  return JSON.stringify(text).replace(/[\x7f-\xa0\u200b\u2028\u2029\ufeff]/g, spell);
};

/** A key path as in `commands[0].options[1].default`. */
export const showPath = (at: KeyPath): string =>
  at
    .map(key => (typeof key === 'string' && /^[\w$-]+$/.test(key) ? `.${key}` : `[${show(key)}]`))
    .join('')
    .replace(/^\./, '');

/** The edits that turn one word into another, where swapping two neighbors is one edit. */
const distance = (from: string, to: string): number => {
  let older: number[] = [];
  let above = Array.from({length: to.length + 1}, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const costs = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      costs[column] = Math.min(
        (above[column] ?? 0) + 1,
        (costs[column - 1] ?? 0) + 1,
        (above[column - 1] ?? 0) + Number(from[row - 1] !== to[column - 1]),
        swapped ? (older[column - 2] ?? 0) + 1 : Infinity,
      );
    }
    [older, above] = [above, costs];
  }
  return above[to.length] ?? 0;
};

/** `. Did you mean "X"?` for the candidate that is nearest to a misspelled word, or nothing when none is near. */
export const suggest = (word: string, candidates: Iterable<string>): string => {
  const plain = (text: string) => text.toLowerCase().replace(/[-_\s]/g, '');
  const typed = plain(word);
  let best = '';
  let limit = Math.min(2, Math.floor(typed.length / 3));
  for (const candidate of candidates) {
    const known = plain(candidate);
    if (Math.abs(known.length - typed.length) > limit) continue;
    const edits = distance(typed, known);
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best && `. Did you mean ${show(best)}?`;
};

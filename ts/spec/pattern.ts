// Reads a POSIX extended regular expression, and translates it for RE2. JavaScript's own matcher backtracks, and takes
// years over `^([a-z]+-?)+$` and a long word.
import {RE2JS} from 're2js';

export interface Pattern {
  /** Whether the pattern is found in the text. Nothing when it is too large to try. */
  test: (text: string) => boolean | undefined;
  isTooLarge: boolean;
  /** What in it macOS refuses or reads otherwise, with what to write instead. */
  unportable: string[];
}

const mostNesting = 100;
const mostRepeats = {linux: 32_767, macos: 255};

const classes: Record<string, string> = {
  alnum: '\\p{L}0-9',
  alpha: '\\p{L}',
  blank: ' \\t',
  cntrl: '\\p{Cc}',
  digit: '0-9',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  lower: '\\p{Ll}',
  print: ' \\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  punct: '\\p{P}\\p{S}',
  space: '\\s',
  upper: '\\p{Lu}',
  xdigit: '0-9A-Fa-f',
};

const bracket = /\[(?:\^?\]|\^(?!\])|(?![\]^]))(?:\[:[\w<>]*:\]|[^\]])*\]/u;
/** A bracket that is not closed takes all the rest. */
const anyToken = new RegExp(String.raw`${bracket.source}|\[.*|\{\d+(?:,\d*)?\}|\\?.`, 'gsu');
const closedBracket = new RegExp(`^${bracket.source}$`, 'u');

const literal = (char: string): string => `\\x{${char.codePointAt(0)?.toString(16)}}`;

/** Inside brackets, POSIX has named classes, and a backslash or a leading `]` is itself. */
const bracketSet = (token: string): string => {
  const body = token.slice(1, -1).replace(/\[:([\w<>]*):\]|[\\[\]]/g, (found, name?: string) => {
    if (name === undefined) return literal(found);
    if (!Object.hasOwn(classes, name)) throw new Error(`there is no class ${found}`);
    return classes[name] ?? '';
  });
  try {
    return RE2JS.compile(`[${body}]`).pattern();
  } catch {
    throw new Error(`a range in ${token} is out of order, or ends in a class`);
  }
};

const atom = (token: string): string => {
  if (token.startsWith('[') && !closedBracket.test(token)) throw new Error('a "[" is not closed');
  if (token === '{') throw new Error('a "{" starts no bound; write \\{ for the sign itself');
  if (token === '\\') throw new Error('it ends in a backslash');
  if (/^\\\w/.test(token))
    throw new Error(`${token} is not POSIX; use brackets, such as [0-9], [[:alnum:]_] or [[:space:]]`);
  if (/^[$^.]$/.test(token)) return token;
  return token.startsWith('[') ? bracketSet(token) : literal(token.replace(/^\\/, ''));
};

const isRepetition = (token = ''): boolean => /^([*+?]$|\{\d)/.test(token);

const boundsOf = (token: string): [least: number, most: number] => {
  if (!token.startsWith('{')) return [token === '+' ? 1 : 0, token === '?' ? 1 : Infinity];
  const [least = '', most = least] = token.slice(1, -1).split(',');
  return [Number(least), most ? Number(most) : Infinity];
};

/** RE2 refuses repetitions that multiply to more than 1,000. */
const compileIfSmall = (translated: string): RE2JS | undefined => {
  try {
    return RE2JS.compile(translated, RE2JS.DOTALL);
  } catch {
    return undefined;
  }
};

/** Throws with the reason when the text is no ERE. */
export const compilePattern = (source: string): Pattern => {
  const tokens = (source.match(anyToken) ?? []).reverse();
  const unportable = new Set<string>();

  const readRepetition = (part: string, token: string): string => {
    const [least, most] = boundsOf(token);
    const largest = most === Infinity ? least : most;
    if (least > most) throw new Error(`the numbers in ${token} are out of order`);
    if (largest > mostRepeats.linux) throw new Error(`${token} is above ${mostRepeats.linux}`);
    if (largest > mostRepeats.macos) unportable.add(`${token} is above ${mostRepeats.macos}; use "validate" for that`);
    return `(?:${part}){${least},${most === Infinity ? '' : most}}`;
  };

  const readPiece = (depth: number): string => {
    const token = tokens.pop() ?? '';
    if (token === '(' && tokens.at(-1) === '?') throw new Error('"(?" is not POSIX; use a plain group');
    if (isRepetition(token) || (/^[$^]$/.test(token) && isRepetition(tokens.at(-1))))
      throw new Error('nothing to repeat');
    if (/^\\[<>`']$/.test(token)) unportable.add(`${token} is an anchor on Linux alone; leave out the backslash`);
    let piece = token === '(' ? readBranches(depth + 1) : atom(token);
    if (token === '(' && !tokens.pop()) throw new Error('unterminated group');
    for (let count = 1; isRepetition(tokens.at(-1)); count++) {
      const repetition = tokens.pop() ?? '';
      if (count > 2) throw new Error('nothing to repeat');
      if (count > 1) unportable.add(`"${repetition}" follows another repetition; remove it, as POSIX has no lazy ones`);
      piece = readRepetition(piece, repetition);
    }
    return piece;
  };

  const readBranches = (depth: number): string => {
    if (depth > mostNesting) throw new Error(`its groups are nested more than ${mostNesting} deep`);
    const branches: string[][] = [[]];
    while (tokens.length && tokens.at(-1) !== ')') {
      if (tokens.at(-1) === '|') {
        tokens.pop();
        branches.push([]);
      } else branches.at(-1)?.push(readPiece(depth));
    }
    if (branches.length > 1 && branches.some(parts => !parts.length))
      unportable.add('an alternative is empty; write (a|b)? for (a|b|)');
    return `(?:${branches.map(pieces => pieces.join('')).join('|')})`;
  };

  const translated = readBranches(0);
  if (tokens.length) throw new Error('unmatched ")"');
  const matcher = compileIfSmall(translated);
  return {test: text => matcher?.matcher(text).find(), isTooLarge: !matcher, unportable: [...unportable]};
};

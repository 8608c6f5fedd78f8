// POSIX extended regular expressions, as far as checking a spec needs them. JavaScript's own backtrack, and take years
// over `^([a-z]+-?)+$` and a long word, so matching here follows all positions in the text at once.

/** From the positions where a match may start, those where it may end. */
type Matcher = (starts: Set<number>, subject: Subject) => Set<number>;

interface Subject {
  chars: string[];
  /** For all the texts that one pattern is tried on. */
  stepsLeft: number;
}

export interface Pattern {
  /** Whether the pattern is found in the text. Nothing when finding out would take too long. */
  test: (text: string) => boolean | undefined;
  hasGivenUp: () => boolean;
  /** What in it macOS refuses or reads otherwise, with what to write instead. */
  unportable: string[];
}

const mostSteps = 3_000_000;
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

const literal = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;

/** Inside brackets, POSIX has named classes, and a backslash or a leading `]` is itself. */
const bracketSet = (token: string): RegExp => {
  const body = token.slice(1, -1).replace(/\[:([\w<>]*):\]|[\\[\]]/g, (found, name?: string) => {
    if (name === undefined) return literal(found);
    if (!Object.hasOwn(classes, name)) throw new Error(`there is no class ${found}`);
    return classes[name] ?? '';
  });
  try {
    return new RegExp(`[${body}]`, 'u');
  } catch {
    throw new Error(`a range in ${token} is out of order, or ends in a class`);
  }
};

/** `move` gives where one start leads, or -1. */
const step =
  (move: (position: number, chars: string[]) => number): Matcher =>
  (starts, subject) => {
    const ends = new Set<number>();
    subject.stepsLeft -= starts.size + 1;
    if (subject.stepsLeft >= 0) for (const start of starts) ends.add(move(start, subject.chars));
    ends.delete(-1);
    return ends;
  };

const oneChar = (accepts: (char: string) => boolean): Matcher =>
  step((position, chars) => (position < chars.length && accepts(chars[position] ?? '') ? position + 1 : -1));

const sequence =
  (parts: Matcher[]): Matcher =>
  (starts, subject) =>
    parts.reduce((positions, part) => part(positions, subject), starts);

const either =
  (branches: Matcher[]): Matcher =>
  (starts, subject) =>
    new Set(branches.flatMap(branch => [...branch(starts, subject)]));

const repeated =
  (part: Matcher, least: number, most: number): Matcher =>
  (starts, subject) => {
    const ends = new Set<number>();
    let fresh = starts;
    for (let count = 0; fresh.size && subject.stepsLeft-- > 0; count++) {
      if (count >= least) for (const position of fresh) ends.add(position);
      if (count === most) break;
      fresh = new Set([...part(fresh, subject)].filter(position => !ends.has(position)));
    }
    return ends;
  };

const atom = (token: string): Matcher => {
  if (token.startsWith('[') && !closedBracket.test(token)) throw new Error('a "[" is not closed');
  if (token === '{') throw new Error('a "{" starts no bound; write \\{ for the sign itself');
  if (token === '\\') throw new Error('it ends in a backslash');
  if (/^\\\w/.test(token))
    throw new Error(`${token} is not POSIX; use brackets, such as [0-9], [[:alnum:]_] or [[:space:]]`);
  if (token === '^') return step(position => (position === 0 ? 0 : -1));
  if (token === '$') return step((position, {length}) => (position === length ? length : -1));
  if (token === '.') return oneChar(() => true);
  const set = token.startsWith('[') ? bracketSet(token) : undefined;
  const itself = token.replace(/^\\/, '');
  return oneChar(char => (set ? set.test(char) : char === itself));
};

const isRepetition = (token = ''): boolean => /^([*+?]$|\{\d)/.test(token);

const boundsOf = (token: string): [least: number, most: number] => {
  if (!token.startsWith('{')) return [token === '+' ? 1 : 0, token === '?' ? 1 : Infinity];
  const [least = '', most = least] = token.slice(1, -1).split(',');
  return [Number(least), most ? Number(most) : Infinity];
};

/** Throws with the reason when the text is no ERE. */
export const compilePattern = (source: string): Pattern => {
  const tokens = (source.match(anyToken) ?? []).reverse();
  const unportable = new Set<string>();

  const readRepetition = (part: Matcher, token: string): Matcher => {
    const [least, most] = boundsOf(token);
    const largest = most === Infinity ? least : most;
    if (least > most) throw new Error(`the numbers in ${token} are out of order`);
    if (largest > mostRepeats.linux) throw new Error(`${token} is above ${mostRepeats.linux}`);
    if (largest > mostRepeats.macos) unportable.add(`${token} is above ${mostRepeats.macos}; use "validate" for that`);
    return repeated(part, least, most);
  };

  const readPiece = (depth: number): Matcher => {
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

  const readBranches = (depth: number): Matcher => {
    if (depth > mostNesting) throw new Error(`its groups are nested more than ${mostNesting} deep`);
    const branches: Matcher[][] = [[]];
    while (tokens.length && tokens.at(-1) !== ')') {
      if (tokens.at(-1) === '|') {
        tokens.pop();
        branches.push([]);
      } else branches.at(-1)?.push(readPiece(depth));
    }
    if (branches.length > 1 && branches.some(parts => !parts.length))
      unportable.add('an alternative is empty; write (a|b)? for (a|b|)');
    return either(branches.map(sequence));
  };

  const matcher = readBranches(0);
  if (tokens.length) throw new Error('unmatched ")"');
  const subject: Subject = {chars: [], stepsLeft: mostSteps};
  const test = (text: string): boolean | undefined => {
    subject.chars = [...text];
    const ends = matcher(new Set([...subject.chars.keys(), subject.chars.length]), subject);
    return subject.stepsLeft < 0 ? undefined : ends.size > 0;
  };
  return {test, hasGivenUp: () => subject.stepsLeft < 0, unportable: [...unportable]};
};

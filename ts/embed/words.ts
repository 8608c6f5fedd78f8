// Splits a `#:` line into words as a shell would, but expands nothing.
import {LineError} from './attribute-words.ts';

const escapes: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const unescapeC = (text: string): string =>
  text.replace(/\\(x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[0-7]{1,3}|.)/gs, (found, code: string) => {
    if (/^[xu]./.test(code)) return String.fromCodePoint(Number.parseInt(code.slice(1), 16));
    if (/^[0-7]/.test(code)) return String.fromCodePoint(Number.parseInt(code, 8));
    return escapes[code] ?? ('\\\'"'.includes(code) ? code : found);
  });

const piece = /\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^ \t'"\\$]+|\$(?!'))/sy;

/** Throws with the reason when a quote is not closed. A word that starts with `#` starts a comment. */
export const splitWords = (line: string): string[] => {
  const words: string[] = [];
  let word: string | undefined;
  for (let at = 0; at < line.length && (word !== undefined || line[at] !== '#'); ) {
    if (/[ \t]/.test(line.charAt(at))) {
      if (word !== undefined) words.push(word);
      [word, at] = [undefined, at + 1];
      continue;
    }
    piece.lastIndex = at;
    const [found, cQuoted, single, double, escaped, bare] = piece.exec(line) ?? [];
    if (!found) throw new LineError(`the quote before ${JSON.stringify(line.slice(at + 1, at + 21))} is not closed`);
    const text =
      cQuoted === undefined ? (single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? escaped ?? bare) : unescapeC(cQuoted);
    [word, at] = [(word ?? '') + text, at + found.length];
  }
  return word === undefined ? words : [...words, word];
};

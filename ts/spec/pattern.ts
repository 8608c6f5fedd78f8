// POSIX extended regular expressions, as far as checking a spec needs them.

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

const literal = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;

/** Inside brackets, POSIX has named classes, and a backslash or a leading `]` is itself. */
const translateBracket = (body: string): string =>
  body.replace(/\[:(\w*):\]|[\\[\]]/g, (found, name?: string) => {
    if (name === undefined) return literal(found);
    if (!Object.hasOwn(classes, name)) throw new Error(`there is no class ${found}`);
    return classes[name] ?? '';
  });

const translateToken = (token: string): string => {
  if (token === '(?') throw new Error('"(?" is not POSIX; use a plain group');
  if (token === '[') throw new Error('a "[" is not closed');
  if (token.startsWith('[')) return `[${translateBracket(token.slice(1, -1))}]`;
  if (/^\\\w/.test(token))
    throw new Error(`${token} is not POSIX; use brackets, such as [0-9], [[:alnum:]_] or [[:space:]]`);
  if (token.startsWith('\\')) return literal(token.slice(1));
  return token === ']' || token === '}' ? literal(token) : token;
};

/** The JavaScript form of an ERE. Throws with the reason when it is not one. */
export const compilePattern = (pattern: string): RegExp => {
  const tokens = /\[\^?\]?(?:\[:\w*:\]|[^\]])*\]|\{\d+,?\d*\}|\\.|\(\?|[[\]}]/gsu;
  const source = pattern.replace(tokens, translateToken);
  try {
    return new RegExp(source, 'su');
  } catch (error) {
    throw new Error((error as Error).message.replace(/^.*: /s, '').toLowerCase());
  }
};

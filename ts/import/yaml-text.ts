// Parses YAML text as loosely as Ruby does.
import {LineCounter, parseDocument} from 'yaml';

const documentBreak = /^(---|\.\.\.)(\s|$)/m;
const preamble = /^(?:[ \t]*(?:[#%].*)?\n)*(?:---(?=\s))?/;

/** Ruby reads one document. In a handler with front matter, the code comes after it. */
export const firstDocument = (text: string): string => {
  const start = preamble.exec(text)?.[0].length ?? 0;
  const length = text.slice(start).search(documentBreak);
  return length < 0 ? text : text.slice(0, start + length);
};

const parse = (text: string) => {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {lineCounter, schema: 'failsafe', uniqueKeys: false, prettyErrors: false});
  const lineOf = (offset: number) => lineCounter.linePos(offset).line;
  const error = document.errors.find(({message}) => !message.startsWith('Comments must be separated'));
  return {contents: document.contents, lineOf, error: error && {message: error.message, line: lineOf(error.pos[0])}};
};

/** The lines, counted from 0, that a quoted text or a `[ ]` goes on in, when an error is about their indentation. */
const continuation = (lines: string[], {message, line}: {message: string; line: number}) => {
  const quote = /^Missing closing (.)quote/.exec(message)?.[1];
  if (!quote && !message.includes('in block collection must be sufficiently indented')) return undefined;
  const first = quote ? line : line - 1;
  const last = lines.findIndex((text, index) => index >= first && (quote ? text.includes(quote) : /[\]}]/.test(text)));
  return last < 0 ? undefined : {first, last};
};

const deepIndentation = ' '.repeat(80);
const mostRepairs = 100;

/** Ruby lets a quoted text or a `[ ]` go on in lines that are not indented, so such lines are indented first. */
export const parseLeniently = (text: string): ReturnType<typeof parse> => {
  const original = parse(text);
  const lines = text.split('\n');
  let parsed = original;
  for (let repairs = 0; parsed.error; repairs++) {
    const span = continuation(lines, parsed.error);
    if (!span || repairs === mostRepairs || lines[span.first]?.startsWith(deepIndentation)) return original;
    for (let index = span.first; index <= span.last; index++) lines[index] = deepIndentation + lines[index];
    parsed = parse(lines.join('\n'));
  }
  return parsed;
};

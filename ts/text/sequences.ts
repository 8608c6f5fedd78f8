// Tells escape sequences from text. As in a terminal, an unfinished sequence ends where its grammar does.

// Each form captures its last part, which an unfinished sequence lacks.
const control = String.raw`\[[0-?]*[ -/]*([@-~])?`;
const controlString = String.raw`[\]PX^_][^\0-\x1f\x7f]*(\x07|\x1b\\)?`;
const other = '[ -/]*([0-~])?';
const spelled = String.raw`\\(?:e|033|x1[bB])\[[0-9;:]*(m)`;
const sequencePattern = new RegExp(String.raw`\x1b(?:${control}|${controlString}|${other})|${spelled}`, 'g');

/** Some terminals select a character set with SO and SI. */
const sequenceOrShift = new RegExp(String.raw`${sequencePattern.source}|[\x0e\x0f]`, 'g');

/** Replaces each sequence, real or spelled, with what `replace` makes of it. */
export const replaceSequences = (text: string, replace: (sequence: string, finished: boolean) => string): string =>
  text.replace(sequencePattern, (sequence, ...ends: unknown[]) => replace(sequence, ends.slice(0, 4).some(Boolean)));

export const findSequences = (text: string): string[] => text.match(sequencePattern) ?? [];

/** The text without sequences, and the sequences by the offset in that text before which they stood. */
export const separate = (text: string): {visible: string; sequences: Map<number, string>} => {
  const sequences = new Map<number, string>();
  let removed = 0;
  for (const {0: sequence, index} of text.matchAll(sequenceOrShift)) {
    sequences.set(index - removed, (sequences.get(index - removed) ?? '') + sequence);
    removed += sequence.length;
  }
  return {visible: clean(text), sequences};
};

/** `text` without escape sequences. */
export const clean = (text: string): string => text.replace(sequenceOrShift, '');

const keptSequence = (sequence: string, finished: boolean): string => {
  if (!finished) return '';
  if (sequence.startsWith('\x1b]8;')) return sequence.replace('\x07', '\x1b\\');
  const isStyle = sequence.startsWith('\x1b[') && /^[\d:;]*m$/.test(sequence.slice(2));
  return isStyle || sequence.startsWith('\\') ? sequence : '';
};

/** Without what commands a terminal. Styles, links, tabs and newlines stay. */
export const stylesOnly = (text: string): string =>
  replaceSequences(text, keptSequence).replace(/\p{Cc}/gu, control => ('\t\n\x1b'.includes(control) ? control : ''));

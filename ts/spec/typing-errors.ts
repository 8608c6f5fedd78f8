// What typing and pasting do to a spec. A parser notices these only by their effects, which are many and often elsewhere.
import {placesIn, type Remark} from './problem.ts';

const typingErrors: {pattern: RegExp; message: string; yamlOnly?: boolean}[] = [
  {pattern: /^[ -]*\t(?![ \t]*(#|$))/gm, message: 'YAML cannot be indented with tabs; use spaces', yamlOnly: true},
  {pattern: /(?<=^|[ :-])\u00a0/gm, message: 'this is a no-break space; type a plain one'},
];

/** For a text that could not be read. A fence that is indented counts only as the first line, as others may be help. */
export const findFence = (text: string): Remark | undefined => {
  const fence = /^\s*(```|~~~)/.exec(text) ?? /^(```|~~~)/m.exec(text);
  const message = 'this is a Markdown fence; keep only the lines between the fences';
  return fence ? {offset: fence.index + fence[0].length - '```'.length, message} : undefined;
};

/** A typing error on a line that the parser objects to is reported alone. One elsewhere may be harmless, and is added. */
export const explain = (faults: Remark[], text: string, isJson = false): Remark[] => {
  const place = placesIn(text);
  const faultyLines = new Set(faults.map(({offset}) => place(offset).line));
  const isOnFaultyLine = ({offset}: Remark) => faultyLines.has(place(offset).line);
  const found = typingErrors
    .filter(({yamlOnly}) => !(yamlOnly && isJson))
    .map(({pattern, message}) => [...text.matchAll(pattern)].map(({index}) => ({offset: index, message})));
  const causes = found.flatMap(remarks => remarks.find(isOnFaultyLine) ?? []);
  return causes.length ? causes : [...found.flatMap(remarks => remarks.slice(0, 1)), ...faults];
};

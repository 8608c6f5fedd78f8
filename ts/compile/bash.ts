// The shapes of Bash that the compiler writes.
import {quoteLines} from '../build/embed.ts';
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import type {Value} from './scope.ts';

type Line = string | false | undefined;

const widestLine = 110;

export const indented = (...body: Line[]): string => lines(...body).replace(/^(?=.)/gm, '  ');

/** A function under its signature, which is its name and `parameters`, and a comment. */
export const bashFunction = (signature: string, comment: string, ...body: Line[]): string => {
  const [name] = signature.split(' ');
  const header = [signature === name ? '' : `# ${signature}`, comment.replace(/^(?=.)/gm, '# ')];
  return lines(...header, `${name}() {`, indented(...body) || '  :', '}');
};

export const ifThen = (condition: string, ...body: Line[]): string =>
  lines(`if ${condition}; then`, indented(...body), 'fi');

/** Runs the body, if there is one, unless the condition holds. */
export const unless = (condition: string, negation: string, ...body: Line[]): string => {
  const code = lines(...body);
  if (!code) return '';
  return code.includes('\n') || /&&|\|\||^if /.test(code) ? ifThen(negation, code) : `${condition} || ${code}`;
};

/** Words with a separator between them, and a line break where a line would grow too long. */
export const wrapped = (words: string[], separator = ' ', lineEnd = ' \\'): string => {
  const rows: string[] = [];
  for (const word of words) {
    const last = rows.at(-1);
    if (last === undefined || last.length + word.length > widestLine) rows.push(word);
    else rows[rows.length - 1] = last + separator + word;
  }
  return rows.join(`${separator.trimEnd()}${lineEnd}\n  `);
};

/** A pattern that matches only the text. Bash would take `esac` for the end of the statement. */
export const exactly = (text: string): string => (text === 'esac' ? "'esac'" : quote(text));

export type Arm = [patterns: string[], body: string];

/** Arms with the same body become one. */
export const merged = (arms: Arm[]): Arm[] => {
  const byBody = new Map<string, string[]>();
  for (const [patterns, body] of arms) {
    if (!byBody.has(body)) byBody.set(body, []);
    byBody.get(body)?.push(...patterns);
  }
  return [...byBody].map(([body, patterns]) => [[...new Set(patterns)], body]);
};

const renderArm = ([patterns, body]: Arm): string => {
  const start = `${wrapped(patterns, ' | ')})`;
  return body.includes('\n') ? lines(start, indented(body, ';;')) : [start, body, ';;'].filter(Boolean).join(' ');
};

export const caseOf = (word: string, arms: (Arm | false | undefined)[]): string =>
  lines(`case ${word} in`, indented(...arms.map(arm => arm && arm[0].length > 0 && renderArm(arm))), 'esac');

/** Stands for a line break inside a string until the file is whole, so that indenting leaves the string alone. */
const keptBreak = '\0';

export const keepLines = (word: string): string => word.replaceAll('\n', keptBreak);

export const restoreLines = (code: string): string => code.replaceAll(keptBreak, '\n');

/** One word that shows a text of many lines as it is. */
export const verbatim = (text: string): string =>
  /[^\P{Cc}\t\n]/u.test(text) ? quote(text) : keepLines(quoteLines(text));

/** A list as the runtime takes it: one word, in which each item ends with a newline. */
export const listOf = (items: unknown[]): string =>
  items.length ? quote(items.map(item => `${item}\n`).join('')) : "''";

/** The variables that hold a value, all the values of one that repeats, its source, and where in that source it is. */
export const variablesOf = ({id}: Pick<Value, 'id'>) => ({
  value: `_args_value_${id}`,
  list: `_args_list_${id}`,
  from: `_args_from_${id}`,
  place: `_args_place_${id}`,
});

export const isSet = (variable: string): string => `-n \${${variable}+set}`;
export const isUnset = (variable: string): string => `-z \${${variable}+set}`;

/** A script that is piped or sourced is read to its end before anything runs. */
export const isFile = '${BASH_SOURCE-} == "$0"';

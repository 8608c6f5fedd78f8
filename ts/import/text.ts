// bashly writes the texts of its YAML between double quotes into its script, so Bash expands them.
import {quote} from '../shell/quote.ts';
import type {Variable} from './model.ts';
import {isValid, valueOfWord} from './script.ts';

const withoutEscaped = (source: string): string => source.replace(/\\[\s\S]/g, '');

/** Whether Bash would put something else in place of a part of it. */
export const expands = (source: string): boolean => /\$[\w({@*#?!$]|`/.test(withoutEscaped(source));

/** The value of a text that does not expand. Bash took away the quotes in it, where they left it one word. */
export const literal = (source: string): string =>
  (source.includes('"') ? valueOfWord(`"${source}"`) : undefined) ?? source.replace(/\\([$`"\\])/g, '$1');

/** One Bash word with the value that the text had in bashly's script. */
export const word = (source: string): string =>
  expands(source) && isValid(`: "${source}"`) ? `"${source}"` : quote(literal(source));

const color = '(?:red|green|yellow|blue|magenta|cyan|black|white|bold|underlined)';
const colorCall = new RegExp(String.raw`(?<!\\)\$\(${color}(?:_${color})* +(["']?)([^()]*?)\1\)`, 'g');

/** A text of help as printf showed it, without colors. What Bash expanded stays as it was typed. */
export const helpText = (source: string): {text: string; expanded: boolean} => {
  const uncolored = source.replace(colorCall, '$2').replace(/\\(e|033|x1b)\[[\d;]*m/gi, '');
  const escapes: Record<string, string> = {n: '\n', t: '\t'};
  const text = uncolored.replace(/\\([$\\nt])/g, (_, char: string) => escapes[char] ?? char);
  return {text: text.replace(/^\n+/, '').trimEnd(), expanded: expands(uncolored.replaceAll('`', ''))};
};

/** The command that gives one of bashly's `variables` its value. */
export const assignment = ({name, value}: Variable): string => {
  if (typeof value === 'string') return `${name}=${word(value)}`;
  if (Array.isArray(value)) return `${name}=(${value.map(word).join(' ')})`;
  // Inside a function, Bash 4.2 keeps a value that stands in the declaration local.
  return `declare -g -A ${name} && ${name}=(${[...value].map(([key, item]) => `[${word(key)}]=${word(item)}`).join(' ')})`;
};

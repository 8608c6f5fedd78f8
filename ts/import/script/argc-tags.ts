// Reads the tags of an argc script, such as `# @option -t --tries <NUM>`, into its commands.
import type {Span} from '../../shell/syntax.ts';
import type {Rewrite} from './rewrite.ts';

export interface Tag extends Span {
  name: string;
  /** What follows the name, with the comment lines that go on from it. */
  text: string;
}

export interface Command {
  /** The function that names it, as in `db::migrate`. The top has none. */
  name: string;
  /** Its `@cmd` comes first. */
  tags: Tag[];
}

export interface Parameter {
  tag: Tag;
  name: string;
  short?: string;
  isRequired: boolean;
  repeats: boolean;
  takesRest: boolean;
  separator?: string;
  choices: string[];
  /** A function that prints the choices, and whether a value has to be one of them. */
  choicesFrom?: {name: string; isChecked: boolean};
  default?: string;
  defaultFrom?: string;
  /** The variable that may give it. `$` asks for one that is named after it. */
  env?: string;
  notations: string[];
  description: string;
}

const tagLine = /^#+[ \t]*@(describe|cmd|alias|arg|option|flag|env|meta|version)(?:[ \t]+(.*))?$/;
const functionLine = /^(?:function[ \t]+([^\s(){};]+)|([^\s(){};"'`$<>&|#=]+)[ \t]*\([ \t]*\))/;
const plainComment = /^#+(?!#|[ \t]*@| ARGC-BUILD)[ \t]?(.*)$/;

/** The top comes first. A `@cmd` belongs to the next function, and so do the tags between them. */
export const readCommands = (script: Rewrite): Command[] => {
  const top: Command = {name: '', tags: []};
  const commands = [top];
  let [current, open]: [Command, Tag | undefined] = [top, undefined];
  for (const line of script.lines) {
    const [, name, text = ''] = tagLine.exec(line.text) ?? [];
    const more = open && plainComment.exec(line.text)?.[1];
    if (open && more !== undefined) {
      Object.assign(open, {text: `${open.text}\n${more.replace(/^\\@/, '@')}`, end: line.end});
      continue;
    }
    open = undefined;
    if (name === 'cmd') {
      current = {name: '', tags: []};
      commands.push(current);
    }
    if (name) current.tags.push({name, text, pos: line.pos, end: line.end});
    if (name && !/^(meta|alias|version)$/.test(name)) open = current.tags.at(-1);
    const [, withKeyword, withParentheses] = functionLine.exec(line.text) ?? [];
    if (current !== top && (withKeyword ?? withParentheses)) {
      current.name = withKeyword ?? withParentheses ?? '';
      current = top;
    }
  }
  for (const tag of commands.flatMap(({tags}) => tags)) tag.text = tag.text.trim();
  return commands;
};

const quoted = String.raw`"(?:\\"|[^"])*"|'(?:\\'|[^'])*'`;

const parameterForm = new RegExp(
  [
    String.raw`^(?:(?<short>[-+]\S)[ \t]+(?=[-+]))?(?<name>[-+]{0,2}[\w.:@-]+|[-+]\S)`,
    '(?:(?<modifier>[!~])|(?<many>[*+])(?<separator>[,:;@|/])?)?',
    String.raw`(?:=(?<value>${quoted}|\S*)|\[(?<choices>(?:${quoted}|[^\]])*)\])?`,
    String.raw`(?: \$(?<env>\$|\w+))?`,
    '(?<notations>(?: <(?:<[^<>]*>|[^<>])*>)*)',
    String.raw`(?:\s+(?<description>[\s\S]*))?$`,
  ].join(''),
);

const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/s, '$2');

const readValues = (value: string | undefined, list: string | undefined) => {
  const [, unchecked, choicesFrom] = /^(\??)`(.*)`$/.exec(list ?? '') ?? [];
  if (choicesFrom) return {choices: [], choicesFrom: {name: choicesFrom, isChecked: !unchecked}};
  const defaultFrom = /^`(.*)`$/.exec(value ?? '')?.[1];
  if (defaultFrom) return {choices: [], defaultFrom};
  const choices = (list?.replace(/^=/, '').match(new RegExp(`${quoted}|[^|]+`, 'g')) ?? []).map(unquoted);
  return {choices, default: list?.startsWith('=') ? choices[0] : value && unquoted(value)};
};

/** Nothing comes back for a tag that argc would refuse. */
export const readParameter = (tag: Tag): Parameter | undefined => {
  const found = parameterForm.exec(tag.text)?.groups;
  if (!found?.name) return undefined;
  return {
    tag,
    name: found.name,
    short: found.short,
    isRequired: found.modifier === '!' || found.many === '+',
    repeats: !!found.many,
    takesRest: found.modifier === '~',
    separator: found.separator,
    ...readValues(found.value, found.choices),
    env: found.env,
    notations: found.notations?.trim().slice(1, -1).split('> <').filter(Boolean) ?? [],
    description: found.description ?? '',
  };
};

// Turns one tag of an argc script, such as `@option -t --tries <NUM>`, into a `#:` line.
import {type Attribute, attribute, declaration} from './conversion.ts';

export interface Parameter {
  line: string;
  variable: string;
  /** Its name is like -name. */
  hasSingleDash: boolean;
}

const form =
  /^(?:(-[^\s-])\s+(?=[-+]))?([-+]{0,2}[^\s!*+~=[<]+)([!*+~]?)([,:;@|/]?)(=(?:"[^"]*"|'[^']*'|`[^`]*`|\S*)|\[(?:"[^"]*"|[^\]])*\])?(?:\s+\$(\$|\w+))?((?:\s*<[^>]*>)*)\s*(.*)$/s;

const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/s, '$2');

const valueRules = (values = ''): Attribute[] => {
  const [, kind, name] = /^(=|\[\??)`(.*)`\]?$/.exec(values) ?? [];
  if (name) return [attribute(kind === '=' ? 'default_from' : kind === '[' ? 'choices_from' : 'complete', name)];
  if (values.startsWith('=')) return [attribute('default', unquoted(values.slice(1)))];
  const choices = values
    ? values
        .replace(/^\[=?|\]$/g, '')
        .split('|')
        .map(unquoted)
    : [];
  return [
    ...choices.map(choice => attribute('choice', choice)),
    values.startsWith('[=') && attribute('default', choices[0] ?? ''),
  ];
};

/** `report` takes what cannot be carried over. Nothing comes back for a tag that is left out. */
export const convertTag = (
  tag: string,
  text: string,
  program: string,
  report: (text: string) => void,
): Parameter | undefined => {
  const [, short, name = '', modifier = '', separator, values, env, notation = '', description = ''] =
    form.exec(text) ?? [];
  if (!name || name.startsWith('+') || /^-.*[-:]$/.test(name))
    return void report(`@${tag} ${text.split('\n', 1)[0]} has no counterpart, and is left out`);
  const stem = name.replace(/^-+/, '').replace(/\W/g, '_');
  const notations = notation.match(/(?<=<)[^>]*/g) ?? [];
  if (tag === 'option' && (notations.length > 1 || /[*+]$/.test(notations[0] ?? '') || modifier === '~'))
    report(`${name} took several words, and now takes one each time that it is given`);
  const repeats =
    /[*+]/.test(modifier) ||
    (tag === 'option' && (modifier === '~' || notations.length > 1 || /[*+]$/.test(notations[0] ?? '')));
  const variable = tag === 'env' ? name : `argc_${stem}`;
  const shared = [
    tag !== 'env' && `variable=${variable}`,
    !!env && `env=${env === '$' ? `${program}_${stem}`.toUpperCase().replace(/\W/g, '_') : env}`,
  ];
  const rules = [
    /[!+]/.test(modifier) && 'required',
    repeats && 'repeat',
    !!separator && repeats && attribute('split', separator),
    ...valueRules(values),
  ];
  const names = [name, short].filter(Boolean).join(', ');
  const lines: Record<string, string> = {
    flag: declaration('flag', [names, description], ...shared, modifier === '*' && 'count'),
    option: declaration(
      'param',
      [names, description, notations[0]?.replace(/[*+?]$/, '') || stem],
      ...shared,
      ...rules,
      notations[0]?.endsWith('?') && 'optional=next',
    ),
    arg: declaration(
      'positional',
      [name.replace(/[^\w-]/g, '_'), description],
      ...shared,
      ...rules,
      modifier === '~' && 'passthrough',
    ),
    env: declaration('env', [name, description], ...rules),
  };
  return {line: lines[tag] ?? '', variable, hasSingleDash: /^-[^-]./.test(name)};
};

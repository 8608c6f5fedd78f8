// Maps what bashly says of a value (default, allowed, validate, completions) to the keys of a spec.
import {quote} from '../shell/quote.ts';
import type {PositionalSpec} from '../spec/define.ts';
import {show} from '../spec/problem.ts';
import type {Draft} from './draft.ts';
import type {Input} from './model.ts';
import {isValid} from './script.ts';
import {expands, literal, word} from './text.ts';

type ValueKeys = Omit<PositionalSpec, 'name'>;

/** bashly joins what is allowed into a regular expression. A dot or a plus alone is taken for plain text. */
const isExpression = (choice: string): boolean => /[[|\\]|\.[*+]|\)[*+?]/.test(choice);

const mapAllowed = ({allowed, key}: Input, draft: Draft): ValueKeys => {
  if (allowed.some(isExpression)) return {pattern: `^(${allowed.join('|')})$`};
  if (!allowed.some(expands)) return {choices: [...new Set(allowed)]};
  const lines = [`local _choices=${word(allowed.join('|'))}`, `printf '%s\\n' "\${_choices//|/$'\\n'}"`];
  return {choicesFrom: draft.define(['choices', key], lines)};
};

/** What stands in for one of bashly's standard validators when the project lacks its file. */
const standardValidators = new Map<string, ValueKeys>([
  ['integer', {pattern: '^[0-9]+$', hint: 'a whole number'}],
  ['not_empty', {pattern: '.', hint: 'a text that is not empty'}],
  ['file_exists', {type: 'file'}],
  ['dir_exists', {type: 'dir'}],
]);

const mapValidators = (input: Input, draft: Draft): ValueKeys => {
  const [first, ...others] = input.validators;
  if (first === undefined) return {};
  const standard = standardValidators.get(first);
  if (standard && !others.length && !input.allowed.length && !draft.sources.functions.has(`validate_${first}`)) {
    draft.notes.add(input.at('validate'), `no file defines validate_${first}, so a check of the spec stands in for it`);
    return standard;
  }
  const calls = input.validators.map(name => `${draft.check(input, 'validate', `validate_${name}`)} "$1"`);
  return {validate: draft.define(['valid', ...input.validators], [calls.join(' && ')])};
};

/** A function that prints the candidates: `<user>` is an action of compgen, and the rest are words that Bash expands. */
export const mapCompletions = (completions: string[], key: string, draft: Draft): string | undefined => {
  if (!completions.length) return undefined;
  const actionOf = (entry: string) => /^<(\w+)>$/.exec(entry)?.[1];
  const source = (entry: string) => (expands(entry) && isValid(`: ${entry}`) ? entry : quote(entry));
  const words = completions.filter(entry => !actionOf(entry)).map(source);
  const actions = completions.flatMap(entry => actionOf(entry) ?? []);
  const lines = [
    ...(words.some(entry => /\$\{?cur\b/.test(entry)) ? ['local cur=$1'] : []),
    ...(words.length ? [`printf '%s\\n' ${words.join(' ')}`] : []),
    ...actions.map(action => `compgen -A ${action} -- "$1" || :`),
  ];
  return draft.define(['complete', ...(words.length ? [key] : actions)], lines);
};

/** The defaults that are not allowed, with which bashly failed whenever no value was given. */
const refusedDefaults = ({defaults, allowed}: Input): string[] =>
  allowed.length && !allowed.some(choice => isExpression(choice) || expands(choice))
    ? defaults.filter(source => source && !expands(source) && !allowed.includes(literal(source))).map(literal)
    : [];

/** Mends, in place, the defaults that bashly accepts but that cannot work. */
export const mendDefaults = (input: Input, isVariable: boolean, draft: Draft): void => {
  const note = (message: string) => draft.notes.add(input.at('default'), message);
  if (input.defaults.length > 1 && !input.repeatable) {
    note('a list of defaults needs "repeatable"; only the first is kept');
    input.defaults.length = 1;
  }
  if (input.required && input.defaults.length) {
    note(`a required value cannot have a default; as in bashly, ${isVariable ? 'the default wins' : 'it is required'}`);
    if (isVariable) input.required = false;
    else input.defaults = [];
  }
  for (const refused of refusedDefaults(input)) {
    note(`the default ${show(refused)} is not allowed, so bashly failed whenever it was used; it is now a choice too`);
    input.allowed = [...input.allowed, refused];
  }
};

const mapDefault = ({defaults, key}: Input, draft: Draft): ValueKeys => {
  if (!defaults.some(Boolean)) return {};
  if (defaults.length === 1 && !defaults.some(expands)) return {default: literal(defaults[0] ?? '')};
  return {defaultFrom: draft.define(['default', key], [`printf '%s\\n' ${defaults.map(word).join(' ')}`])};
};

/** The keys that arguments, flags with a value and variables share. */
export const mapValue = (input: Input, draft: Draft): ValueKeys => {
  const defaults = mapDefault(input, draft);
  // Help cannot show what a function will print.
  const shown = defaults.defaultFrom && `Default: ${input.defaults.join(', ')}`;
  return {
    description: [draft.help(input, 'help', input.help), shown].filter(Boolean).join('\n') || undefined,
    required: input.required,
    repeat: input.repeatable,
    unique: input.unique,
    ...defaults,
    ...mapAllowed(input, draft),
    ...mapValidators(input, draft),
    complete: mapCompletions(input.completions, input.key, draft),
  };
};

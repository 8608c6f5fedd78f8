// Turns the flags, options, arguments and variables of one argc command into `#:` lines.
import {quote} from '../../shell/quote.ts';
import {optionName, variableName} from '../../spec/forms.ts';
import type {Parameter} from './argc-tags.ts';
import {type Attribute, attribute, declaration, expandList, positionalName} from './declaration.ts';
import type {Rewrite} from './rewrite.ts';

export interface Context {
  script: Rewrite;
  /** What the name of a variable starts with when a tag says `$$`. */
  envPrefix: string;
}

const stemOf = ({name}: Parameter): string => name.replace(/^-+|:$/g, '').replace(/\W/g, '_');

export const variableOf = (parameter: Parameter): string =>
  parameter.tag.name === 'env' ? parameter.name : `argc_${stemOf(parameter)}`;

const valueRules = (parameter: Parameter): Attribute[] => [
  ...[...new Set(parameter.choices)].map(choice => attribute('choice', choice)),
  parameter.choicesFrom &&
    attribute(parameter.choicesFrom.isChecked ? 'choices_from' : 'complete', parameter.choicesFrom.name),
  !!parameter.default && !parameter.isRequired && attribute('default', parameter.default),
  parameter.defaultFrom && attribute('default_from', parameter.defaultFrom),
  parameter.isRequired && 'required',
  parameter.separator && attribute('split', parameter.separator),
];

/** argc leaves alone a variable that the script has set, unless the user gives a value. */
const isPreset = (parameter: Parameter, {script}: Context): boolean =>
  parameter.default === undefined &&
  !parameter.defaultFrom &&
  !parameter.isRequired &&
  script.keptNodes.some(({node, isTop}) => isTop && node.type === 'Assignment' && node.name === variableOf(parameter));

const sourceRules = (parameter: Parameter, context: Context): Attribute[] => {
  const {env} = parameter;
  return [
    `variable=${variableOf(parameter)}`,
    env && `env=${env === '$' ? `${context.envPrefix}_${stemOf(parameter)}`.toUpperCase() : env}`,
    isPreset(parameter, context) && 'preset',
  ];
};

/** A name that ends in a colon takes its value only after `=`. */
export const namesOf = ({name, short}: Parameter): string[] => [
  name.replace(/(?<!:):$/, ''),
  ...(short ? [short] : []),
];

/** Nothing comes back for one that is left out. */
export const optionLine = (parameter: Parameter, context: Context): string | undefined => {
  const {tag, name, notations, description} = parameter;
  const names = namesOf(parameter);
  if (name.endsWith('-') || !names.every(each => optionName.safeParse(each).success))
    return void context.script.note(tag, `an option cannot be named ${names.join(', ')}, so it is left out`);
  const own = sourceRules(parameter, context);
  if (tag.name === 'flag')
    return declaration('flag', [names.join(', '), description], ...own, parameter.repeats && 'count');

  const takesSeveral = notations.length > 1 || /[*+]$/.test(notations[0] ?? '') || parameter.takesRest;
  if (takesSeveral)
    context.script.note(tag, `${name} took several words, and now takes one each time that it is given`);
  const valueName = notations[0]?.replace(/[*+?]$/, '') || stemOf(parameter);
  return declaration(
    'param',
    [names.join(', '), description, valueName],
    ...own,
    (parameter.repeats || takesSeveral) && 'repeat',
    notations[0]?.endsWith('?') && !takesSeveral && (name.endsWith(':') ? 'optional' : 'optional=next'),
    ...valueRules(parameter),
  );
};

export const variableLine = (parameter: Parameter, {script}: Context): string | undefined =>
  variableName.safeParse(parameter.name).success
    ? declaration('env', [parameter.name, parameter.description], ...valueRules({...parameter, separator: undefined}))
    : void script.note(parameter.tag, `a variable cannot be named ${parameter.name}, so it is left out`);

export interface Positionals {
  declarations: string[];
  /** Runs after the block, when "$@" holds the words as they were typed. argc's hold the values. */
  code: string[];
}

/** argc lets any positional be optional or repeat. A block has at most one that repeats, and only required ones after it. */
const ordered = (all: Parameter[], {script}: Context): Parameter[] => {
  const listAt = all.findIndex(({repeats, takesRest}) => repeats || takesRest);
  const kept = all.filter((parameter, index) => {
    const isSecondList = index > listAt && (parameter.repeats || parameter.takesRest);
    if (isSecondList) script.note(parameter.tag, `only one positional can repeat, so ${parameter.name} is left out`);
    return !isSecondList;
  });
  const lastRequired = kept.findLastIndex(({isRequired}) => isRequired);
  return kept.map((parameter, index) => {
    const mustBeGiven = listAt >= 0 && index > listAt ? true : index < lastRequired && index !== listAt;
    if (!mustBeGiven || parameter.isRequired) return parameter;
    script.note(parameter.tag, `${parameter.name} cannot be optional where it stands, so it is required now`);
    return {...parameter, isRequired: true, default: undefined, defaultFrom: undefined};
  });
};

/** argc stops looking for options one word earlier than `passthrough` does, so one list takes the words, and is split here. */
const withRest = (leading: Parameter[], rest: Parameter, {script}: Context): Positionals => {
  for (const {tag, name} of leading.filter(
    ({choices, choicesFrom, env}) => choices.length || choicesFrom?.isChecked || env,
  ))
    script.note(tag, `${name} comes before a positional that takes the rest, so it has no choices or variable now`);
  const name = [...leading, rest].map(each => positionalName(each.name)).join('-');
  const description = [...leading, rest].flatMap(each => each.description || []).join('; ');
  const isRequired = leading.some(each => each.isRequired);
  const wordAt = (each: Parameter, index: number): string => {
    const fallback = each.defaultFrom ? `$(${each.defaultFrom})` : each.default ? quote(each.default) : '';
    const missing = `(($# > ${index})) || args_fail ${quote(`missing required argument <${each.name}>.`)}; `;
    return `${each.isRequired && index ? missing : ''}${variableOf(each)}=\${${index + 1}-${fallback}}`;
  };
  return {
    declarations: [
      declaration(
        'positional',
        [name, description],
        'variable=argc__positionals',
        isRequired && 'required',
        'passthrough',
      ),
    ],
    code: [...leading.map(wordAt), `${variableOf(rest)}=("\${@:${leading.length + 1}}")`],
  };
};

/** A command with no options of its own takes every word for a positional. */
export const positionalLines = (all: Parameter[], takesDashes: boolean, context: Context): Positionals => {
  const parameters = ordered(all, context);
  const last = parameters.at(-1);
  if (last?.takesRest && parameters.length > 1) return withRest(parameters.slice(0, -1), last, context);
  const declarations = parameters.map(parameter => {
    const forwards = takesDashes && parameter === last && parameter.repeats && !parameter.separator;
    return declaration(
      'positional',
      [positionalName(parameter.name), parameter.description],
      ...sourceRules(parameter, context),
      parameter.takesRest ? 'passthrough' : forwards ? 'forward' : parameter.repeats && 'repeat',
      ...valueRules(parameter),
    );
  });
  const hasOtherSource = parameters.some(each => each.default || each.defaultFrom || each.env || each.separator);
  const words = parameters.map(each => {
    const variable = variableOf(each);
    if (each.repeats || each.takesRest) return expandList(variable);
    return each.isRequired ? `"$${variable}"` : `\${${variable}:+"$${variable}"}`;
  });
  return {declarations, code: hasOtherSource ? [`set -- ${words.join(' ')}`] : []};
};

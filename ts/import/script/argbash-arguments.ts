// Turns each macro that declares an argument into `#:` lines, and the code that gives its variable argbash's values.
import {parse} from 'unbash';
import {quote} from '../../shell/quote.ts';
import {nodesOf} from '../../shell/syntax.ts';
import {itemsOf, type Macro, variableOf} from './argbash-macros.ts';
import type {Arm} from './argbash-parser.ts';
import {type Attribute, attribute, declaration, expandList, positionalName} from './declaration.ts';

/** What stands for a macro: its `#:` lines, and code for above the block and below it. */
export interface Translation {
  declarations?: string[];
  above?: string[];
  below?: string[];
  notes?: string[];
}

/** The word that a variable starts as. */
export interface Start {
  word: string;
  /** Code above the block reads or changes the variable, so its assignment has to stay where it is. */
  staysInPlace: boolean;
}

export interface Context {
  macros: Macro[];
  /** The arm of the generated parser for this macro. What the script does counts for more than what its macro says. */
  arm?: Arm;
  /** Takes over a variable's default, given the word that its macro would have written. */
  takeStart: (variable: string, word: string) => Start;
}

/** A text of help as the script printed it. */
export const helpText = (text = ''): string =>
  text.replace(/\\([n"$`\\])/g, (_, char: string) => (char === 'n' ? '\n' : char)).trim();

/** argbash puts a default between double quotes, unless it has quotes of its own. */
export const shellWord = (text: string): string => (/^(["']).*\1$/s.test(text) ? text : `"${text}"`);

/** The value of a word that the shell does not expand. */
const literalOf = (word: string): string | undefined => {
  const [, ...forms] = /^(?:'([^']*)'|"([^"$`\\]*)"|([\w@%+=:,./-]*))$/.exec(word) ?? [];
  return forms.find(form => form !== undefined);
};

/** The words of `(a b c)`. */
const elementsOf = (list: string): string[] =>
  nodesOf(parse(`list=${list}`))
    .flatMap(({node}) => (node.type === 'ArrayValue' ? node.elements : []))
    .map(({text}) => text);

const types: Record<string, [attributes: string, form: RegExp]> = {
  int: ['type=int', /^[-+]?\d+$/],
  pint: ['type=int min=1', /^\+?0*[1-9]\d*$/],
  nnint: ['type=int min=0', /^\+?\d+$/],
  float: ['type=number', /^[-+]?\d*\.?\d+(e[-+]?\d+)?$/i],
  decimal: ['type=number', /^[-+]?\d*\.?\d+$/],
};

interface Type {
  valueName?: string;
  attributes: Attribute[];
  accepts: (value: string) => boolean;
  /** Sets the variable that holds the index of a choice. */
  below: string[];
}

const typeOf = (name: string, macros: Macro[]): Type => {
  const group = macros.find(
    macro => macro.name.startsWith('ARG_TYPE_GROUP') && itemsOf(macro.parameters[2]).includes(name.trim()),
  );
  const [code = '', valueName, , list, suffix] = group?.parameters ?? [];
  if (group?.name !== 'ARG_TYPE_GROUP_SET') {
    const [attributes, form] = types[code] ?? [];
    return {valueName, attributes: [attributes], accepts: value => form?.test(value) ?? true, below: []};
  }
  const [variable, choices] = [variableOf(name), itemsOf(list)];
  const index = `${variable}_${suffix}`;
  const arms = choices.map((choice, at) => `${quote(choice)}) ${index}=${at} ;;`);
  return {
    valueName,
    attributes: [...new Set(choices)].map(choice => attribute('choice', choice)),
    accepts: value => choices.includes(value),
    below: suffix ? [`case $${variable} in ${arms.join(' ')} *) ${index}='' ;; esac`] : [],
  };
};

/** How a variable gets its default. argbash does not check a default, and the block does. */
const defaultOf = (variable: string, {word, staysInPlace}: Start, type: Type): Translation & {attribute?: string} => {
  const value = literalOf(word);
  if (staysInPlace) return {attribute: 'preset'};
  if (value === undefined) return {attribute: 'preset', above: [`${variable}=${word}`]};
  if (!value) return {};
  return type.accepts(value)
    ? {attribute: attribute('default', value)}
    : {below: [`[ -n "$${variable}" ] || ${variable}=${word}`]};
};

export const joined = (...parts: Translation[]): Required<Translation> => ({
  declarations: parts.flatMap(({declarations = []}) => declarations),
  above: [...new Set(parts.flatMap(({above = []}) => above))],
  below: parts.flatMap(({below = []}) => below),
  notes: parts.flatMap(({notes = []}) => notes),
});

interface Option {
  /** Its long name, without the dashes. */
  long: string;
  names: string[];
  help: string;
  variable: string;
  /** Its default, or the code of an action. */
  text: string;
}

/** The parameters of the option that a macro declares, in the order that ARG_OPTIONAL_SINGLE has them. */
const optionParameters = ({name, parameters}: Macro): (string | undefined)[] | undefined => {
  const [first, second, third, fourth, fifth] = parameters;
  // A short name that is left blank before a later parameter is turned off.
  const shortAt = (index: number, fallback: string) =>
    parameters[index] || (parameters.length > index + 1 ? '' : fallback);
  if (name.startsWith('ARG_OPTIONAL_')) return parameters;
  if (name === 'ARG_VERBOSE') return ['verbose', first, 'Say more'];
  if (name === 'ARG_HELP') return [fourth || 'help', shortAt(2, 'h'), fifth || 'Show help', 'print_help'];
  if (name === 'ARG_VERSION') return [third || 'version', shortAt(1, 'v'), fourth || 'Show the version', first];
  if (name !== 'ARG_VERSION_AUTO') return undefined;
  const code = `printf '%s\\n' "\${0##*/}"${quote(` ${first}`)}${second ? ` '' ${quote(helpText(second))}` : ''}`;
  return [fourth || 'version', shortAt(2, 'v'), fifth || 'Show the version', code];
};

/** The option that a macro declares. With its arm, it has the names that the script takes. */
export const optionOf = (macro: Macro, arm?: Arm): Option | undefined => {
  const parameters = optionParameters(macro);
  if (!parameters) return undefined;
  const [long = '', short = ''] = parameters.map(text => text?.trim());
  const others = (arm?.names ?? (short ? [`-${short}`] : [])).filter(name => name !== `--no-${long}`);
  const [, , help, text = ''] = parameters;
  return {long, names: [...new Set([`--${long}`, ...others])], help: helpText(help), variable: variableOf(long), text};
};

/** The variable that ARGBASH_INDICATE_SUPPLIED sets for an option, if it names that. */
const suppliedVariable = ({long, variable}: Option, macros: Macro[]): string | false =>
  macros.some(({name, parameters}) => name === 'ARGBASH_INDICATE_SUPPLIED' && parameters.includes(long)) &&
  `_supplied${variable}`;

const declare = (call: 'flag' | 'param', option: Option, macros: Macro[], ...attributes: Attribute[]): Translation => {
  const type = typeOf(option.long, macros);
  const supplied = suppliedVariable(option, macros);
  const fixed = [option.names.join(', '), option.help];
  const own = [`variable=${option.variable}`, ...attributes, supplied && `call=_note${supplied}`];
  return {
    declarations: [
      call === 'flag'
        ? declaration(call, fixed, ...own)
        : declaration(call, [...fixed, type.valueName || 'arg'], ...own, ...type.attributes),
    ],
    above: supplied ? [`${supplied}=0`, `_note${supplied}() { ${supplied}=1; }`] : [],
  };
};

const presetLines = (variable: string, {word, staysInPlace}: Start): Translation => ({
  above: staysInPlace ? [] : [`${variable}=${word}`],
});

const single = (option: Option, {macros, takeStart}: Context): Translation => {
  const type = typeOf(option.long, macros);
  const start = defaultOf(option.variable, takeStart(option.variable, shellWord(option.text)), type);
  return joined(declare('param', option, macros, start.attribute), start, type);
};

const boolean = (option: Option, {macros, takeStart}: Context): Translation => {
  const {long, names, variable, text} = option;
  const start = takeStart(variable, `"${text || 'off'}"`);
  const value = literalOf(start.word);
  const isNegation = (name: string): boolean => name.startsWith('--no-');
  const isPlain = !start.staysInPlace && (value === 'on' || value === 'off');
  if (isPlain && !names.some(isNegation) && !suppliedVariable(option, macros))
    return joined(declare('flag', option, macros, 'value=on', 'negatable', value === 'on' && 'default=true'), {
      below: [`: "\${${variable}:=off}"`],
    });

  const [on, off] = [names.filter(name => !isNegation(name)), [...names.filter(isNegation), `--no-${long}`]];
  return joined(
    presetLines(variable, start),
    on.length ? declare('flag', {...option, names: on}, macros, 'value=on', 'preset') : {},
    declare('flag', {...option, names: off}, macros, 'value=off', !on.length && 'preset', off.length < 2 && 'hidden'),
    {notes: off.length > 1 ? [`${off[0]} stores "off", as argbash does for every name that starts with --no-`] : []},
  );
};

const incremental = (option: Option, {macros, takeStart}: Context): Translation =>
  joined(
    presetLines(option.variable, takeStart(option.variable, option.text || '0')),
    declare('flag', option, macros, 'count', 'preset'),
  );

/** argbash adds the values to the default, where a block would replace it. */
const repeated = (option: Option, {macros, takeStart}: Context): Translation => {
  const {variable, text} = option;
  const {word, staysInPlace} = takeStart(variable, `(${text})`);
  const first = staysInPlace ? expandList(`_first${variable}`) : elementsOf(word).join(' ');
  return joined(declare('param', option, macros, 'repeat'), {
    above: staysInPlace ? [`_first${variable}=(${expandList(variable)})`] : [],
    below: first ? [`${variable}=(${first} ${expandList(variable)})`] : [],
  });
};

const action = (option: Option, {macros, arm}: Context): Translation => {
  const code = (arm?.code ?? `${option.text}\nexit 0`).replace(/\n\s*(exit \d+)$/, '\n  $1');
  const isPlainHelp = /^print_help\s+exit 0$/.test(code) && option.long === 'help';
  if (isPlainHelp && option.names.every(name => name === '--help' || name === '-h')) return {};
  const name = `_act${option.variable}`;
  return joined(declare('flag', option, macros, `call=${name}`), {above: [`${name}() {\n  ${code}\n}`]});
};

const positional = (
  name: string,
  help: string | undefined,
  variable: string,
  ...attributes: Attribute[]
): Translation => ({
  declarations: [
    declaration('positional', [positionalName(name), helpText(help)], `variable=${variable}`, ...attributes),
  ],
});

const singlePositional = ([name = '', help, text = '']: string[], {macros, takeStart}: Context): Translation => {
  const [variable, type] = [variableOf(name), typeOf(name, macros)];
  const start = defaultOf(variable, takeStart(variable, shellWord(text)), type);
  return joined(positional(name, help, variable, text ? start.attribute : 'required', ...type.attributes), start, type);
};

/** The defaults of a list, by index. The places before them hold empty words. */
const listStart = (variable: string, required: number, defaults: string[], {takeStart}: Context): string[] => {
  const words = [...Array.from({length: required}, () => "''"), ...defaults.map(shellWord)];
  return elementsOf(takeStart(variable, `(${words.join(' ')})`).word);
};

/** Each of the values is a positional of its own, since others may follow them. */
const severalPositionals = ([name = '', help, count, ...defaults]: string[], context: Context): Translation => {
  const [variable, type] = [variableOf(name), typeOf(name, context.macros)];
  const required = Number(count) - defaults.length;
  if (!(required >= 0)) return {notes: [`${name} has no count of values that fits its defaults, and is left out`]};
  const words = listStart(variable, required, defaults, context);
  const parts = Array.from({length: Number(count)}, (_, index) => {
    const part = `${variable}_${index + 1}`;
    const start = defaultOf(part, {word: words[index] ?? '', staysInPlace: false}, type);
    const rule = index < required ? 'required' : start.attribute;
    return {part, ...joined(positional(`${name}-${index + 1}`, help, part, rule, ...type.attributes), start)};
  });
  return joined(...parts, {below: [`${variable}=(${parts.map(({part}) => `"$${part}"`).join(' ')})`]});
};

const anyPositionals = ([name = '', help, least, ...defaults]: string[], context: Context): Translation => {
  const [variable, required] = [variableOf(name), Number(least) || 0];
  const tooFew = quote(`<${name}> needs at least ${required} values.`);
  const fillers = listStart(variable, required, defaults, context).map(
    (word, index) => `[[ \${${variable}[${index}]+set} ]] || ${variable}[${index}]=${word}`,
  );
  return joined(
    positional(name, help, variable, 'repeat', required > 0 && 'required', ...typeOf(name, context.macros).attributes),
    {below: required > 1 ? [`((\${#${variable}[@]} >= ${required})) || args_fail ${tooFew}`] : []},
    {below: fillers.slice(required)},
  );
};

const leftovers = ([help]: string[], {macros, takeStart}: Context): Translation => {
  takeStart('_arg_leftovers', '()');
  return joined(positional('leftovers', help, '_arg_leftovers', 'forward'), {
    notes: [
      ...(macros.some(({name}) => name === 'ARG_POSITIONAL_DOUBLEDASH')
        ? []
        : ['the first "--" now ends the options, and is no leftover']),
      ...(macros.some(macro => optionOf(macro)?.long === 'help')
        ? []
        : ['--help and -h now show help, and are no leftovers']),
    ],
  });
};

const optionKinds: Record<string, typeof single> = {
  ARG_OPTIONAL_SINGLE: single,
  ARG_OPTIONAL_BOOLEAN: boolean,
  ARG_OPTIONAL_INCREMENTAL: incremental,
  ARG_VERBOSE: incremental,
  ARG_OPTIONAL_REPEATED: repeated,
};

const positionalKinds: Record<string, typeof leftovers> = {
  ARG_POSITIONAL_SINGLE: singlePositional,
  ARG_POSITIONAL_MULTI: severalPositionals,
  ARG_POSITIONAL_INF: anyPositionals,
  ARG_LEFTOVERS: leftovers,
};

export const isAction = ({name}: Macro): boolean => /^ARG_(OPTIONAL_ACTION|HELP|VERSION(_AUTO)?)$/.test(name);

/** Nothing comes back for a macro that declares no argument. */
export const translateArgument = (macro: Macro, context: Context): Translation | undefined => {
  const option = optionOf(macro, context.arm);
  if (!option) return positionalKinds[macro.name]?.(macro.parameters, context);
  return (isAction(macro) ? action : optionKinds[macro.name])?.(option, context);
};

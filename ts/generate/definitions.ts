// A spec as the args:: calls that a person would write.

import {programSettings} from '../model/settings.ts';
import {quote} from '../shell/quote.ts';
import {attributesOn, bashName, isSwitch, type Kind} from '../spec/attributes.ts';
import {defineFunction, handlerFile, handlerFunction} from '../spec/layout.ts';
import {
  allCommands,
  builtinOptions,
  type Command,
  isParam,
  isRunnable,
  type Option,
  type Positional,
  type Requirement,
  type Spec,
  type Variable,
} from '../spec/model.ts';
import {dataPattern} from './data-files.ts';
import {generatedNotice} from './guard.ts';

export interface BashFunction {
  name: string;
  /** The whole definition, with no last newline. */
  text: string;
}

export interface Handler {
  /** Primary names; `args_command` is these, joined by spaces. Empty for the tool itself. */
  path: string[];
  /** Relative to the project. */
  file: string;
  function: string;
}

export interface Definitions {
  /** Lines that make help, version and completion load on first use. */
  stubs: BashFunction[];
  /** The statements that define the tool's top level, one a line. */
  rootCalls: string[];
  /** The `define=` function of each command that has something to define. */
  defines: (BashFunction & {path: string[]})[];
  /** One for each command that can run. */
  handlers: Handler[];
}

const attribute = (key: string, value: unknown): string => `${bashName(key)}=${quote(String(value))}`;

const choiceWords = (choices: string[]): string[] =>
  choices.every(choice => /^[^\s,]+$/.test(choice))
    ? [attribute('choices', choices.join(','))]
    : choices.map(choice => attribute('choice', choice));

const attributeWords = (part: object, kind: Kind): string[] =>
  attributesOn(kind).flatMap(row => {
    const {key} = row;
    const value: unknown = Reflect.get(part, key);
    if (value === undefined) return [];
    if (key === 'details' || key === 'footer') return String(value).trim() ? `${key}=${prose(String(value))}` : [];
    if (Array.isArray(value)) {
      if (key === 'choices') return choiceWords(value.map(String));
      return value.length ? attribute(key, value.join(',')) : [];
    }
    if (!isSwitch(row) || typeof value !== 'boolean') return attribute(key, value);
    return value ? key : [];
  });

/** A YAML block ends in a newline that its author did not mean. */
const prose = (text = ''): string => quote(text.trimEnd());

const optionCall = (option: Option): string => {
  const fixed = [quote(option.names.join(', ')), prose(option.description)];
  const call = isParam(option) ? ['args::param', ...fixed, quote(option.value)] : ['args::flag', ...fixed];
  return [...call, ...attributeWords(option, isParam(option) ? 'param' : 'flag')].join(' ');
};

const positionalCall = (positional: Positional): string =>
  [
    'args::positional',
    positional.name,
    prose(positional.description),
    ...attributeWords(positional, 'positional'),
  ].join(' ');

const variableCall = (variable: Variable): string =>
  ['args::env', variable.name, prose(variable.description), ...attributeWords(variable, 'variable')].join(' ');

const requirementCall = (requirement: Requirement): string =>
  ['args::requires', quote(requirement.names.join(', ')), ...attributeWords(requirement, 'requirement')].join(' ');

const hasScope = (command: Command): boolean => command.commands.length > 0 || scopeCalls(command).length > 0;

const commandCall = (command: Command): string =>
  [
    'args::command',
    quote(command.names.join(', ')),
    prose(command.description),
    ...attributeWords(command, 'command'),
    ...(hasScope(command) ? [attribute('define', defineFunction(command))] : []),
    ...(isRunnable(command) ? [attribute('run', handlerFunction(command))] : []),
  ].join(' ');

const scopeCalls = (command: Command, extraOptions: Option[] = []): string[] => [
  ...[...command.options, ...extraOptions].map(optionCall),
  ...command.positionals.map(positionalCall),
  ...(command.noPositionals ? ['args::no_positionals'] : []),
  ...command.environment.map(variableCall),
  ...command.requires.map(requirementCall),
  ...command.oneOf.map(({names, required}) => `args::one_of ${quote(names.join(', '))}${required ? ' required' : ''}`),
  ...command.exitCodes.map(({code, description}) => `args::exit_code ${code} ${quote(description)}`),
  ...command.commands.map(commandCall),
  ...(command.examples ?? []).map(
    example => `args::example ${example.includes('\n') ? prose(example) : quote(example)}`,
  ),
];

const programCalls = (spec: Spec): string[] => [
  ...(spec.edition === 1 ? [] : [`args_program_edition=${spec.edition}`]),
  `args::program ${[spec.name, spec.version, spec.description ?? '', ...(spec.url ? [spec.url] : [])].map(prose).join(' ')}`,
  ...Object.entries(programSettings(spec)).map(([key, word]) => `args_program_${key}=${word}`),
];

const moduleStub = (word: string): BashFunction => {
  const name = `args::option::${word}`;
  return {name, text: `${name}() { source "$cli_lib/args-${word}.sh" && ${name}; }`};
};

/** Help is printed by a part of args-help.sh, which spares a tool the modules that only hand-written scripts count on. */
const stubs = [
  {name: 'args::option::help', text: '_module::part help/print args::option::help'},
  ...['version', 'completion'].map(moduleStub),
];

const registration = ['source "$cli_lib/args-completion.sh"', 'args::on_options args::completion::register'];

export const buildDefinitions = (spec: Spec): Definitions => {
  const commands = allCommands(spec.root);
  return {
    stubs: spec.completion === false ? stubs.slice(0, -1) : stubs,
    rootCalls: [
      ...programCalls(spec),
      ...scopeCalls(spec.root, builtinOptions(spec)),
      ...(spec.registerCompletion ? registration : []),
      ...(spec.files ? [`_cli_data=(${spec.files.map(dataPattern).map(quote).join(' ')})`] : []),
    ],
    defines: commands
      .filter(command => command.parent && hasScope(command))
      .map(command => {
        const name = defineFunction(command);
        return {name, path: command.path, text: `${name}() {\n  ${scopeCalls(command).join('\n  ')}\n}`};
      }),
    handlers: commands
      .filter(isRunnable)
      .map(command => ({path: command.path, file: handlerFile(command), function: handlerFunction(command)})),
  };
};

export const renderDefinitions = ({stubs, rootCalls, defines}: Definitions): string =>
  `${[
    `# ${generatedNotice}
# The spec's text is quoted as it is, whatever Bash syntax it resembles.
# shellcheck shell=bash disable=SC1003,SC1010,SC1091,SC1112,SC2016,SC2034,SC2088,SC2154,SC2209`,
    stubs.map(({text}) => text).join('\n'),
    rootCalls.join('\n'),
    ...defines.map(({text}) => text),
  ].join('\n\n')}\n`;

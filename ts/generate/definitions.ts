// A spec as the args:: calls that a person would write.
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
import {generatedNotice} from './guard.ts';
import {quote} from './quote.ts';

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

const attributeKeys =
  `count negatable required repeat unique optional passthrough forward config type stdin min max pattern hint choices
  choicesFrom default defaultFrom env secret prompt validate complete conflicts needs group hidden deprecated expose
  before`.split(/\s+/);

const snakeCase = (key: string): string => key.replace(/[A-Z]/g, letter => `_${letter.toLowerCase()}`);

const attribute = (key: string, value: unknown): string => `${snakeCase(key)}=${quote(String(value))}`;

const choiceWords = (choices: string[]): string[] =>
  choices.every(choice => /^[^\s,]+$/.test(choice))
    ? [attribute('choices', choices.join(','))]
    : choices.map(choice => attribute('choice', choice));

const attributeWords = (part: Option | Positional | Variable | Requirement | Command): string[] =>
  attributeKeys.flatMap(key => {
    const value: unknown = Reflect.get(part, key);
    if (value === undefined) return [];
    if (Array.isArray(value)) {
      if (key === 'choices') return choiceWords(value.map(String));
      return value.length ? attribute(key, value.join(',')) : [];
    }
    const isSwitch = key === 'default' ? 'commands' in part : typeof value === 'boolean';
    if (!isSwitch) return attribute(key, value);
    return value ? key : [];
  });

/** A YAML block ends in a newline that its author did not mean. */
const prose = (text = ''): string => quote(text.trimEnd());

const optionCall = (option: Option): string => {
  const fixed = [quote(option.names.join(', ')), prose(option.description)];
  const call = isParam(option) ? ['args::param', ...fixed, quote(option.value)] : ['args::flag', ...fixed];
  return [...call, ...attributeWords(option)].join(' ');
};

const positionalCall = (positional: Positional): string =>
  ['args::positional', positional.name, prose(positional.description), ...attributeWords(positional)].join(' ');

const variableCall = (variable: Variable): string =>
  ['args::env', variable.name, prose(variable.description), ...attributeWords(variable)].join(' ');

const requirementCall = (requirement: Requirement): string =>
  ['args::requires', quote(requirement.names.join(', ')), ...attributeWords(requirement)].join(' ');

const hasScope = ({
  options,
  positionals,
  noPositionals,
  environment,
  requires,
  commands,
  examples = [],
}: Command): boolean =>
  noPositionals || [options, positionals, environment, requires, commands, examples].some(list => list.length);

const commandCall = (command: Command): string =>
  [
    'args::command',
    quote(command.names.join(', ')),
    prose(command.description),
    ...attributeWords(command),
    ...(['details', 'footer'] as const).flatMap(key => (command[key]?.trim() ? `${key}=${prose(command[key])}` : [])),
    ...(hasScope(command) ? [attribute('define', defineFunction(command))] : []),
    ...(isRunnable(command) ? [attribute('run', handlerFunction(command))] : []),
  ].join(' ');

const scopeCalls = (command: Command, extraOptions: Option[] = []): string[] => [
  ...[...command.options, ...extraOptions].map(optionCall),
  ...command.positionals.map(positionalCall),
  ...(command.noPositionals ? ['args::no_positionals'] : []),
  ...command.environment.map(variableCall),
  ...command.requires.map(requirementCall),
  ...command.commands.map(commandCall),
  ...(command.examples ?? []).map(
    example => `args::example ${example.includes('\n') ? prose(example) : quote(example)}`,
  ),
];

const programCalls = (spec: Spec): string[] => {
  const runs = isRunnable(spec.root);
  const settings = {
    header: spec.header,
    details: spec.root.details,
    footer: spec.root.footer,
    help_style: spec.helpStyle,
    abbreviations: spec.abbreviations === false ? 'no' : undefined,
    error_status: spec.errorStatus?.toString(),
    dotenv: spec.dotenv,
    external: spec.external,
    before: spec.root.before,
    required_command: runs && spec.root.commands.length ? 'no' : undefined,
    run: runs ? handlerFunction(spec.root) : undefined,
  };
  return [
    ...(spec.edition === 1 ? [] : [`args_program_edition=${spec.edition}`]),
    `args::program ${[spec.name, spec.version, spec.description ?? '', ...(spec.url ? [spec.url] : [])].map(prose).join(' ')}`,
    ...Object.entries(settings).flatMap(([key, value]) => (value ? `args_program_${key}=${prose(value)}` : [])),
  ];
};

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
    stubs,
    rootCalls: [
      ...programCalls(spec),
      ...scopeCalls(spec.root, builtinOptions(spec)),
      ...(spec.registerCompletion ? registration : []),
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

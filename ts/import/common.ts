// The common.sh of an imported project: what bashly's script did around the handlers, for this one tool.

import type {GeneratedFile} from '../generate/write.ts';
import {quote} from '../shell/quote.ts';
import {callbacksOf} from '../spec/check-names.ts';
import {handlerFile, layout} from '../spec/layout.ts';
import {catchesHelp} from './catch-all.ts';
import {renderCollect} from './collect.ts';
import {directive, wrapped} from './handlers.ts';
import {inputLines} from './input-lines.ts';
import type {Mapped} from './mapped.ts';
import {treeOf} from './model.ts';
import {withCallees, wordsOf} from './script.ts';
import {bodyFunction, functionBase, lacksCompletionFunction} from './sources.ts';
import {assignment, word} from './text.ts';

/** Some blocks under a comment, or nothing when there are none. */
const section = (comment: string, blocks: string[], separator = '\n'): string[] =>
  blocks.length ? [`# ${comment}\n${blocks.join(separator)}`] : [];

const callbacks = ({spec, draft}: Mapped): string[] => {
  const named = new Set(callbacksOf(spec.root).map(({name}) => name));
  return [...draft.functions].filter(([name]) => named.has(name)).map(([name, body]) => `${name}() {\n${body}}`);
};

/** The code that runs while values are found and checked, with the functions that it may call. */
const parsingCode = ({draft}: Mapped): string => {
  const bodies = [...draft.functions].filter(([name]) => /^bashly::(default|valid|choices)/.test(name));
  return withCallees(bodies.map(([, body]) => body).join('\n'), draft.sources.functions);
};

const inputWords = '${input[@]+"${input[@]}"}';

/** The functions of bashly's script that the author's code calls. */
const standIns = (mapped: Mapped): string[] => {
  const {root, words, draft} = mapped;
  const {settings, sources} = draft;
  const isCalled = (name: string) => sources.all.some(({calls}) => calls.has(name)) && !sources.functions.has(name);
  // A help command puts the name of a usage function together, as in "tool_${command}_usage".
  const computesUsage = sources.all.some(({code}) => /[}\])"]_usage\b/.test(code));
  const usages = treeOf(root)
    .filter(command => computesUsage || words.has(`${functionBase(command)}_usage`))
    .filter(command => !catchesHelp(command));
  const run = [...inputLines(mapped, '"$@"'), `cli::run ${inputWords}`];
  return [
    ...(lacksCompletionFunction(sources) ? ['send_completions() { cli::call --completion bash; }'] : []),
    ...(isCalled('version_command') ? [`version_command() { printf '%s\\n' "$version"; }`] : []),
    ...usages.map(
      command => `${functionBase(command)}_usage() { cli::call ${[...command.path, '--help'].join(' ')}; }`,
    ),
    ...(isCalled(settings.runFunction)
      ? [`${settings.runFunction}() {\n${run.map(line => `  ${line}\n`).join('')}}`]
      : []),
  ];
};

/** A project loads only the handler that it runs, but in bashly one handler could call another. */
const sharedHandlers = ({runnables, words, draft}: Mapped): string[] =>
  runnables
    .filter(({origin}) => draft.sources.handlers.has(origin) && words.has(bodyFunction(origin)))
    .map(({command}) => `source "$cli_root/${handlerFile(command)}"`);

const hooks = ({draft: {sources, settings}}: Mapped): string[] =>
  [
    sources.initialize && wrapped(settings.initializeFunction, sources.initialize),
    sources.before && wrapped('before_hook', sources.before),
    sources.after && wrapped('after_hook', sources.after),
  ].flatMap(text => text ?? []);

/** The spec gives a variable its default while parsing, which is too late for earlier code and an external command. */
const earlyDefaults = (mapped: Mapped): string[] => {
  const {sources} = mapped.draft;
  const early = [sources.initialize?.code, ...mapped.root.variables.map(assignment), parsingCode(mapped)].join('\n');
  const words = wordsOf(withCallees(early, sources.functions));
  return mapped.root.environment
    .filter(({key, defaults}) => defaults.length && (mapped.spec.external || words.has(key)))
    .map(({key, defaults}) => `[[ \${${key}-} ]] || export ${key}=${word(defaults[0] ?? '')}`);
};

const globals = ({root, draft, words}: Mapped): string[] => [
  ...(words.has('version') || words.has('version_command') ? ['version=$args_program_version'] : []),
  ...draft.settings.aliases.map(([alias, name]) => `declare -n ${alias}=${name}`),
  ...root.variables.map(assignment),
];

const parserHooks = (mapped: Mapped): string[] => {
  const groups = treeOf(mapped.root).filter(
    ({commands, extensible}) => commands.length && !extensible && !commands.some(child => child.default),
  );
  const paths = groups.map(({path}) => quote(path.join(' '))).join(' ');
  return [
    ...(paths
      ? [`bashly::check_command() { bashly::need_known_command ${paths}; }`, 'args::on_options bashly::check_command']
      : []),
    ...(wordsOf(parsingCode(mapped)).has('args')
      ? ['args::on_options bashly::collect # A default or a validator reads args.']
      : []),
    'args::on_parse bashly::collect',
  ];
};

/** The first words with which a shell asks for completions. */
const completionWords = ({spec}: Mapped): string[] => [
  ...(callbacksOf(spec.root).some(({kind}) => kind === 'complete' || kind === 'choicesFrom')
    ? ['--options-bash-complete']
    : []),
  ...(spec.completion === false ? [] : ['--completion', '--completion=*']),
];

const start = (mapped: Mapped): string => {
  const {sources, settings} = mapped.draft;
  const keepsWords = mapped.words.has('command_line_args');
  const lines = [
    ...(keepsWords ? ['command_line_args=("$@")'] : []),
    ...(sources.initialize ? [settings.initializeFunction] : []),
    ...inputLines(mapped, keepsWords ? '${command_line_args[@]+"${command_line_args[@]}"}' : '"$@"'),
    `set -- ${inputWords}`,
  ];
  const tests = completionWords(mapped).map(word => `\${1-} != ${word}`);
  if (!tests.length) return `# Reads the command line as bashly does.\n${lines.join('\n')}`;
  return `\
# Reads the command line as bashly does, unless a shell is asking for completions.
if [[ ${tests.join(' && ')} ]]; then
${lines.map(line => `  ${line}\n`).join('')}fi`;
};

export const commonFile = (mapped: Mapped): GeneratedFile => {
  const {strict} = mapped.draft.settings;
  const blocks = [
    `# Loaded after lib/ and before the command line is parsed. It does what bashly's script did around the handlers.\n${directive}`,
    renderCollect(mapped),
    ...section('The functions that the spec names.', callbacks(mapped), '\n\n'),
    ...section("Functions of bashly's script that your code calls.", standIns(mapped)),
    ...section('Handlers that other code calls.', sharedHandlers(mapped)),
    ...section('Your hooks.', hooks(mapped), '\n\n'),
    ...section('The mode that your code ran in.', strict ? [strict] : []),
    ...section('Defaults that are read before the spec gives them.', earlyDefaults(mapped)),
    ...section('Global variables.', globals(mapped)),
    ...section('What the parser calls.', parserHooks(mapped)),
    start(mapped),
  ];
  return {path: layout.common, text: `${blocks.join('\n\n')}\n`};
};

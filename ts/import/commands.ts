// Maps bashly's tree of commands to the data of a spec.
import {quote} from '../shell/quote.ts';
import type {CliSpec, CommandSpec, ScopeSpec} from '../spec/define.ts';
import {libFolder} from '../spec/layout.ts';
import {spellingsOf} from '../spec/model.ts';
import {show} from '../spec/problem.ts';
import {mapCaughtHelp, needsLateCheck} from './catch-all.ts';
import type {Draft} from './draft.ts';
import {mapDependencies, mapFlag, mapPositionals, mapVariable} from './inputs.ts';
import {type Command, treeOf} from './model.ts';
import {echoedText} from './script.ts';
import {functionBase, lacksCompletionFunction} from './sources.ts';
import {expands} from './text.ts';

/** The program that gets every unknown command. A default command comes first in bashly. */
export const delegateOf = ({extensible, commands, parent}: Command): string | undefined =>
  !parent && typeof extensible === 'string' && commands.length && !commands.some(child => child.default)
    ? extensible
    : undefined;

/** Drops, in place, the keys that do nothing where they stand. */
const dropIdleKeys = (command: Command, draft: Draft): void => {
  const {parent, commands, args, catchAll} = command;
  const idle: Record<string, unknown> = {
    ...(parent
      ? {version: command.version, extensible: command.extensible}
      : {alias: command.aliases.length, group: command.group, default: command.default, private: command.private}),
    ...(commands.length
      ? {
          args: args.length,
          catch_all: catchAll,
          filename: command.filename,
          variables: parent && command.variables.length,
        }
      : {extensible: command.extensible}),
    expose: command.expose && !(parent && commands.length),
  };
  for (const key of Object.keys(idle).filter(name => idle[name]))
    draft.notes.add(command.at(key), `${key}: bashly does nothing with it on this command; left out`);
  if (commands.length) Object.assign(command, {args: [], catchAll: undefined});
  if (command.completions.length && !command.args.length && !command.catchAll)
    draft.notes.add(command.at('completions'), 'completions: this command takes no arguments to complete; left out');
};

/** The name and the aliases. One such as `d*` becomes the starts of the name that it matched and no other command has. */
export const namesOf = ({name, aliases, parent}: Command): string[] => {
  if (!aliases.some(alias => alias.endsWith('*'))) return [...new Set([name, ...aliases])];
  const taken = new Set(parent?.commands.flatMap(sibling => [sibling.name, ...sibling.aliases]));
  const startsOf = (stem: string) =>
    name.startsWith(stem) ? [...name].map((_, end) => name.slice(0, end)).slice(stem.length || 1) : [stem];
  const spell = (alias: string) =>
    alias.endsWith('*') ? startsOf(alias.slice(0, -1)).filter(start => !taken.has(start)) : alias;
  return [...new Set([name, ...aliases.flatMap(spell)])];
};

export const requiresPositional = ({args, catchAll}: Command): boolean =>
  args.some(({required}) => required) || !!catchAll?.required;

/** The checks that bashly makes before a handler, and that no attribute stands for. */
const mapPreconditions = (command: Command, draft: Draft): string | undefined => {
  const lines: string[] = [];
  if (command.parent && command.default === true && !requiresPositional(command)) {
    const words = treeOf(command).flatMap(level => [...namesOf(level), ...level.flags.flatMap(spellingsOf)]);
    lines.push(`bashly::need_words ${[command.parent.path.join(' '), ...words].map(quote).join(' ')}`);
  }
  for (const {key} of command.flags.filter(({required, arg}) => required && !arg))
    lines.push(`[[ \${args[${quote(key)}]-} ]] || args::fail ${quote(`missing required option '${key}'`)}`);
  // The parser may have given these a word that the adapter deals to other_args.
  for (const {key} of command.catchAll ? command.args.filter(({required}) => required) : [])
    lines.push(`[[ \${args[${quote(key)}]+set} ]] || args::fail ${quote(`missing required argument <${key}>`)}`);
  const missing = `missing required argument <${command.catchAll?.label ?? 'arguments'}>`;
  if (needsLateCheck(command)) lines.push(`((\${#other_args[@]})) || args::fail ${quote(missing)}`);
  for (const filter of command.filters)
    lines.push(`${draft.check(command, 'filters', `filter_${filter}`)} >&2 || exit 1`);
  const words = lines.length === command.filters.length ? command.filters : command.path;
  return lines.length ? draft.define(['before', ...words], lines) : undefined;
};

const mapHeader = (command: Command, draft: Draft): string | undefined => {
  if (command.helpHeader === undefined) return undefined;
  const text = echoedText(command.helpHeader);
  if (text === undefined)
    draft.notes.add(
      command.at('help_header_override'),
      'help runs no code, so this header is left out; give its text as "header" or "details"',
    );
  return text?.replace(/^\n+/, '').trimEnd() || undefined;
};

const mapTexts = (command: Command, draft: Draft, header?: string) => {
  const [description, ...rest] = draft.help(command, 'help', command.help)?.split('\n') ?? [];
  return {
    description,
    details: [header, rest.join('\n').replace(/^\s*\n/, '')].filter(Boolean).join('\n\n') || undefined,
  };
};

const mapScope = (command: Command, draft: Draft): ScopeSpec => ({
  footer: draft.help(command, 'footer', command.footer),
  examples: command.examples.flatMap(example => draft.help(command, 'examples', example) ?? []),
  environment: command.environment.map(variable => mapVariable(variable, command, draft)),
  requires: mapDependencies(command, draft),
  options: [...command.flags.map(flag => mapFlag(flag, command, draft)), ...mapCaughtHelp(command, draft)],
  positionals: mapPositionals(command, draft),
  before: mapPreconditions(command, draft),
  commands: command.commands.map(child => mapCommand(child, draft)),
});

const mapCommand = (command: Command, draft: Draft): CommandSpec => {
  dropIdleKeys(command, draft);
  for (const alias of command.aliases.filter(name => name.endsWith('*')))
    draft.notes.add(
      command.at('alias'),
      `an alias cannot be a pattern, so ${show(alias)} becomes: ${namesOf(command).join(', ')}`,
    );
  const part = draft.part<CommandSpec>(command, {
    names: namesOf(command) as [string],
    ...mapTexts(command, draft, mapHeader(command, draft)),
    group: command.group && `${draft.help(command, 'group', command.group) ?? ''} Commands`,
    hidden: command.private,
    default: Boolean(command.default),
    expose: command.expose && command.commands.length > 0,
    ...mapScope(command, draft),
  });
  // The words that the top collects for its delegate are not this command's.
  if (command.parent && delegateOf(command.parent)) part.positionals ??= [];
  return part;
};

/** The keys that make the top run a handler of its own. */
const mapTopHandler = (root: Command, draft: Draft): ScopeSpec => {
  const delegate = delegateOf(root);
  // The handler's usual name would replace a function of the author's.
  const run = draft.sources.all.some(({functions}) => functions.has('main')) ? 'bashly::main' : undefined;
  if (!delegate) return root.commands.length ? {} : {run};
  const words = {
    name: 'command',
    description: `Any other command goes to ${delegate}`,
    required: true,
    passthrough: true,
  };
  return {run: run ?? true, positionals: [draft.part(root, words)]};
};

export const mapTool = (root: Command, draft: Draft): CliSpec => {
  if (root.name.toLowerCase() === libFolder)
    draft.notes.refuse(
      root.at('name'),
      `${show(root.name)} cannot name the entry script: the project has such a folder`,
    );
  dropIdleKeys(root, draft);
  if (expands(root.version ?? ''))
    draft.notes.add(root.at('version'), 'bashly expanded this version; now it is shown as typed');
  return draft.part<CliSpec>(root, {
    name: root.name,
    edition: 2,
    vendor: 'used',
    strict: false,
    completion: lacksCompletionFunction(draft.sources) ? undefined : false,
    version: root.version || undefined,
    ...mapTexts(root, draft),
    header: mapHeader(root, draft),
    abbreviations: false,
    external: root.extensible === true && root.commands.length ? `${functionBase(root)}-` : undefined,
    ...mapScope(root, draft),
    ...mapTopHandler(root, draft),
  });
};

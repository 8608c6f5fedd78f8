// Maps a command's flags, arguments, environment variables and dependencies to parts of a spec.
import type {OptionName, OptionSpec, PositionalSpec, RequirementSpec, VariableSpec} from '../spec/define.ts';
import {show} from '../spec/problem.ts';
import type {Draft} from './draft.ts';
import {type CatchAll, type Command, chainOf, type Flag, type Input} from './model.ts';
import {mapCompletions, mapValue, settle} from './values.ts';

/** The nearest input above a command that has the same key. */
const ancestral = <Item extends Input>(command: Command, item: Item, listOf: (command: Command) => Item[]) =>
  chainOf(command)
    .slice(0, -1)
    .flatMap(listOf)
    .findLast(({key}) => key === item.key);

const mapSwitch = (flag: Flag, draft: Draft) => {
  const stray = {
    default: flag.defaults,
    allowed: flag.allowed,
    validate: flag.validators,
    completions: flag.completions,
  };
  for (const [key, list] of Object.entries(stray))
    if (list.length && key !== 'default')
      draft.notes.add(flag.at(key), `${key}: a flag without "arg" has no value; left out`);
  return {
    description: draft.help(flag, 'help', flag.help),
    count: flag.repeatable,
    negatable: flag.negatable,
    default: flag.defaults.some(Boolean),
  };
};

export const mapFlag = (flag: Flag, command: Command, draft: Draft): OptionSpec => {
  // bashly keeps both under one key, so the default of the one above fills what this one leaves empty.
  const above = ancestral(command, flag, ({flags}) => flags);
  if (above?.arg && flag.arg && !flag.defaults.length && !flag.required) flag.defaults = above.defaults;
  if (flag.arg) settle(flag, false, draft);
  return draft.part(flag, {
    names: [...flag.names] as [OptionName],
    ...(flag.arg ? {value: flag.arg, ...mapValue(flag, draft)} : mapSwitch(flag, draft)),
    conflicts: [...flag.conflicts] as OptionName[],
    needs: [...flag.needs] as OptionName[],
    hidden: flag.private,
  } as OptionSpec);
};

export const mapVariable = (variable: Input, command: Command, draft: Draft): VariableSpec => {
  settle(variable, true, draft);
  // bashly has applied the rules of the one above before it comes to this one.
  const above = ancestral(command, variable, ({environment}) => environment);
  if (above && (above.required || above.defaults.length))
    Object.assign(variable, {required: above.required, defaults: above.defaults});
  if (above && !variable.allowed.length) variable.allowed = above.allowed;
  if (above) variable.validators = [...new Set([...above.validators, ...variable.validators])];
  return draft.part(variable, {name: variable.key, ...mapValue(variable, draft), hidden: variable.private});
};

/** A name that a spec takes for a positional, and that nothing else of the command has. */
const freeName = (wish: string, taken: Set<string>): string => {
  const base = wish
    .replace(/[^\w-]+/g, '_')
    .replace(/^(?![A-Za-z_])/, 'arg')
    .slice(0, 60);
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}${count}`;
  taken.add(name);
  return name;
};

/** The names of options that every tool has, but that bashly left to a command's catch_all. */
export const caughtNames = (command: Command): OptionName[] => {
  if (!command.parent || !command.catchAll) return [];
  const declared = new Set(chainOf(command).flatMap(({flags}) => flags.flatMap(({names}) => names)));
  const names: OptionName[] = ['--version', '-v', ...(command.catchAll.catchesHelp ? (['--help', '-h'] as const) : [])];
  return names.filter(name => !declared.has(name));
};

/** A hidden flag takes those names over, and the adapter puts its words back among the others. */
export const mapCaught = (command: Command, draft: Draft): OptionSpec[] => {
  const [first, ...others] = caughtNames(command);
  const description = 'Goes to other_args';
  return command.catchAll && first
    ? [draft.part<OptionSpec>(command.catchAll, {names: [first, ...others], description, hidden: true})]
    : [];
};

const noteUncaught = (catchAll: CatchAll, command: Command, draft: Draft): void => {
  const inherited = chainOf(command)
    .slice(0, -1)
    .some(({flags}) => flags.length);
  const kinds = [
    ...(caughtNames(command).includes('--help') ? [] : ['--help']),
    ...(command.parent ? [] : ['--version']),
    ...(inherited ? ['the flags of the commands above'] : []),
  ];
  if (kinds.length)
    draft.notes.add(
      catchAll.at('catch_all'),
      `catch_all: the tool takes ${kinds.join(' and ')} wherever typed; put "--" first to pass them on`,
    );
};

const mapCatchAll = (catchAll: CatchAll, command: Command, name: string, draft: Draft): PositionalSpec =>
  draft.part(catchAll, {
    name,
    description: draft.help(catchAll, 'help', catchAll.help),
    // A lone --help that is caught is a word too, which the parser does not count.
    required: catchAll.required && !caughtNames(command).includes('--help'),
    forward: true,
    complete: mapCompletions(command.completions, name, draft),
  });

/** Arguments are filled in order, so those before a required one are required too. */
const requireLeading = (args: Input[], draft: Draft): void => {
  const last = args.findLastIndex(({required}) => required);
  for (const arg of args.slice(0, Math.max(last, 0)).filter(({required}) => !required)) {
    draft.notes.add(arg.at('name'), 'this argument comes before a required one, so it is required too');
    Object.assign(arg, {required: true, defaults: []});
  }
};

export const mapPositionals = (command: Command, draft: Draft): PositionalSpec[] => {
  const {args, catchAll} = command;
  for (const arg of args) settle(arg, false, draft);
  requireLeading(args, draft);
  const taken = new Set(chainOf(command).flatMap(({environment}) => environment.map(({key}) => key)));
  const positionals = args.map(arg => {
    const name = freeName(arg.key, taken);
    if (name !== arg.key)
      draft.notes.add(arg.at('name'), `help calls ${show(arg.key)} ${show(name)}; its key in args stays the same`);
    if (!arg.completions.length && !arg.allowed.length) arg.completions = command.completions;
    return draft.part(arg, {name, ...mapValue(arg, draft)});
  });
  if (!catchAll) return positionals;
  noteUncaught(catchAll, command, draft);
  return [...positionals, mapCatchAll(catchAll, command, freeName(catchAll.label ?? 'arguments', taken), draft)];
};

export const mapDependencies = ({dependencies}: Command, draft: Draft): (string | RequirementSpec)[] =>
  dependencies.map(dependency => {
    const [first = '', ...others] = new Set(dependency.programs);
    const hint = draft.help(dependency, 'help', dependency.help)?.replace(/\s*\n\s*/g, ' ');
    return hint || others.length ? draft.part<RequirementSpec>(dependency, {names: [first, ...others], hint}) : first;
  });

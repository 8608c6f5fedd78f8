// Maps a command's flags, arguments, environment variables and dependencies to parts of a spec.
import {bashWords} from '../spec/check-names.ts';
import type {OptionName, OptionSpec, PositionalSpec, RequirementSpec, VariableSpec} from '../spec/define.ts';
import {show} from '../spec/problem.ts';
import {mapCatchAll} from './catch-all.ts';
import type {Draft} from './draft.ts';
import {type Command, chainOf, type Dependency, type Flag, type Input} from './model.ts';
import {mapValue, mendDefaults} from './values.ts';

/** The nearest input above a command that has the same key. */
const ancestral = <Item extends Input>(command: Command, item: Item, listOf: (command: Command) => Item[]) =>
  chainOf(command)
    .slice(0, -1)
    .flatMap(listOf)
    .findLast(({key}) => key === item.key);

const mapSwitch = (flag: Flag, draft: Draft) => {
  const valueKeys = {
    allowed: flag.allowed,
    validate: flag.validators,
    completions: flag.completions,
  };
  for (const [key, list] of Object.entries(valueKeys))
    if (list.length) draft.notes.add(flag.at(key), `${key}: a flag without "arg" has no value; left out`);
  return {
    description: draft.help(flag, 'help', flag.help),
    count: flag.repeatable,
    negatable: flag.negatable,
    default: flag.defaults.some(Boolean),
  };
};

/** bashly keeps an input and its namesake above under one key, so the checks of both apply. */
const inheritChecks = (input: Input, above: Input): void => {
  if (!input.allowed.length) input.allowed = above.allowed;
  input.validators = [...new Set([...above.validators, ...input.validators])];
};

const inheritFlag = (flag: Flag, above: Flag, draft: Draft): void => {
  if (above.arg && flag.arg) {
    inheritChecks(flag, above);
    if (!flag.defaults.length && !flag.required) flag.defaults = above.defaults;
  }
  if (Boolean(above.arg) !== Boolean(flag.arg) || above.allowed.join() !== flag.allowed.join())
    draft.notes.add(
      flag.at('long'),
      `a command above has another kind of ${flag.key}; typed before this command, it no longer reaches args`,
    );
};

/** bashly shows every such name in capitals. A spec needs them for those that read as an attribute. */
const valueName = (arg: string): string =>
  arg
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/^(required|repeat|\w+=.*)$/, name => name.toUpperCase());

/** bashly looks for a conflict only among the flags that were typed earlier. */
const noteOneWayConflicts = (flag: Flag, {flags}: Command, draft: Draft): void => {
  if (flags.some(({key, conflicts}) => flag.conflicts.includes(key) && !conflicts.includes(flag.key)))
    draft.notes.add(flag.at('conflicts'), 'bashly allowed the other flag after this one; now either order is refused');
};

export const mapFlag = (flag: Flag, command: Command, draft: Draft): OptionSpec => {
  const above = ancestral(command, flag, ({flags}) => flags);
  if (above) inheritFlag(flag, above, draft);
  noteOneWayConflicts(flag, command, draft);
  if (flag.arg) mendDefaults(flag, false, draft);
  return draft.part(flag, {
    names: [...flag.names] as [OptionName],
    ...(flag.arg ? {value: valueName(flag.arg), ...mapValue(flag, draft)} : mapSwitch(flag, draft)),
    conflicts: [...flag.conflicts] as OptionName[],
    needs: [...flag.needs] as OptionName[],
    hidden: flag.private,
  } as OptionSpec);
};

export const mapVariable = (variable: Input, command: Command, draft: Draft): VariableSpec => {
  mendDefaults(variable, true, draft);
  // bashly has required the one above, or exported its default, before it comes to this one.
  const above = ancestral(command, variable, ({environment}) => environment);
  if (above && (above.required || above.defaults.length))
    Object.assign(variable, {required: above.required, defaults: above.defaults});
  if (above) inheritChecks(variable, above);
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
  for (const arg of args) mendDefaults(arg, false, draft);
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
  return [...positionals, mapCatchAll(catchAll, command, freeName(catchAll.label ?? 'arguments', taken), draft)];
};

/** bashly asks `command -v`, which also finds builtins and the tool's own functions. */
const isAlwaysMet = ({programs, at}: Dependency, draft: Draft): boolean => {
  const own = programs.find(name => bashWords.has(name) || draft.sources.functions.has(name));
  if (own) draft.notes.add(at('dependencies'), `${own} is a builtin or a function, so it is always there; left out`);
  return own !== undefined;
};

export const mapDependencies = ({dependencies}: Command, draft: Draft): (string | RequirementSpec)[] =>
  dependencies
    .filter(dependency => !isAlwaysMet(dependency, draft))
    .map(dependency => {
      const [first = '', ...others] = new Set(dependency.programs);
      const hint = draft.help(dependency, 'help', dependency.help)?.replace(/\s*\n\s*/g, ' ');
      return hint || others.length ? draft.part<RequirementSpec>(dependency, {names: [first, ...others], hint}) : first;
    });

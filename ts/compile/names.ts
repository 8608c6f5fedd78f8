// The "case" statements that know a tool's names: one for each command's options, and one for its subcommands.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {type Arm, bashFunction, caseOf, exactly, ifThen, isSet, isUnset, merged, variablesOf} from './bash.ts';
import {readers} from './reads.ts';
import {builtinIds, keyOf, type Scope, type Value, visibleOptions} from './scope.ts';
import type {Tool} from './tool.ts';

/** How the walk over argv treats an option. A `negation` is a --no- form, and a `value` is no option at all. */
export type Kind = 'flag' | 'count' | 'negation' | 'param' | 'list' | 'optional' | 'optional-list' | 'value';

export const kindOf = ({role, part, isList}: Value): Kind => {
  if (role === 'flag') return part.count ? 'count' : 'flag';
  if (role !== 'param') return 'value';
  if (part.optional) return isList ? 'optional-list' : 'optional';
  return isList ? 'list' : 'param';
};

/** Whether its id and its key follow from its one name, which lets plain options share an arm. */
export const isGuessed = (value: Value): boolean =>
  value.names.length === 1 && keyOf(value).startsWith('--') && keyOf(value).slice(2).replaceAll('-', '_') === value.id;

/** What to run for each name that means something in a command. */
const meaningsOf = (tool: Tool, scope: Scope): Map<string, string> => {
  const isRead = readers.some(tool.uses.mentions);
  const meanings = new Map<string, string>();
  for (const value of [...visibleOptions(scope), ...(isRead ? [...scope.positionals, ...scope.variables] : [])]) {
    const identity = ` _args_id=${value.id}${tool.uses.map && kindOf(value) !== 'value' ? ` _args_key=${keyOf(value)}` : ''}`;
    for (const name of value.names)
      meanings.set(name, `_args_kind=${kindOf(value)}${isGuessed(value) ? '' : identity}`);
    for (const name of value.negations) meanings.set(name, `_args_kind=negation${identity}`);
  }
  return meanings;
};

/** The name of the function that looks up a name in a command. It has only what differs from the command above. */
export const optionFinder = (tool: Tool, scope: Scope, parentFinder = 'return 1'): string => {
  const meanings = meaningsOf(tool, scope);
  const above = scope.parent ? meaningsOf(tool, scope.parent) : new Map<string, string>();
  const arms = [...new Set([...meanings.keys(), ...above.keys()])]
    .filter(name => meanings.get(name) !== above.get(name))
    .map((name): Arm => [[exactly(name)], meanings.get(name) ?? 'return 1']);
  if (!arms.length) return parentFinder;
  // Bash tries the arms in turn, and only an option that repeats is looked up thousands of times.
  const repeats = ([, meaning]: Arm): number => Number(/^_args_kind=\S*list/.test(meaning));
  const body = caseOf('$1', [
    ...merged(arms).sort((a, b) => repeats(b) - repeats(a)),
    [['*'], scope.parent ? `${parentFinder} "$1"` : parentFinder],
  ]);
  return tool.share('options', scope, body, name => bashFunction(name, '', body));
};

const areAlike = (a: Value, b: Value): boolean =>
  a.role === b.role && a.part.type === b.part.type && a.part.choices?.join('\n') === b.part.choices?.join('\n');

/** What was typed for `old` goes to the option that has hidden it. */
const moveValue = (tool: Tool, old: Value, heir: Value): string => {
  const [source, target] = [variablesOf(old), variablesOf(heir)];
  const flagValue = heir.part.count ? `\${${source.value}:-1}` : tool.on;
  const typed = old.isList ? `"\${${source.list}[@]}"` : `"$${source.value}"`;
  return lines(
    ifThen(
      `[[ ${isSet(source.value)} ]]`,
      `${target.value}=${heir.role === 'flag' ? flagValue : `$${source.value}`}`,
      heir.isList && `${target.list}+=(${typed})`,
      tool.uses.map && `args_options[${keyOf(heir)}]=$${target.value}`,
    ),
    heir.role === 'flag' && `[[ ${isSet(source.value)} || ${isUnset(source.from)} ]] || ${target.from}=cli`,
    `unset -v ${source.value} ${source.list} ${source.from}`,
  );
};

/** What entering a command does to the values of the options that it shadows. */
const handoverOf = (tool: Tool, {parent, options, path}: Scope): string => {
  const changed = (parent?.options ?? []).flatMap((old, index) => {
    const now = options[index] ?? old;
    return now.heir !== old.heir || keyOf(now) !== keyOf(old) ? {old, now} : [];
  });
  const moves = changed.map(({old, now}) => {
    const {value} = variablesOf(old);
    const heir = options.find(({id}) => id === now.heir);
    if (!heir) return tool.uses.map && `[[ ${isUnset(value)} ]] || args_options[${keyOf(now)}]=$${value}`;
    if (builtinIds.some(id => id === old.id)) return `[[ ${isUnset(value)} ]] || _args_halt=\${_args_halt:-${old.id}}`;
    if (areAlike(old, heir)) return moveValue(tool, old, heir);
    return `[[ ${isUnset(value)} ]] || args::_warn_shadowed ${keyOf(old)} ${quote(path)}`;
  });
  const forgotten = changed.map(({old}) => `'args_options[${keyOf(old)}]'`);
  return lines(tool.uses.map && changed.length > 0 && `unset -v ${forgotten.join(' ')}`, ...moves);
};

export const handoverFunction = (tool: Tool, scope: Scope): string | undefined => {
  const body = handoverOf(tool, scope);
  const comment = `Hands what was typed before ${tool.title(scope)} to the options that it declares again.`;
  return body ? tool.share('hand_over', scope, body, name => bashFunction(name, comment, body)) : undefined;
};

/** The names of a command, and the assignment that makes it the current one when it is typed as $1. */
export const commandArm = ({command, path, parent}: Scope): Arm => [
  command.names.map(exactly),
  command.names.length > 1 ? `args_command=${quote(path)}` : `args_command${parent?.path ? '+=" $1"' : '=$1'}`,
];

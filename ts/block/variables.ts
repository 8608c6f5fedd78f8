// Where an embedded block keeps each value: in the script's own variable wherever that will do.

import {quotePosix} from '../compile/code.ts';
import {isPath} from '../model/checks.ts';
import type {Model, Value} from '../model/resolve.ts';
import {attributesOn} from '../spec/attributes.ts';

/** The script's variable for a value. It is named after the key that was declared, whatever a command takes of its names. */
export const scriptVariable = ({isBuiltin, id, part}: Value): string =>
  isBuiltin
    ? `_args_${id}`
    : (part.variable ?? (part.name ?? part.names?.[0] ?? '').replace(/^-+/, '').replace(/\W/g, '_'));

export interface Variables {
  /** The variable that the walk stores into. */
  of: (value: Value) => string;
  /** Its variable is unset until a source gives it. The others simply start as their defaults. */
  isTracked: (value: Value) => boolean;
  /** It shares its variable with an option that has other rules, so it has a private one until the end. */
  isPrivate: (value: Value) => boolean;
  /** The assignment that an untracked one starts with. */
  startOf: (value: Value) => string;
}

export const onValue = ({part}: Value): string => quotePosix(part.stores ?? '1');

const defaultWord = (value: Value): string => {
  const {role, part} = value;
  if (role === 'flag') return part.default ? onValue(value) : "''";
  return quotePosix(String(part.default ?? ''));
};

/** The attributes that need not know whether a value was given. */
const plainKeys = ['default', 'env', 'optional', 'count', 'negatable', 'secret', 'complete', 'group', 'hidden'];
const checkKeys = ['type', 'min', 'max', 'choices', 'pattern', 'hint'];

export const variablesOf = ({scopes, values}: Model): Variables => {
  const related = new Set(
    scopes.flatMap(scope => {
      const references = [
        ...scope.options.flatMap(each => [...each.conflicts, ...each.needs]),
        ...scope.oneOf.flatMap(each => each.members),
      ];
      const ids = [
        ...references.map(({id}) => id),
        ...scope.options.flatMap(({id, shadowedBy}) => (shadowedBy ? [id, shadowedBy] : [])),
      ];
      return scope.options
        .filter(each => ids.includes(each.id) || each.conflicts.length || each.needs.length)
        .map(({part}) => part);
    }),
  );
  const hasRules = (value: Value): boolean => {
    const {part, role, isList, env} = value;
    // A default has passed these checks already, so a value that fails one was typed.
    const isCheckedAsIs =
      part.default !== undefined && !env && !part.preset && !isPath(value) && sharersOf(value).length === 1;
    const harmless = [...plainKeys, ...(isCheckedAsIs ? checkKeys : [])];
    const hasRule = attributesOn(role).some(({key}) => Reflect.get(part, key) && !harmless.includes(key));
    return hasRule || related.has(part) || (role === 'flag' && !!env) || role === 'variable' || isList;
  };
  const ownStart = (value: Value): string | undefined => {
    const {env, part} = value;
    const fallback = part.preset ? `"\${${scriptVariable(value)}-}"` : defaultWord(value);
    if (env) return `\${${env}:-${fallback === "''" ? '' : fallback}}`;
    return part.preset || part.default !== undefined ? fallback : undefined;
  };
  const sharersOf = (value: Value): Value[] => values.filter(other => scriptVariable(other) === scriptVariable(value));
  const startsOf = (value: Value): string[] => [...new Set(sharersOf(value).flatMap(other => ownStart(other) ?? []))];
  const standTogether = (a: Value, b: Value): boolean =>
    a.part !== b.part &&
    scopes.some(({declared}) => [a, b].every(({part}) => declared.some(each => each.part === part)));
  const isTracked = (value: Value): boolean => {
    const sharers = sharersOf(value);
    const differ = sharers.some(other => other.owner !== value.owner && ownStart(other) !== ownStart(value));
    // A command's default must not show in the other commands.
    const isLocal = sharers.some(({owner, env, part}) => owner.parent && (env || part.default !== undefined));
    return sharers.some(hasRules) || differ || isLocal || startsOf(value).length > 1;
  };
  const facts = new Map(
    values.map(value => {
      const tracked = isTracked(value);
      return [value.part, {tracked, isPrivate: tracked && sharersOf(value).some(other => standTogether(other, value))}];
    }),
  );
  const isPrivate = ({part}: Value): boolean => !!facts.get(part)?.isPrivate;
  return {
    of: value => (isPrivate(value) ? `_args_value_${value.id}` : scriptVariable(value)),
    isTracked: ({part}) => !!facts.get(part)?.tracked,
    isPrivate,
    startOf: value => `${scriptVariable(value)}=${startsOf(value)[0] ?? "''"}`,
  };
};

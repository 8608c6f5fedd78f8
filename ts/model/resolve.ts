// The resolved model: what is in force in each command of a spec, after inheritance and shadowing. Every writer reads it.
import {
  builtinOptions,
  type Command,
  collects,
  type ExitCode,
  type Flag,
  isLong,
  isParam,
  negationsOf,
  type Option,
  type Param,
  type Positional,
  type Requirement,
  type Spec,
  spellingsOf as typedNames,
  unshadowed,
  type Variable,
} from '../spec/model.ts';

/** What only a `#:` line can say. `stores` is its `value=`. */
export interface BlockAttributes {
  variable?: string;
  stores?: string;
  preset?: boolean;
  call?: string;
}

/** The attributes of any of the things that have a value. */
export type Attributes = Partial<Omit<Param & Positional & Variable, 'default'> & Omit<Flag, 'default'>> &
  BlockAttributes & {default?: string | number | boolean};

/** An option, as `conflicts`, `needs` or `oneOf` named it. */
export interface Reference {
  id: string;
  name: string;
}

/** An option, positional or variable, as one command sees it. */
export interface Value {
  role: 'flag' | 'param' | 'positional' | 'variable';
  /** The end of its variables' names. No other value of the command, or of those above it, has it. */
  id: string;
  /** The first is its key in args_options. */
  names: string[];
  negations: string[];
  part: Attributes;
  /** The environment variable that may give it. */
  env?: string;
  isList: boolean;
  /** The command that declares it. */
  owner: Command;
  isBuiltin: boolean;
  conflicts: Reference[];
  needs: Reference[];
  /** The id of the option that has hidden it. */
  shadowedBy?: string;
}

export interface OptionSet {
  members: Reference[];
  required: boolean;
  owner: Command;
}

export interface Scope {
  command: Command;
  parent?: Scope;
  children: Scope[];
  /** The value of args_command. */
  path: string;
  /** The top's first, shadowed ones included. */
  options: Value[];
  positionals: Value[];
  variables: Value[];
  /** Every value of the command and of those above it, in force or not, in the order of their definitions. */
  declared: Value[];
  oneOf: OptionSet[];
  requires: Requirement[];
  exitCodes: ExitCode[];
  /** One of its options has taken a name from an option above it. */
  shadows: boolean;
}

export interface Model {
  spec: Spec;
  top: Scope;
  /** Parents first. */
  scopes: Scope[];
  /** Every value, as its own command sees it. */
  values: Value[];
}

export const keyOf = ({names}: Value): string => names[0] ?? '';

export const spellingsOf = ({names, negations}: Value): string[] => [...names, ...negations];

/** How a message names it. */
export const labelOf = (value: Value): string => {
  if (value.role === 'positional') return `<${keyOf(value)}>`;
  return value.role === 'variable' ? `$${keyOf(value)}` : keyOf(value);
};

export const visibleOptions = ({options}: Pick<Scope, 'options'>): Value[] => options.filter(each => !each.shadowedBy);

export const ownOptions = ({options, command}: Scope): Value[] => options.filter(({owner}) => owner === command);

/** All that a command's handler can read. */
export const valuesOf = (scope: Scope): Value[] => [...scope.variables, ...visibleOptions(scope), ...scope.positionals];

export const optionNamed = (scope: Pick<Scope, 'options'>, name: string): Value | undefined =>
  visibleOptions(scope).find(option => spellingsOf(option).includes(name));

/** The options that references lead to, each once. */
export const optionsAt = ({options}: Scope, references: Reference[]): Value[] => [
  ...new Set(references.flatMap(({id}) => options.filter(option => option.id === id))),
];

/** The options that cannot be used with one, by `conflicts` on either side or by `oneOf`. */
export const conflictsOf = (scope: Scope, option: Value): Value[] => {
  const isOwn = ({id}: Reference): boolean => id === option.id;
  const sets = scope.oneOf.filter(({members}) => members.some(isOwn)).flatMap(({members}) => members);
  const references = [...option.conflicts, ...sets];
  return visibleOptions(scope).filter(
    other => other !== option && (other.conflicts.some(isOwn) || references.some(({id}) => id === other.id)),
  );
};

export const chainOf = (scope: Scope): Scope[] => [...(scope.parent ? chainOf(scope.parent) : []), scope];

export const defaultOf = ({children}: Scope): Scope | undefined => children.find(({command}) => command.default);

const allScopes = (scope: Scope): Scope[] => [scope, ...scope.children.flatMap(allScopes)];

/** An option above a command, once the command's `own` options have taken their names. */
const inherit = (option: Value, own: Value[]): Value => {
  const takers = own.filter(other => spellingsOf(other).some(name => spellingsOf(option).includes(name)));
  if (option.shadowedBy || !takers.length) return option;
  const parts = takers.map(({names, part}) => ({names, negatable: part.negatable}));
  const [left] = unshadowed([option], parts);
  if (!left) {
    const last = takers.find((_, index) => !unshadowed([option], parts.slice(0, index + 1)).length);
    return {...option, negations: [], shadowedBy: last?.id};
  }
  const kept = negationsOf({names: left.names, negatable: true});
  const taken = parts.flatMap(typedNames);
  return {...left, negations: option.negations.filter(name => kept.includes(name) && !taken.includes(name))};
};

/** Follows a reference to the option that it has come to mean, under a name that the option still has. */
const follow = (reference: Reference, options: Value[]): Reference => {
  const named = options.find(({id}) => id === reference.id);
  const option = options.find(({id}) => id === named?.shadowedBy) ?? named;
  if (!option || (option === named && option.names.includes(reference.name))) return reference;
  return {id: option.id, name: keyOf(option)};
};

const resolveScope = (spec: Spec, command: Command, parent?: Scope): Scope => {
  const taken = new Set(['help', 'version', 'completion', ...(parent?.declared ?? []).map(({id}) => id)]);
  const declare = (role: Value['role'], part: Attributes, names: string[], builtinId?: string): Value => {
    const stem = (names.find(isLong) ?? names[0] ?? '').replace(/^-+/, '').replace(/\W/g, '_');
    let id = builtinId ?? stem;
    for (let count = 2; !builtinId && taken.has(id); count++) id = `${stem}_${count}`;
    taken.add(id);
    const env = role === 'variable' ? part.name : part.env;
    const negations = negationsOf({names, negatable: part.negatable});
    const facts = {isList: collects(part), owner: command, isBuiltin: !!builtinId};
    return {role, id, names, negations, part, env, ...facts, conflicts: [], needs: []};
  };
  const declareOption = (option: Option, builtinId?: string): Value =>
    declare(isParam(option) ? 'param' : 'flag', option, option.names, builtinId);

  const builtins = parent ? [] : builtinOptions(spec);
  const own = [
    ...command.options.map(option => declareOption(option)),
    ...builtins.map(option => declareOption(option, option.names[0]?.replace(/^-h$/, '--help').slice(2))),
  ];
  const positionals = command.positionals.map(part => declare('positional', part, [part.name]));
  const variables = command.environment.map(part => declare('variable', part, [part.name]));
  const inherited = (parent?.options ?? []).map(option => inherit(option, own));
  const all = [...inherited, ...own];
  const refer = (names: string[] = []): Reference[] =>
    names.map(name => ({id: optionNamed({options: all}, name)?.id ?? '', name}));
  const followed = (references: Reference[]): Reference[] => references.map(each => follow(each, all));
  for (const option of own)
    Object.assign(option, {conflicts: refer(option.part.conflicts), needs: refer(option.part.needs)});

  const scope: Scope = {
    command,
    parent,
    children: [],
    path: command.path.join(' '),
    options: [
      ...inherited.map(each => ({...each, conflicts: followed(each.conflicts), needs: followed(each.needs)})),
      ...own,
    ],
    positionals: positionals.length || command.noPositionals ? positionals : (parent?.positionals ?? []),
    variables: [
      ...(parent?.variables ?? []).filter(({env}) => !variables.some(each => each.env === env)),
      ...variables,
    ],
    declared: [...(parent?.declared ?? []), ...own, ...positionals, ...variables],
    oneOf: [
      ...(parent?.oneOf ?? []).map(set => ({...set, members: followed(set.members)})),
      ...command.oneOf.map(({names, required = false}) => ({members: refer(names), required, owner: command})),
    ],
    requires: [...(parent?.requires ?? []), ...command.requires],
    exitCodes: [
      ...(parent?.exitCodes ?? []).filter(({code}) => !command.exitCodes.some(each => each.code === code)),
      ...command.exitCodes,
    ],
    shadows: inherited.some((option, index) => option !== parent?.options[index]),
  };
  scope.children = command.commands.map(child => resolveScope(spec, child, scope));
  return scope;
};

export const resolveModel = (spec: Spec): Model => {
  const top = resolveScope(spec, spec.root);
  const scopes = allScopes(top);
  return {spec, top, scopes, values: scopes.flatMap(({declared, parent}) => declared.slice(parent?.declared.length))};
};

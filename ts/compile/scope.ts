// What is in force in each command of a spec, with shadowing worked out as internal.sh/args/shadow.sh does it.
import {
  builtinOptions,
  type Command,
  collects,
  isParam,
  negationsOf,
  type Option,
  type Param,
  type Positional,
  type Spec,
  type Variable,
} from '../spec/model.ts';

/** The attributes of any of the things that have a value. */
export type Attributes = Partial<Omit<Param & Positional & Variable, 'default'>> & {
  default?: string | number | boolean;
  count?: boolean;
  negatable?: boolean;
};

export type Relation = 'conflicts' | 'needs';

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
  /** The ids of the options that it conflicts with, and needs. */
  conflicts: string[];
  needs: string[];
  /** The same, as help names them. */
  relationNames: Record<Relation, string[]>;
  /** The id of the option that has hidden it. */
  heir?: string;
  /** It has taken a name from an option above it. */
  shadows?: boolean;
}

export interface Scope {
  command: Command;
  parent?: Scope;
  children: Scope[];
  /** The value of args_command. */
  path: string;
  /** The top's first, hidden ones included. */
  options: Value[];
  positionals: Value[];
  variables: Value[];
  /** Every value of the command and of those above it, in force or not, in the order of their definitions. */
  declared: Value[];
}

export const keyOf = ({names}: Value): string => names[0] ?? '';

export const spellingsOf = ({names, negations}: Value): string[] => [...names, ...negations];

/** How a message names it. */
export const labelOf = (value: Value): string => {
  if (value.role === 'positional') return `<${keyOf(value)}>`;
  return value.role === 'variable' ? `$${keyOf(value)}` : keyOf(value);
};

export const visibleOptions = ({options}: Scope): Value[] => options.filter(({heir}) => !heir);

export const ownOptions = ({options, command}: Scope): Value[] => options.filter(({owner}) => owner === command);

export const optionNamed = (scope: Scope, name: string): Value | undefined =>
  visibleOptions(scope).find(option => spellingsOf(option).includes(name));

/** The option that an id has come to mean. */
export const optionWithId = (scope: Scope, id: string): Value | undefined => {
  const option = scope.options.find(other => other.id === id);
  return option?.heir ? optionWithId(scope, option.heir) : option;
};

export const allScopes = (scope: Scope): Scope[] => [scope, ...scope.children.flatMap(allScopes)];

export const chainOf = (scope: Scope): Scope[] => [...(scope.parent ? chainOf(scope.parent) : []), scope];

export const defaultOf = ({children}: Scope): Scope | undefined => children.find(({command}) => command.default);

/** The ids of the options that every tool has. */
export const builtinIds = ['help', 'version', 'completion'] as const;

const isLong = (name: string): boolean => name.startsWith('--');

/** Makes help name the option that a relation has come to mean. */
const redirect = (option: Value, oldNames: string[], name: string): Value => {
  const renamed = (names: string[]): string[] => names.map(other => (oldNames.includes(other) ? name : other));
  const {conflicts, needs} = option.relationNames;
  return {...option, relationNames: {conflicts: renamed(conflicts), needs: renamed(needs)}};
};

/** The options above a command, once its option `heir` has taken a name. */
const takeName = (options: Value[], name: string, heir: Value): Value[] => {
  const loser = options.find(option => !option.heir && spellingsOf(option).includes(name));
  if (!loser) return options;
  heir.shadows = true;
  const names = loser.names.filter(other => other !== name);
  const negations = loser.negations.filter(other => other !== name && other !== `--no-${name.replace(/^--/, '')}`);
  const hasLostLong = isLong(name) && names.length < loser.names.length && !names.some(isLong);
  const isHidden = !names.length || hasLostLong;
  const changed = isHidden ? {...loser, negations: [], heir: heir.id} : {...loser, names, negations};
  return options
    .map(option => (option === loser ? changed : option))
    .map(option => (isHidden ? redirect(option, loser.names, keyOf(heir)) : redirect(option, [name], keyOf(changed))));
};

const buildScope = (spec: Spec, command: Command, parent?: Scope): Scope => {
  const taken = new Set<string>([...builtinIds, ...(parent?.declared ?? []).map(({id}) => id)]);
  const declare = (role: Value['role'], part: Attributes, names: string[], isBuiltin = false): Value => {
    const stem = (names.find(isLong) ?? names[0] ?? '').replace(/^-+/, '').replace(/\W/g, '_');
    let id = stem;
    for (let count = 2; !isBuiltin && taken.has(id); count++) id = `${stem}_${count}`;
    taken.add(id);
    const env = role === 'variable' ? part.name : part.env;
    const negations = negationsOf({names, negatable: part.negatable});
    const relationNames = {conflicts: part.conflicts ?? [], needs: part.needs ?? []};
    return {
      role,
      id,
      names,
      negations,
      part,
      env,
      isList: collects(part),
      owner: command,
      conflicts: [],
      needs: [],
      relationNames,
    };
  };
  const optionOf = (option: Option, isBuiltin = false): Value =>
    declare(isParam(option) ? 'param' : 'flag', option, option.names, isBuiltin);

  const own = [
    ...command.options.map(option => optionOf(option)),
    ...(parent ? [] : builtinOptions(spec).map(option => optionOf(option, true))),
  ];
  const positionals = command.positionals.map(part => declare('positional', part, [part.name]));
  const variables = command.environment.map(part => declare('variable', part, [part.name]));
  let inherited = parent?.options ?? [];
  for (const heir of own) for (const name of spellingsOf(heir)) inherited = takeName(inherited, name, heir);

  const scope: Scope = {
    command,
    parent,
    children: [],
    path: command.path.join(' '),
    options: [...inherited, ...own],
    positionals: positionals.length || command.noPositionals ? positionals : (parent?.positionals ?? []),
    variables: [
      ...(parent?.variables ?? []).filter(({env}) => !variables.some(other => other.env === env)),
      ...variables,
    ],
    declared: [...(parent?.declared ?? []), ...own, ...positionals, ...variables],
  };
  for (const option of own) {
    for (const relation of ['conflicts', 'needs'] as const)
      option[relation] = (option.part[relation] ?? []).flatMap(name => optionNamed(scope, name)?.id ?? []);
  }
  scope.children = command.commands.map(child => buildScope(spec, child, scope));
  return scope;
};

export const topScope = (spec: Spec): Scope => buildScope(spec, spec.root);

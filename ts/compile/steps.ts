// What follows the walk, in the order of internal.sh/args/sources.sh. A dialect says how each step is written.
import {isLate} from '../model/checks.ts';
import {chainOf, type Model, type OptionSet, type Scope, type Value, valuesOf} from '../model/resolve.ts';
import {type Command, isRunnable} from '../spec/model.ts';
import {byCommand, type Code, define, lines, type Piece, paragraphs} from './code.ts';

/** Statements that one command's declarations call for. Commands that have the same share a function. */
export interface Group {
  job: string;
  owner: Command;
  code: Piece;
  /** It uses "$@", and so cannot be a function of its own. */
  isInline?: boolean;
}

export interface Steps {
  /** Gives the positionals, which are in "$@", to their values. What is left over stays there. */
  deal: (scope: Scope) => Piece;
  /** Gives the values what the other sources say, unchecked. It has the requirements too. */
  gather: (scope: Scope) => Group[];
  /** Checks a value, and gives it its stored form. A late one is found first. */
  check: (value: Value, scope: Scope) => Piece;
  warnDeprecated: (scope: Scope) => Piece;
  refuseExtra: (scope: Scope) => Piece;
  checkRelations: (option: Value, scope: Scope) => Piece;
  checkOneOf: (set: OptionSet, scope: Scope) => Piece;
  /** Hands the values to the author's code. */
  publish: (scope: Scope) => Piece;
}

/** One group for each command of the chain, with the code of the values that it owns. */
export const byOwner = (job: string, scope: Scope, values: Value[], codeOf: (value: Value) => Piece): Group[] =>
  chainOf(scope).map(({command}) => ({
    job,
    owner: command,
    code: values.filter(({owner}) => owner === command).map(codeOf),
  }));

const groupsOf = ({spec}: Model, steps: Steps, scope: Scope): Group[] => {
  const {command, variables, options, positionals} = scope;
  const check = (value: Value): Piece => steps.check(value, scope);
  const isEarly = (value: Value): boolean => !isLate(value) && !(value.part.config && !value.shadowedBy);
  const isChecked = (value: Value): boolean => isLate(value) && !value.part.config;
  const inline = (code: Piece): Group => ({job: '', owner: command, code, isInline: true});
  const takesAny =
    spec.edition === 1 && !positionals.length && !chainOf(scope).some(each => each.command.noPositionals);
  return [
    inline(steps.deal(scope)),
    ...steps.gather(scope),
    ...byOwner('check_variables', scope, variables.filter(isEarly), check),
    ...chainOf(scope).map(each => ({
      job: 'check',
      owner: each.command,
      code: [
        !!each.command.deprecated && steps.warnDeprecated(each),
        options.filter(option => option.owner === each.command && isEarly(option)).map(check),
      ],
    })),
    ...byOwner('check_positionals', scope, positionals.filter(isEarly), check),
    inline(!takesAny && steps.refuseExtra(scope)),
    ...[variables, options, positionals].flatMap(values => byOwner('find', scope, values.filter(isChecked), check)),
    ...chainOf(scope).map(({command: owner}) => ({
      job: 'check_relations',
      owner,
      code: [
        valuesOf(scope).map(value => value.owner === owner && steps.checkRelations(value, scope)),
        scope.oneOf.map(set => set.owner === owner && steps.checkOneOf(set, scope)),
      ],
    })),
    inline(steps.publish(scope)),
  ];
};

/** About the bytes that a shared function adds: for each call, and for its definition. */
const [callLength, definitionLength] = [20, 50];

/** `_args_resolve POSITIONAL...`, and the functions that it shares between commands. */
export const writeResolve = (model: Model, steps: Steps, isForEveryCommand = false): Code => {
  const scopes = model.scopes.filter(({command}) => isForEveryCommand || isRunnable(command));
  const groups = new Map(
    scopes.map(scope => [
      scope,
      groupsOf(model, steps, scope)
        .map(group => ({...group, code: lines(group.code)}))
        .filter(({code}) => code.text),
    ]),
  );
  // Commands that do all the same share an arm already.
  const distinct = new Map([...groups.values()].map(list => [lines(list.map(({code}) => code)).text, list]));
  const uses = new Map<string, number>();
  for (const {code} of [...distinct.values()].flat()) uses.set(code.text, (uses.get(code.text) ?? 0) + 1);

  const shared = new Map<string, {name: string; code: Code}>();
  const taken = new Set<string>();
  const statementOf = ({job, owner, code, isInline}: Group & {code: Code}): Piece => {
    const saving = ((uses.get(code.text) ?? 1) - 1) * (code.text.length - callLength);
    if (isInline || saving < definitionLength) return code;
    let name = shared.get(code.text)?.name;
    if (name) return name;
    name = ['_args', job, ...owner.path].join('_').replace(/\W/g, '_');
    while (taken.has(name) || /^_args_(check|find)$/.test(name)) name += owner.parent ? '_' : '_top';
    taken.add(name);
    shared.set(code.text, {name, code});
    return name;
  };
  const body = byCommand(scopes, scope => groups.get(scope)?.map(statementOf));
  return paragraphs(
    ...[...shared.values()].map(({name, code}) => define(name, '', code)),
    define('_args_resolve', '', body),
  );
};

// The arms that read an option: one function for each command, which hands any other name to its parent's.
import {wantedBy} from '../model/checks.ts';
import {type Model, ownOptions, type Scope, type Value, visibleOptions} from '../model/resolve.ts';
import {type Arm, type Code, caseOf, define, exactly, lines, type Piece, sh, words} from './code.ts';
import type {Dialect} from './dialect.ts';

const readParam = ({store, quote}: Dialect, param: Value): Code => {
  const {optional} = param.part;
  const body = lines(store(param));
  const guarded = body.text.includes('\n') ? sh`{ ${{...body, text: body.text.replaceAll('\n', '; ')}}; }` : body;
  if (optional === true) return words('_args_take_attached &&', guarded);
  return words(`_args_await ${optional ? "'' optional" : quote(wantedBy(param))} ||`, guarded);
};

const armsFor = (dialect: Dialect, option: Value): Arm[] => {
  const names = option.names.map(exactly);
  if (option.role === 'param') return [[names, readParam(dialect, option)]];
  const negation: Arm = [option.negations.map(exactly), dialect.turnOff(option)];
  return [[names, dialect.turnOn(option)], ...(option.negations.length ? [negation] : [])];
};

export interface OptionReaders {
  /** The function that reads a command's options. */
  nameOf: (scope: Scope) => string;
  functions: Code[];
}

/** `unknown` runs for a name that no arm has. Commands with the same options share a function. */
export const optionReaders = (dialect: Dialect, unknown: Piece): OptionReaders => {
  const names = new Map<Scope, string>();
  const byBody = new Map<string, {name: string; body: Code}>();
  const taken = new Set<string>();
  for (const scope of dialect.model.scopes) {
    const inherited = scope.parent && !scope.shadows && names.get(scope.parent);
    const options = inherited ? ownOptions(scope) : visibleOptions(scope);
    const body = caseOf('$_args_name', [
      ...options.flatMap(each => armsFor(dialect, each)),
      [['*'], inherited || unknown],
    ]);
    let name = inherited && !options.length ? inherited : byBody.get(body.text)?.name;
    if (!name) {
      name = `_args_option${scope.path && `_${scope.path.replace(/\W/g, '_')}`}`;
      while (taken.has(name)) name += '_';
      taken.add(name);
      byBody.set(body.text, {name, body});
    }
    names.set(scope, name);
  }
  return {
    nameOf: scope => names.get(scope) ?? '',
    functions: [...byBody.values()].map(({name, body}) => define(name, '', body)),
  };
};

export const hasOptional = ({values}: Model, kind: true | 'next'): boolean =>
  values.some(({part}) => part.optional === kind);

/** What the arms call to get a value. */
export const valueFunctions = (model: Model): Piece[] => [
  model.values.some(({role, part}) => role === 'param' && part.optional !== true) &&
    sh`
# Fails when the option has its value. Otherwise the next word is read for it.
_args_await() {
  if [ -n "$_args_attached" ]; then _args_attached='' && return 1; fi
  _args_expect=${hasOptional(model, 'next') ? '${2-value}' : 'value'} _args_wanted=$1
}`,
  hasOptional(model, true) &&
    sh`
_args_take_attached() {
  [ -n "$_args_attached" ] || _args_value=''
  _args_attached=''
}`,
];

// How an embedded block gives its values what the environment and the defaults say.

import {lines, type Piece, quotePosix as quote, sh, when, words} from '../compile/code.ts';
import {byOwner, type Group} from '../compile/steps.ts';
import {conflictsOf, type Scope, type Value, valuesOf} from '../model/resolve.ts';
import {append, type Block, escaped, refuse, refuseNewline, shownName} from './dialect.ts';
import {abort, fromDefault, rebuild, runtime, termsOf} from './values.ts';
import {onValue, scriptVariable} from './variables.ts';

const give = (block: Block, value: Value, word: string, from: string): Piece => {
  const {variable, source} = termsOf(block, value);
  const noted = !!source && `_args_from_${value.id}=${quote(from)}`;
  if (!value.isList) return words(`${variable}=${word}`, noted);
  return [
    words(`_args_value=${word}`, noted),
    from !== fromDefault && refuseNewline(block, value),
    append(block, value),
  ];
};

const split = (block: Block, value: Value): Piece => {
  if (!value.part.split) return undefined;
  const sign = quote(value.part.split);
  const pieces = sh`
_args_rest=$_args_value${sign}
while [ -n "$_args_rest" ]; do
  _args_value=\${_args_rest%%${sign}*} _args_rest=\${_args_rest#*${sign}}
  ${append(block, value)}
done`;
  return when(termsOf(block, value).isSet, rebuild(block, value, pieces));
};

const fromEnv = (block: Block, value: Value, scope: Scope): Piece => {
  const {env, role, part, id} = value;
  if (!env) return undefined;
  const {variable, described} = termsOf(block, value);
  if (role === 'variable')
    return block.variables.isPrivate(value)
      ? when(`[ -n "\${${env}-}" ]`, `${variable}=$${env}`)
      : `[ -n "\${${env}-}" ] || unset -v ${env}`;

  const isSaved = block.model.values.some(other => other.role !== 'variable' && scriptVariable(other) === env);
  const name = isSaved ? `_args_env_${env}` : env;
  const typedConflicts = conflictsOf(scope, value).map(other => `$_args_typed_${other.id}`);
  const condition = `[ -z "\${${variable}+set}${typedConflicts.join('')}" ] && [ -n "\${${name}-}" ]`;
  if (role !== 'flag') return when(condition, give(block, value, `$${name}`, ` (from $${env})`));
  const allowed = part.count ? 'a count, true or false' : '1 or 0, true or false, yes or no, on or off';
  const refusal = refuse('invalid value', `$${name}`, ` for ${described}: expected ${allowed}.`);
  return when(
    condition,
    `_args_from_${id}=${quote(` (from $${env})`)}`,
    sh`${runtime('check_switch', `"$${name}"`, !!part.count && 'count')} || ${refusal}`,
    `if [ "$_args_result" = 0 ]; then ${variable}=''; else ${variable}=${part.count ? '$_args_result' : onValue(value)}; fi`,
  );
};

/** Keeps what the script put in a variable, before the walk uses that. */
export const savePreset = ({hasArrays}: Block, value: Value): string => {
  const name = scriptVariable(value);
  return `_args_preset_${name}=${value.isList && hasArrays ? `(\${${name}[@]+"\${${name}[@]}"})` : `\${${name}-}`}`;
};

const fromPreset = (block: Block, value: Value): Piece => {
  const {variable, isUnset} = termsOf(block, value);
  const preset = `_args_preset_${scriptVariable(value)}`;
  if (!value.isList || !block.hasArrays)
    return when(`${isUnset} && [ -n "$${preset}" ]`, give(block, value, `$${preset}`, fromDefault));
  return when(
    `${isUnset} && [ -n "\${${preset}[*]-}" ]`,
    `${variable}=("\${${preset}[@]}") _args_from_${value.id}='${fromDefault}'`,
  );
};

const fromDefaults = (block: Block, value: Value): Piece => {
  const {role, part} = value;
  const {isSet, isUnset} = termsOf(block, value);
  const word = role === 'flag' ? (part.default ? onValue(value) : "''") : quote(String(part.default));
  const giveDefault = lines(give(block, value, word, fromDefault));
  return [
    !!part.preset && fromPreset(block, value),
    part.default !== undefined && (value.isList ? when(isUnset, giveDefault) : sh`${isSet} || ${giveDefault}`),
    split(block, value),
  ];
};

/** Ends the script when one of the author's functions has failed to give a default, or choices. */
export const failedToGet = (block: Block, value: Value, what: string, name: string): string =>
  abort(block, `cannot get the ${what} of ${escaped(shownName(value))}: ${name} failed with status $?.`);

export const fromFunction = (block: Block, value: Value): Piece => {
  const {defaultFrom} = value.part;
  if (!defaultFrom || value.shadowedBy) return undefined;
  const {variable, isUnset} = termsOf(block, value);
  return when(
    isUnset,
    `_args_value=$(${defaultFrom}) || ${failedToGet(block, value, 'default', defaultFrom)}`,
    value.isList && block.hasArrays
      ? `while IFS='' read -r _args_value; do [ -z "$_args_value" ] || ${append(block, value)}; done <<<"$_args_value"`
      : `[ -z "$_args_value" ] || ${variable}=$_args_value`,
    `_args_from_${value.id}='${fromDefault}'`,
    split(block, value),
  );
};

const requirePrograms = (block: Block, {requires}: Scope): Piece =>
  requires.length > 0 && [
    "_args_missing=''",
    requires.map(({names, hint}) => {
      const tests = names.map(name => `command -v ${quote(name)} >/dev/null`);
      const text = escaped(names.join(' or ') + (hint ? ` (${hint})` : ''));
      return `${tests.join(' || ')} || _args_missing="$_args_missing, ${text}"`;
    }),
    `[ -z "$_args_missing" ] || ${abort(block, 'required program(s) not installed: ${_args_missing#, }.')}`,
  ];

export const gather = (block: Block, scope: Scope): Group[] => {
  const values = valuesOf(scope).filter(value => block.variables.isTracked(value) && !value.isBuiltin);
  // An option that was typed outranks the variable of one that it conflicts with.
  const noteTyped = values
    .filter(value => conflictsOf(scope, value).some(({env}) => env))
    .map(value => `_args_typed_${value.id}=\${${block.variables.of(value)}${value.role === 'flag' ? ':' : ''}+1}`);
  return [
    {job: 'prepare', owner: scope.command, code: [requirePrograms(block, scope), noteTyped]},
    ...byOwner('sources', scope, values, value => [fromEnv(block, value, scope), fromDefaults(block, value)]),
  ];
};

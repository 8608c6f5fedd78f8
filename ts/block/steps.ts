// The steps that follow the walk, in an embedded block.

import {call, caseOf, type Piece, quotePosix as quote, sh, when} from '../compile/code.ts';
import {forwards} from '../compile/names.ts';
import type {Steps} from '../compile/steps.ts';
import {keyOf, optionsAt, type Scope, type Value, valuesOf} from '../model/resolve.ts';
import {checkValue, warnDeprecated} from './checks.ts';
import {append, type Block, refuse, refuseNewline} from './dialect.ts';
import {gather} from './sources.ts';
import {termsOf} from './values.ts';
import {scriptVariable} from './variables.ts';

/** Words that are only handed on are read from "$@", and so may hold line breaks. */
const isHandedOn = ({part: {repeat, type, choices, choicesFrom, pattern, validate, unique, split}}: Value): boolean =>
  ![repeat, type, choices, choicesFrom, pattern, validate, unique, split].some(Boolean);

const deal = (block: Block, scope: Scope): Piece =>
  scope.positionals.map((positional, index, {length}) => {
    const {variable, isUnset} = termsOf(block, positional);
    const hasNoWord = forwards(scope) && !positional.isList ? `[ "$_args_led" -le ${index} ]` : '[ "$#" = 0 ]';
    if (!positional.isList) return `${hasNoWord} || { ${variable}=$1 && shift; }`;
    const after = length - index - 1;
    if (!after && block.hasArrays) return `${hasNoWord} || { ${variable}=("$@") && set --; }`;
    if (!after)
      return [
        !isHandedOn(positional) && refuseNewline(block, positional, '$@'),
        sh`${hasNoWord} || { ${call('_args_join_lines', '"$@"')} && ${variable}=$_args_value && set --; }`,
      ];
    // Those after it take the last words, but none that it requires.
    return sh`
while [ "$#" -gt ${String(after)} ]${!!positional.part.required && ` || { [ "$#" != 0 ] && ${isUnset}; }`}; do
  ${[refuseNewline(block, positional, '$1'), append(block, positional, '$1')]}
  shift
done`;
  });

const refuseExtra = ({positionals}: Scope): Piece => {
  const expected = `: expected ${positionals.length ? `at most ${positionals.length}` : 'none'}.`;
  const failure = positionals.some(({part}) => part.secret)
    ? `args_fail 'unexpected argument${expected}'`
    : refuse('unexpected argument', '$1', expected);
  return !positionals.some(({isList}) => isList) && sh`[ "$#" = 0 ] || ${failure}`;
};

const refuseBoth = (block: Block, option: Value, other: Value): Piece => {
  const [first, second] = [termsOf(block, option), termsOf(block, other)];
  return when(
    `${first.has}${first.andIsNoDefault} && ${second.has}${second.andIsNoDefault}`,
    `args_fail "${first.described} cannot be used with ${second.described}."`,
  );
};

const needOther = (block: Block, option: Value, other: Value): Piece => {
  const {has, andIsNoDefault, described} = termsOf(block, option);
  return when(
    `${has}${andIsNoDefault} && ${termsOf(block, other).lacks}`,
    `args_fail "${described} needs '${keyOf(other)}'."`,
  );
};

/** Of the options that share a variable, the last that was typed wins, or else the first that has a value. */
const publish = (block: Block, scope: Scope): Piece => {
  const {variables, hasArrays} = block;
  const values = valuesOf(scope).filter(value => variables.isPrivate(value) && value.role !== 'variable');
  return [...new Set(values.map(scriptVariable))].map(name => {
    const sharers = values.filter(value => scriptVariable(value) === name);
    const copy = (value: Value): string =>
      value.isList && hasArrays ? `${name}=("\${${variables.of(value)}[@]}")` : `${name}=$${variables.of(value)}`;
    return [
      sharers.toReversed().map(value => `${termsOf(block, value).isUnset} || ${copy(value)}`),
      sharers.length > 1 &&
        caseOf(
          `\${_args_last_${name}-}`,
          sharers.map(value => [[value.id], copy(value)]),
        ),
    ];
  });
};

export const blockSteps = (block: Block): Steps => ({
  deal: scope => deal(block, scope),
  gather: scope => gather(block, scope),
  check: value => checkValue(block, value),
  warnDeprecated: ({path, command}) => warnDeprecated(block, path, command.deprecated),
  refuseExtra,
  checkRelations: (option, scope) => [
    optionsAt(scope, option.conflicts).map(other => refuseBoth(block, option, other)),
    optionsAt(scope, option.needs).map(other => needOther(block, option, other)),
  ],
  checkOneOf: ({members, required}, scope) => {
    const options = optionsAt(scope, members);
    const refusal = quote(`one of these options is required: ${options.map(keyOf).join(', ')}.`);
    return [
      options.flatMap((second, index) => options.slice(0, index).map(first => refuseBoth(block, first, second))),
      required && `${options.map(option => termsOf(block, option).has).join(' || ')} || args_fail ${refusal}`,
    ];
  },
  publish: scope => publish(block, scope),
});

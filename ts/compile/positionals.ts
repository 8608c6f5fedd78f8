// Deals the words that are no options to a command's positionals, as internal.sh/args/positionals.sh does.
import {lines} from '../build/file.ts';
import {bashFunction, indented, isUnset, variablesOf} from './bash.ts';
import type {Scope, Value} from './scope.ts';
import type {Tool} from './tool.ts';

const takeCleaned = '((${#args_cleaned[@]} == 0)) || set -- "${args_cleaned[@]}"';

const takeOne = (positional: Value, guard = '(($# == 0))'): string =>
  `${guard} || { ${variablesOf(positional).value}=$1 && shift; }`;

/** Those after a repeating one take the last words, but none that a required one before them needs. */
const dealAround = (positionals: Value[], repeating: Value): string => {
  const index = positionals.indexOf(repeating);
  const {value, list} = variablesOf(repeating);
  const after = positionals.slice(index + 1);
  const required = positionals.slice(0, index + 1).filter(({part}) => part.required).length;
  return lines(
    `_room=$(($# - ${after.length} > ${required} ? $# - ${after.length} : $# < ${required} ? $# : ${required}))`,
    ...positionals.slice(0, index).map(positional => takeOne(positional, '((_room-- <= 0))')),
    `while ((_room-- > 0)); do ${value}=$1 ${list}+=("$1") && shift; done`,
    ...after.map(positional => takeOne(positional)),
  );
};

export const dealPositionals = ({positionals}: Scope): string => {
  const last = positionals.at(-1);
  if (!last) return '';
  if (last.part.forward) return `args::_deal_forwarded ${positionals.map(({id}) => id).join(' ')}`;
  const repeating = positionals.find(({isList}) => isList);
  if (!repeating) {
    const take = ({id}: Value, index: number): string =>
      `((\${#args_cleaned[@]} < ${index + 1})) || ${variablesOf({id}).value}=\${args_cleaned[${index}]}`;
    return lines(...positionals.map(take));
  }
  const {value, list} = variablesOf(repeating);
  const dealt =
    repeating === last
      ? lines(
          ...positionals.slice(0, -1).map(positional => takeOne(positional)),
          `(($# == 0)) || ${list}=("$@") ${value}=\${!#}`,
        )
      : dealAround(positionals, repeating);
  return lines(takeCleaned, dealt, 'set --');
};

export const refuseExtra = ({spec}: Tool, {positionals, command}: Scope): string | false => {
  const most = positionals.length;
  const takesAny = most ? positionals.some(({isList}) => isList) : spec.edition === 1 && !command.noPositionals;
  const secret = positionals.some(({part}) => part.secret) ? ' secret' : '';
  return !takesAny && `((\${#args_cleaned[@]} <= ${most})) || args::_report_extra ${most}${secret}`;
};

/** Whether handlers are called with _args_arguments. Where no positional is declared, args_cleaned serves. */
export const hasArguments = ({scopes}: Tool): boolean => scopes.some(({positionals}) => positionals.length);

/** The handler gets the positionals' values, up to the first that has none. One that repeats may have none. */
export const collectArguments = (tool: Tool, {positionals}: Scope): string | false => {
  if (!positionals.length)
    return (
      tool.spec.edition === 1 &&
      hasArguments(tool) &&
      '((${#args_cleaned[@]} == 0)) || _args_arguments=("${args_cleaned[@]}")'
    );
  const isCertain = ({part}: Value): boolean => part.default !== undefined;
  return lines(
    ...positionals.map((positional, index) => {
      const {value, list} = variablesOf(positional);
      const gaps = [...positionals.slice(0, index).filter(({isList}) => !isList), positional].filter(
        other => !isCertain(other),
      );
      const guard = gaps.length ? `[[ ${gaps.map(gap => isUnset(variablesOf(gap).value)).join(' || ')} ]] || ` : '';
      return `${guard}_args_arguments+=("${positional.isList ? `\${${list}[@]}` : `$${value}`}")`;
    }),
  );
};

export const dealForwarded = bashFunction(
  'args::_deal_forwarded ID...',
  'Unknown options go to the last positional, and so does every word that the others leave.',
  'local _word _index=0',
  '((${#args_cleaned[@]} == 0)) || for _word in "${args_cleaned[@]}"; do',
  indented(
    'if [[ $# != 1 && -z ${_args_forwarded[_index]-} ]]; then',
    indented('export -n "_args_value_$1=$_word"', 'shift'),
    'else',
    indented('eval "_args_value_${!#}=\\$_word _args_list_${!#}+=(\\"\\$_word\\")"'),
    'fi',
    '_index=$((_index + 1))',
  ),
  'done',
);

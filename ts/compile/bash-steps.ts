// How a built tool checks its values. The functions that these steps call are in internal.sh/built/.
import {type Check, isLate, isPath, patternCheckOf, typeCheckOf} from '../model/checks.ts';
import {keyOf, labelOf, type Model, optionsAt, type Scope, type Value} from '../model/resolve.ts';
import {quote} from '../shell/quote.ts';
import {variableOf} from './bash-dialect.ts';
import {gather, readsConfig} from './bash-sources.ts';
import {call, library, orNothing, type Piece, sh} from './code.ts';
import {forwards} from './names.ts';
import type {Steps} from './steps.ts';
import type {Uses} from './uses.ts';

/** An option's id and name, as the functions for relations take it. */
const pairOf = (option: Value): string => `${option.id} ${quote(keyOf(option))}`;

const deal = (scope: Scope): Piece =>
  scope.positionals.map((positional, index, {length}) => {
    const variable = variableOf(positional);
    const hasWord = forwards(scope) && !positional.isList ? `((_args_led > ${index}))` : '(($#))';
    if (!positional.isList) return `! ${hasWord} || { ${variable}=$1 && shift; }`;
    const after = length - index - 1;
    if (!after) return `! ${hasWord} || { ${variable}=("$@") && set --; }`;
    // Those after it take the last words, but none that it requires.
    return `while (($# > ${after}))${positional.part.required ? ` || [[ $# != 0 && -z \${${variable}+set} ]]` : ''}; do ${variable}+=("$1") && shift; done`;
  });

const checkValue = (model: Model, uses: Uses, value: Value, scope: Scope): Piece => {
  const {id, role, part, env, isList, shadowedBy} = value;
  if (value.isBuiltin) return undefined;
  const subject = `${id} ${quote(labelOf(value))}`;
  // While the author's function checks a value, that still reads as it was given. So a copy gets its stored form.
  const checkedId = part.validate && (part.type || isPath(value)) ? `${id}__checked` : id;
  const checked = `${checkedId} ${quote(labelOf(value))}`;
  const listed = part.choices && quote(`${part.choices.join('\n')}\n`);
  const choices = part.choicesFrom && !shadowedBy ? '"$_args_choices"' : listed;
  const traits = (['secret', 'optional', 'stdin'] as const).filter(trait => part[trait]);
  const showMap = uses.map && call('args::_fill_map');
  const by = (check?: Check): Piece =>
    check &&
    call(
      'args::_check',
      checked,
      quote(check.expected),
      library(`args::_check_${check.rule}`),
      ...check.parameters.map(quote),
    );
  const hasOtherSource = env || part.default !== undefined || isLate(value) || readsConfig(model, scope);
  const mayBeMissing = part.config && part.type !== 'path' && !!part.type;

  const checks = [
    checkedId !== id && call('args::_copy', id, checkedId),
    isPath(value) && !!hasOtherSource && call('args::_expand_homes', checkedId),
    part.type === 'path' && call('args::_note_tildes', checked),
    mayBeMissing ? sh`[[ \${_args_from_${id}-} == default ]] || ${by(typeCheckOf(value))}` : by(typeCheckOf(value)),
    choices && call('args::_check', checked, "''", library('args::_check_choice'), choices),
    by(patternCheckOf(value)),
    part.validate && [showMap, call('args::_check', checked, "''", library('args::_validate'), part.validate)],
    checkedId !== id && call('args::_copy', checkedId, id),
  ];
  const marked = [
    traits.length > 0 && checks.some(Boolean) && `_args_traits_${checkedId}=${quote(traits.join(' '))}`,
    checks,
  ];
  const source = part.from && call('args::_allow_sources', subject, part.from.join(','));
  if (shadowedBy) return [source, marked];

  const split = part.split && call('args::_split_list', id, quote(part.split));
  const ask = sh`
while ${call('args::_ask_for', id, quote(part.prompt === true ? part.description?.trimEnd() || keyOf(value) : part.prompt || ''), choices || "''", part.secret ? 'secret' : "''", isList && 'repeat')}; do
  ${orNothing([split, marked])}
done`;
  const required = call('args::_require', subject, (env || choices) && quote(env ?? ''), choices);
  return [
    part.defaultFrom && [showMap, call('args::_from_function', subject, part.defaultFrom, isList && 'repeat'), split],
    part.choicesFrom && [
      showMap,
      call('args::_find_choices', subject, part.choicesFrom, !!part.required && 'required'),
    ],
    source,
    // An answer is checked as it is given, so the checks run once either way.
    part.prompt
      ? sh`if [[ -n \${${variableOf(value)}+set} ]]; then\n  ${orNothing(marked)}\nelse\n  ${ask}\n  ${required}\nfi`
      : [!!part.required && required, marked],
    !!part.unique && call('args::_keep_unique', id),
    role === 'variable' && (isLate(value) || !!part.type) && call('args::_export', id, env),
    part.deprecated && call('args::_note_deprecated', pairOf(value), quote(part.deprecated.replace(/^ /, ''))),
  ];
};

export const bashSteps = (model: Model, uses: Uses): Steps => ({
  deal,
  gather: scope => gather(model, uses, scope, value => checkValue(model, uses, value, scope)),
  check: (value, scope) => checkValue(model, uses, value, scope),
  warnDeprecated: ({path, command}) =>
    call('args::_warn_deprecated', quote(path), quote(command.deprecated?.replace(/^ /, '') ?? '')),
  refuseExtra: ({positionals}) =>
    !positionals.some(({isList}) => isList) &&
    sh`(($# == 0)) || ${call('args::_report_extra', String(positionals.length), positionals.some(({part}) => part.secret) && 'secret')}`,
  checkRelations: (option, scope) => [
    optionsAt(scope, option.conflicts).map(other => call('args::_refuse_both', pairOf(option), pairOf(other))),
    optionsAt(scope, option.needs).map(other => call('args::_need_other', pairOf(option), pairOf(other))),
  ],
  checkOneOf: ({members, required}, scope) =>
    call('args::_check_one_of', required ? 'required' : 'optional', ...optionsAt(scope, members).map(pairOf)),
  publish: ({positionals}) =>
    positionals.length
      ? call('args::_collect', ...positionals.map(({id, isList}) => (isList ? `${id}...` : id)))
      : '_args_arguments=("$@")',
});

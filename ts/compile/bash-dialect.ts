// The statements of the walk in a built tool. A value is in _args_value_ID: a word, or a list.
import {keyOf, type Model, type Scope, type Value} from '../model/resolve.ts';
import {quote} from '../shell/quote.ts';
import {call, type Piece, words} from './code.ts';
import type {Dialect} from './dialect.ts';
import {hasFallback} from './features.ts';
import {forwards} from './names.ts';

export const variableOf = ({id}: Value): string => `_args_value_${id}`;

const lists = {operands: 'args_cleaned', leading: '_args_leading', later: '_args_later'};

/** `actOn` is how the tool acts on a built-in option. */
export const bashDialect = (model: Model, actOn: (builtin: Value) => Piece): Dialect => {
  const {edition, external} = model.spec;
  const takesMany = ({positionals}: Scope): boolean => edition === 1 || positionals.some(({isList}) => isList);
  const on = edition === 2 ? '1' : "''";
  return {
    model,
    listsIds: true,
    quote,
    turnOn: flag => `${variableOf(flag)}=${flag.part.count ? `$((\${${variableOf(flag)}-0} + 1))` : on}`,
    turnOff: flag => `unset -v ${variableOf(flag)} && _args_from_${flag.id}=cli`,
    store: param => `${variableOf(param)}${param.isList ? '+=("$2")' : '=$2'}`,
    handOver: (from, to) => {
      const kind = to.role === 'param' ? (to.isList ? 'list' : 'last') : to.part.count ? 'count' : `flag ${on}`;
      return call('args::_hand_over', from.id, to.id, kind);
    },
    isTyped: option => `[[ -n \${${variableOf(option)}+set} ]]`,
    actOn,
    // Before Bash 5, each call of a function copies its caller's arguments, so the words are kept in a list.
    argv: {
      start: '_args_words=("$@") _args_index=0 _args_total=$# && set --',
      hasWord: '((_args_index < _args_total))',
      takeWord: '_args_word=${_args_words[_args_index++]}',
      hasNoDash: '[[ $_args_ended$_args_word != -?* ]]',
      nextWord: '"${_args_words[_args_index]-}" "${_args_words[_args_index]+next}"',
      keepsRest: model.scopes.some(takesMany) && !model.scopes.some(forwards) && call('args::_keep_rest'),
      skipWord: '_args_index=$((_args_index + 1))',
    },
    takeLetter: '_args_name=-${_args_rest:0:1} _args_rest=${_args_rest:1}',
    startCluster: '((${#1} < 100)) || local LC_ALL=C # Bytes are far quicker to count than characters.',
    keep: list => `${lists[list]}+=("$_args_word")`,
    isNegativeNumber: call('args::_is_negative_number', '"$_args_word"'),
    isExternal: external ? call('args::_is_external', quote(external), '"$_args_word"') : undefined,
    noteNonCommand: model.scopes.some(hasFallback) ? '_args_parent=$args_command' : undefined,
    fail: {
      unknownOption: name => call('args::_report_unknown_option', `"${name}"`),
      ambiguousOption: (name, matches) => call('args::_fail_ambiguous_option', `"${name}" "${matches}"`),
      missingValue: (name, wanted, option) =>
        call('args::_fail_missing_value', `"${name}" "${wanted}"`, option && `"${option}"`),
      unexpectedValue: value => call('args::_fail_unexpected_value', `"$_args_name" "${value}"`),
      unknownCommand: word => call('args::_report_unknown_command', `"${word}"`),
      noCommand: call('args::_report_no_command'),
    },
    warnShadowed: (option, {path}) => words(call('args::_warn_shadowed'), quote(keyOf(option)), quote(path)),
  };
};

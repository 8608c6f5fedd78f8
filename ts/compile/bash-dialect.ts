// The statements of the walk in a built tool. A value is in _args_value_ID: a word, or a list.
import {keyOf, type Model, type Value} from '../model/resolve.ts';
import {quote} from '../shell/quote.ts';
import {call, type Piece, words} from './code.ts';
import type {Dialect} from './dialect.ts';

export const variableOf = ({id}: Value): string => `_args_value_${id}`;

const lists = {operands: 'args_cleaned', leading: '_args_leading', later: '_args_later'};

/** `actOn` is how the tool acts on a built-in option. */
export const bashDialect = (model: Model, actOn: (builtin: Value) => Piece): Dialect => {
  const {edition, external} = model.spec;
  const on = edition === 2 ? '1' : "''";
  return {
    model,
    listsIds: true,
    quote,
    turnOn: flag => `${variableOf(flag)}=${flag.part.count ? `$((\${${variableOf(flag)}-0} + 1))` : on}`,
    turnOff: flag => `unset -v ${variableOf(flag)} && _args_from_${flag.id}=cli`,
    store: param => `${variableOf(param)}${param.isList ? '+=("$_args_value")' : '=$_args_value'}`,
    handOver: (from, to) => {
      const kind = to.role === 'param' ? (to.isList ? 'list' : 'last') : to.part.count ? 'count' : `flag ${on}`;
      return call('args::_hand_over', from.id, to.id, kind);
    },
    isTyped: option => `[[ -n \${${variableOf(option)}+set} ]]`,
    actOn,
    takeLetter: '_args_name=-${_args_attached:0:1} _args_value=${_args_attached:1} _args_attached=${_args_attached:1}',
    startWord:
      "set -- # Before Bash 5, each call of a function copies its caller's arguments. The loop has its own copy.",
    startCluster: '((${#_args_word} < 100)) || local LC_ALL=C # Bytes are far quicker to count than characters.',
    keep: list => `${lists[list]}+=("$_args_word")`,
    isNegativeNumber: call('args::_is_negative_number', '"$_args_word"'),
    isExternal: external ? call('args::_is_external', quote(external), '"$_args_word"') : undefined,
    noteNonCommand: '_args_parent=$args_command',
    fail: {
      unknownOption: call(
        model.top.children.length ? 'args::_report_misplaced_option' : 'args::_report_unknown_option',
      ),
      ambiguousOption: call('args::_fail_ambiguous_option', '"$_args_name" "${_args_matches#, }"'),
      missingValue: word => call('args::_fail_missing_value', '"$_args_name" "$_args_wanted"', word && `"${word}"`),
      unexpectedValue: call('args::_fail_unexpected_value', '"$_args_name" "$_args_value"'),
      unknownCommand: word => call('args::_report_unknown_command', `"${word}"`),
      noCommand: call('args::_report_no_command'),
    },
    warnShadowed: (option, {path}) => words(call('args::_warn_shadowed'), quote(keyOf(option)), quote(path)),
  };
};

// The statements of the walk in an embedded block: POSIX sh, with arrays for lists when the script is Bash.

import {type Code, call, type Piece, quotePosix as quote} from '../compile/code.ts';
import type {Dialect} from '../compile/dialect.ts';
import {keyOf, labelOf, type Model, type Value} from '../model/resolve.ts';
import {onValue, scriptVariable, type Variables} from './variables.ts';

export interface Block {
  model: Model;
  variables: Variables;
  hasArrays: boolean;
}

/** How a message names a value. */
export const shownName = (value: Value): string =>
  labelOf(value).startsWith('-') ? `'${labelOf(value)}'` : labelOf(value);

/** Text for the inside of double quotes. */
export const escaped = (text: string): string => text.replace(/["$`\\]/g, '\\$&').replaceAll('\n', '\0');

/** Ends the script with a message that shows a word of the user's between two texts. */
export const refuse = (before: string, word: string, after: string): Code =>
  call('_args_refuse', quote(before), `"${word}"`, after === '.' ? after : `"${after}"`);

export const warn = ({spec}: Model, text: string): string =>
  `printf '%s\\n' ${quote(`${spec.name}: warning: ${text}`)} >&2`;

/** Adds a word to a list. Without arrays it has one value a line. */
export const append = ({variables, hasArrays}: Block, value: Value, word = '$_args_value'): string => {
  const variable = variables.of(value);
  return hasArrays ? `${variable}+=("${word}")` : `${variable}=\${${variable}+$${variable}$_args_newline}${word}`;
};

export const refuseNewline = ({hasArrays}: Block, value: Value, word = '$_args_value'): Piece =>
  !hasArrays && call('_args_need_one_line', quote(shownName(value)), `"${word}"`);

/** A positional is kept as a reference to its place in "$@", so no word is evaluated. Two strings keep adding linear. */
const keepReference = (list: string, isLong: boolean): Piece => [
  `${list}="$${list} \\"\\\${$((_args_total - $#))}\\""`,
  isLong && `case $# in *0[01]) _args_earlier=$_args_earlier$${list} ${list}='' ;; esac`,
];

export const keepsLongList = ({model, hasArrays}: Block): boolean =>
  !hasArrays && model.values.some(({role, isList}) => role === 'positional' && isList);

export const blockDialect = (block: Block, actOn: (builtin: Value) => Piece): Dialect => {
  const {model, variables, hasArrays} = block;
  const noteLast = (option: Value): Piece =>
    variables.isPrivate(option) && `_args_last_${scriptVariable(option)}=${option.id}`;
  const turnOn = (flag: Value, count = `$((\${${variables.of(flag)}:-0} + 1))`): string =>
    `${variables.of(flag)}=${flag.part.count ? count : onValue(flag)}`;
  return {
    model,
    listsIds: false,
    quote,
    // With a value attached, the flag is a mistake, and its function must not run.
    turnOn: flag => [turnOn(flag), noteLast(flag), flag.part.call && `[ "$3" = attached ] || ${flag.part.call}`],
    turnOff: flag => [`${variables.of(flag)}=''`, noteLast(flag)],
    store: param => [
      param.isList ? [refuseNewline(block, param, '$2'), append(block, param, '$2')] : `${variables.of(param)}=$2`,
      noteLast(param),
      param.part.call && `${param.part.call} "$2"`,
    ],
    handOver: (from, to) => {
      const [old, variable] = [variables.of(from), variables.of(to)];
      let move = `${variable}=$${old}`;
      if (to.role === 'flag')
        move = `${variable}=''; [ -z "$${old}" ] || ${turnOn(to, from.part.count ? `$${old}` : '1')}`;
      else if (hasArrays && from.isList)
        move = to.isList ? `${variable}=("\${${old}[@]}")` : `${variable}=\${${old}[\${#${old}[@]} - 1]}`;
      else if (from.isList && !to.isList) move = `${variable}=\${${old}##*"$_args_newline"}`;
      return `if [ -n "\${${old}+set}" ]; then ${move}; unset -v ${old}; fi`;
    },
    isTyped: option => `[ -n "\${${variables.of(option)}${option.role === 'flag' ? '-' : '+set'}}" ]`,
    actOn,
    argv: {
      start: !hasArrays && '_args_total=$#',
      hasWord: '[ "$#" -gt 0 ]',
      takeWord: '_args_word=$1 && shift',
      hasNoDash: hasArrays
        ? '[[ $_args_ended$_args_word != -?* ]]'
        : '[ -n "$_args_ended" ] || [ "${_args_word#-?}" = "$_args_word" ]',
      nextWord: '"${1-}" "${1+next}"',
      skipWord: 'shift',
    },
    // %% would be quicker, but ksh then fails on a run of one letter, as in -vvvvv.
    takeLetter: '_args_name=-${_args_rest%"${_args_rest#?}"} _args_rest=${_args_rest#?}',
    keep: list =>
      hasArrays
        ? `_args_${list}+=("$_args_word")`
        : keepReference(`_args_${list}`, list === 'operands' && keepsLongList(block)),
    isNegativeNumber: {text: '_args_is_negative_number "$_args_word"', needs: ['args::_is_negative_number']},
    fail: {
      unknownOption: name => refuse('unknown option', name, '.'),
      ambiguousOption: (name, matches) => refuse('option', name, ` is ambiguous: it could be ${matches}.`),
      missingValue: (name, wanted, option) =>
        `args_fail "option '${name}' needs a value: ${wanted}.${option ? ` '${option}' is an option; to pass it as the value, attach it.` : ''}"`,
      unexpectedValue: value => call('_args_refuse', `"option '$_args_name' takes no value, but got" "${value}" .`),
      unknownCommand: word => call('_args_unknown_command', `"${word}"`),
      noCommand: call('_args_missing_command'),
    },
    warnShadowed: (option, {path}) =>
      warn(model, `'${keyOf(option)}' has no effect before '${path}', which has its own`),
  };
};

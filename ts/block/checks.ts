// How an embedded block checks one value.

import {call, caseOf, exactly, lines, type Piece, quotePosix as quote, sh, when, words} from '../compile/code.ts';
import {type Check, isPath, joinChoices, patternCheckOf, typeCheckOf} from '../model/checks.ts';
import {keyOf, type Value} from '../model/resolve.ts';
import {append, type Block, escaped, refuse, shownName, warn} from './dialect.ts';
import {failedToGet, fromFunction} from './sources.ts';
import {rebuild, runtime, termsOf} from './values.ts';

export const warnDeprecated = ({model}: Block, name: string, advice = ''): string =>
  warn(model, [`'${name}' is deprecated`, advice.replace(/^ /, '')].filter(Boolean).join(': '));

const hasComputedChoices = ({part, shadowedBy}: Value): boolean => !!part.choicesFrom && !shadowedBy;

/** No shell has expanded a `~` that comes from a variable or a default. One that was typed gets a warning. */
const tildeRule = (block: Block, value: Value, variable: string): Piece => {
  const {source} = termsOf(block, value);
  const expand = sh`${runtime('expand_home', `"$${variable}"`)} && ${variable}=$_args_result`;
  const text = `the ~ in ${shownName(value)} was not expanded, so it names a folder called ~. Write $HOME`;
  const note = value.part.type === 'path' && `case $${variable}/ in \\~/*) ${warn(block.model, text)} ;; esac`;
  if (value.role === 'variable') return expand;
  return source ? [sh`[ -z "${source}" ] || { ${expand}; }`, when(`[ -z "${source}" ]`, note)] : note;
};

/** The statements that check the word in `variable`, one for each rule, and leave its stored form there. */
const rulesOf = (block: Block, value: Value, variable: string): Piece[] => {
  const {part} = value;
  const invalid = (expected: Piece): Piece => {
    const {text, needs} = lines(expected);
    const after = ` for ${termsOf(block, value).described}${text && `: expected ${text}`}.`;
    const failure = part.secret ? `args_fail "invalid value${after}"` : refuse('invalid value', `$${variable}`, after);
    return words(failure, {text: '', needs});
  };
  const passes = (check?: Check): Piece => {
    if (!check) return undefined;
    const {rule, parameters, expected} = check;
    const isInteger = ['int', 'duration', 'size'].includes(rule);
    const overflowNote = isInteger && !expected.includes(' from ') && sh`$(${call('_args_note_overflow')})`;
    const checker = rule === 'pattern' ? call('_args_matches') : runtime(`check_${rule}`);
    return [
      words(
        checker,
        `"$${variable}"`,
        ...parameters.map(quote),
        '||',
        invalid(sh`${escaped(expected)}${overflowNote}`),
      ),
      (isInteger || rule === 'file' || rule === 'dir') && `${variable}=$_args_result`,
    ];
  };
  const rules = [
    isPath(value) && tildeRule(block, value, variable),
    passes(typeCheckOf(value)),
    part.choices &&
      caseOf(`$${variable}`, [
        [part.choices.map(String).map(exactly), ''],
        [['*'], invalid(escaped(`one of ${joinChoices(part.choices)}`))],
      ]),
    hasComputedChoices(value) &&
      sh`${call('_args_is_choice', `"$${variable}"`)} || ${invalid('one of ${_args_shown:-its choices, but there are none}')}`,
    passes(patternCheckOf(value)),
  ].map(rule => (part.stdin ? when(`[ "$${variable}" != - ]`, rule) : rule));
  return [...rules, part.validate && sh`${part.validate} "$${variable}" >&2 || ${invalid('')}`]
    .map(rule => (part.optional ? when(`[ -n "$${variable}" ]`, rule) : rule))
    .filter(rule => lines(rule).text);
};

const checkList = (block: Block, value: Value): Piece => {
  const list = block.variables.of(value);
  const skipRepeat = block.hasArrays
    ? `for _args_seen in \${${list}[@]+"\${${list}[@]}"}; do [ "$_args_seen" != "$_args_value" ] || continue 2; done`
    : `case \${${list}+$_args_newline$${list}$_args_newline} in *"$_args_newline$_args_value$_args_newline"*) continue ;; esac`;
  const rules = [...rulesOf(block, value, '_args_value'), ...(value.part.unique ? [skipRepeat] : [])];
  return rules.map(rule => rebuild(block, value, [rule, append(block, value)]));
};

const missingText = (value: Value): string => {
  const {role, env, part} = value;
  const name = role === 'param' ? `option '${keyOf(value)}'` : `argument <${keyOf(value)}>`;
  const subject = role === 'variable' ? `environment variable ${env}` : name + (env ? ` (or set ${env})` : '');
  let choices = part.choices ? escaped(`: one of ${joinChoices(part.choices)}`) : '';
  if (hasComputedChoices(value))
    choices = '${_args_shown:+: one of }${_args_shown:-, and there is nothing to choose from}';
  return `missing required ${subject}${choices}.`;
};

const sourceNames = {cli: 'the command line', env: 'the environment', dotenv: 'a dotenv file', config: 'a config file'};

const refuseSources = (block: Block, value: Value): Piece => {
  const {role, env, part, shadowedBy} = value;
  const from: readonly string[] | undefined = part.from;
  if (!from) return undefined;
  const {source, described, isSet, andIsNoDefault} = termsOf(block, value);
  const allowed = Object.entries(sourceNames).flatMap(([key, text]) => (from.includes(key) ? text : []));
  const refusal = `args_fail "${described} may come only from ${allowed.join(' or ')}."`;
  const isVariable = role === 'variable';
  return [
    !from.includes('cli') && !isVariable && when(`${isSet} && [ -z "${source}" ]`, refusal),
    !from.includes('env') &&
      !!env &&
      !shadowedBy &&
      when(isSet + andIsNoDefault + (isVariable ? '' : ` && [ -n "${source}" ]`), refusal),
  ];
};

/** A value that needs one of the author's functions is found first. */
export const checkValue = (block: Block, value: Value): Piece => {
  if (value.isBuiltin) return undefined;
  const {part, role, env, isList, shadowedBy} = value;
  const {variable, isSet, isUnset, andIsNoDefault} = termsOf(block, value);
  const findChoices = !!part.choicesFrom &&
    !shadowedBy && [
      `_args_choices=$(${part.choicesFrom}) || ${failedToGet(block, value, 'choices', part.choicesFrom)}`,
      call('_args_show_choices'),
    ];
  const checks = isList ? checkList(block, value) : rulesOf(block, value, variable);
  const alwaysHasValue = !shadowedBy && (part.required || part.default !== undefined);
  return [
    fromFunction(block, value),
    part.required ? findChoices : when(isSet, findChoices),
    !!part.required && !shadowedBy && `${isSet} || args_fail "${missingText(value)}"`,
    refuseSources(block, value),
    alwaysHasValue ? checks : when(isSet, checks),
    role === 'variable' && `${isUnset} || export ${env}${block.variables.isPrivate(value) ? `="$${variable}"` : ''}`,
    !!part.deprecated &&
      !shadowedBy &&
      when(isSet + andIsNoDefault, warnDeprecated(block, keyOf(value), part.deprecated)),
  ];
};

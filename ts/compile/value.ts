// The straight-line code for one value: its sources, its default and its checks. It mirrors internal.sh/args/{sources,
// late,accept,rules}.sh.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {ifThen, indented, isSet, isUnset, listOf, unless, variablesOf} from './bash.ts';
import {keyOf, labelOf, type Value} from './scope.ts';
import type {Tool} from './tool.ts';

const mostCompared = 4;

/** It may need a function of the author's or a question, and so waits until the others are known. */
export const isLate = ({part, heir}: Value): boolean =>
  !heir && !!(part.defaultFrom || part.choicesFrom || part.prompt);

/** An expansion that is empty until a source has spoken. A flag that was turned off has a source, and no value. */
const spoken = (value: Value): string => {
  const {value: variable, from} = variablesOf(value);
  return `\${${variable}+set}${value.role === 'flag' ? `\${${from}-}` : ''}`;
};

const unlessSpoken = (value: Value, ...body: (string | false | undefined)[]): string =>
  unless(`[[ -n ${spoken(value)} ]]`, `[[ -z ${spoken(value)} ]]`, ...body);

const whenSet = (value: Value, ...body: (string | false | undefined)[]): string => {
  const variable = variablesOf(value).value;
  return unless(`[[ ${isUnset(variable)} ]]`, `[[ ${isSet(variable)} ]]`, ...body);
};

/** Assignments that give a value one word from a source. */
const give = (value: Value, word: string, source: string, where?: string): string => {
  const {value: variable, list, from, place} = variablesOf(value);
  return `${variable}=${word}${value.isList ? ` ${list}=("$${variable}")` : ''} ${from}=${source}${where ? ` ${place}=${where}` : ''}`;
};

/** The same for the words in args_words. */
const giveWords = ({id}: Value, source: string): string => `args::_take_words ${id} ${source}`;

/** Refuses to go on without a function that the build has not seen defined. */
export const expectFunction = ({uses}: Tool, name: string, attribute: string, callback: string): string | false =>
  !uses.defines(callback) &&
  `declare -F -- ${callback} >/dev/null || args::_fault_missing_function ${quote(name)} ${attribute} ${callback}`;

/** Whether a file may give the value. */
export const isInFiles = (tool: Tool, value: Value, hasConfig: boolean): boolean =>
  (tool.has.dotenv && !!value.env) || (hasConfig && !value.part.config && settingNames(value).length > 0);

/** The names that a config file may use for a value. */
export const settingNames = (value: Value): string[] => {
  if (value.heir || value.part.config || !value.part.at?.length) return [];
  const names = [
    ...value.names.filter((name, index) => !index || !/^-[^-]$/.test(name)),
    ...(value.env ? [value.env] : []),
  ];
  return names.map(name => name.replace(/^--?/, ''));
};

/** Looks in the environment and the files, unless the command line has given the value. */
export const gather = (tool: Tool, value: Value, hasConfig: boolean): string => {
  const {env, id} = value;
  return lines(
    env &&
      tool.uses.hasAnsiGlobals &&
      `[[ -n ${spoken(value)} || \${${env}-} != $'\\e'* ]] || args::_expect_exported ${env}`,
    env && `[[ -n ${spoken(value)} || -z \${${env}-} ]] ||\n  ${give(value, `$${env}`, 'env', `\\$${env}`)}`,
    isInFiles(tool, value, hasConfig) &&
      unlessSpoken(
        value,
        `args::_take_setting ${id} ${tool.has.dotenv && env ? env : "''"}${value.isList ? ' list' : ''}`,
      ),
  );
};

const ruleWords = ({part}: Value, hasChoices: boolean): string[] => [
  ...(['type', 'min', 'max', 'pattern', 'hint'] as const).flatMap(key =>
    part[key] === undefined ? [] : `${key}=${quote(String(part[key]))}`,
  ),
  ...(hasChoices ? ['choices="$_choices"'] : []),
];

const typeCheck = (value: Value, word: string): string | undefined => {
  const {type, min, max, stdin, config} = value.part;
  const bounds = [min, max]
    .slice(0, max === undefined ? Number(min !== undefined) : 2)
    .map(bound => ` ${quote(String(bound ?? ''))}`);
  if (type === 'int' || type === 'number') return `args::_check_${type} ${word}${bounds.join('')}`;
  const check = type && `args::_check_path ${word} ${stdin ? 'stdin' : type}`;
  // A default config file need not exist.
  return check && config && type !== 'path'
    ? `{ [[ \${${variablesOf(value).from}-} == default ]] || ${check}; }`
    : check;
};

/** A test for a value whose one rule is a few choices. */
const comparisons = ({uses}: Tool, {part: {choices, type, pattern}}: Value, word: string): string | false =>
  !!choices &&
  choices.length <= mostCompared &&
  !(type || pattern || uses.mentions('nocasematch')) &&
  choices.every(choice => /^\w[\w.-]*$/.test(String(choice))) &&
  `[[ ${choices.map(choice => `${word} == ${choice}`).join(' || ')} ]]`;

/** Checks what is in `variable`, and leaves it there as it is to be stored. */
const checkOne = (tool: Tool, value: Value, variable: string, place: string): string => {
  const {part} = value;
  const word = `"\${${variable}}"`.replace(/\{(\w+)\}/, '$1');
  const isInt = part.type === 'int';
  const checked = isInt ? '"$args_result"' : word;
  const isComputed = !!part.choicesFrom && !value.heir;
  const inline = !isComputed && comparisons(tool, value, word);
  const choiceCheck = inline || `args::_check_choice ${checked} "$_choices"`;
  const rules = [
    typeCheck(value, word),
    isComputed ? `{ [[ -z $_choices ]] || ${choiceCheck}; }` : part.choices && choiceCheck,
    part.pattern && `args::_check_pattern ${checked} ${quote(part.pattern)}`,
  ].filter(Boolean);
  const refuse = (...words: string[]): string =>
    [
      'args::_refuse',
      quote(labelOf(value)),
      word,
      `"\${${place}-}"`,
      ...words,
      ...(part.secret ? ['secret=1'] : []),
    ].join(' ');
  const refusal = refuse(...ruleWords(value, isComputed || !!part.choices), ...(inline ? ['problem=choice'] : []));
  const passes = rules.join(' && ');
  const ruled = isInt
    ? lines(`if ${passes}; then`, indented(`${variable}=$args_result`), 'else', indented(refusal), 'fi')
    : passes && `${passes} ||\n  ${refusal}`;
  const validated = part.validate && `args::_validate ${part.validate} ${word} || ${refuse('problem=validate')}`;
  const checks = lines(part.stdin ? ifThen(`[[ ${word} != - ]]`, ruled) : ruled, validated);
  const isPath = part.config || ['file', 'dir', 'path'].includes(part.type ?? '');
  return lines(
    isPath &&
      !value.heir &&
      `[[ \${${variablesOf(value).from}-cli} == cli ]] ||\n  { args::_expand_home ${word} && ${variable}=$args_result; }`,
    checks && part.optional ? ifThen(`[[ -n ${word} ]]`, checks) : checks,
  );
};

const checkAll = (tool: Tool, value: Value): string => {
  const {value: variable, list, place} = variablesOf(value);
  const {validate, unique} = value.part;
  const expected = validate && expectFunction(tool, value.names.join(' '), 'validate', validate);
  if (!value.isList) return lines(expected, checkOne(tool, value, variable, place));
  const each = checkOne(tool, value, `${list}[_index]`, `${place}[_index]`);
  return lines(
    expected,
    each && lines(`for ((_index = 0; _index < \${#${list}[@]}; _index++)); do`, indented(each), 'done'),
    unique && `args::_drop_repeats "\${${list}[@]}" && ${list}=("\${args_words[@]}")`,
    (each || unique) && `${variable}=\${${list}[\${#${list}[@]} - 1]}`,
  );
};

const lateSteps = (tool: Tool, value: Value): string => {
  const {defaultFrom, choicesFrom, prompt, required, secret, description} = value.part;
  const call = (attribute: string, callback: string): string =>
    lines(
      expectFunction(tool, value.names.join(' '), attribute, callback),
      `args::_call_for ${quote(labelOf(value))} ${attribute} ${callback}`,
    );
  const isReal = tool.has.candidates ? '[[ -z $args_on_error ]]' : '';
  const question = prompt === true ? description?.trimEnd() || keyOf(value) : prompt;
  const hasChoices = choicesFrom || value.part.choices;
  const asked =
    question &&
    `args::_ask ${quote(question)} ${hasChoices ? '"$_choices"' : "''"} '${secret ? 1 : ''}' '${value.isList ? 1 : ''}'`;
  const printed = value.isList
    ? `args::_split "$args_result" $'\\n' && ${giveWords(value, 'default')}`
    : `[[ -z $args_result ]] || ${give(value, '$args_result', 'default', 'default')}`;
  return lines(
    defaultFrom && unlessSpoken(value, call('default_from', defaultFrom), printed),
    choicesFrom &&
      ifThen(
        `[[ -z $args_on_error${required ? '' : ` && -n ${spoken(value)}`} ]]`,
        call('choices_from', choicesFrom),
        'args::_choices_in "$args_result" && _choices=$args_result',
      ),
    asked &&
      ifThen([`[[ -z ${spoken(value)} ]]`, isReal, asked].filter(Boolean).join(' && '), giveWords(value, 'prompt')),
  );
};

const settleFlag = (tool: Tool, value: Value, isGathered: boolean): string => {
  const {value: variable, from} = variablesOf(value);
  const {count, default: isOn} = value.part;
  return lines(
    isGathered &&
      `[[ \${${from}-cli} == cli ]] || args::_read_switch ${value.id} ${keyOf(value)}${count ? ' count' : ''}`,
    isOn !== undefined && unlessSpoken(value, `${isOn ? `${variable}=${count ? 1 : tool.on} ` : ''}${from}=default`),
  );
};

const settleWords = (tool: Tool, value: Value): string => {
  const {part, env} = value;
  const hasChoices = !!(part.choices || part.choicesFrom);
  const checks = lines(
    checkAll(tool, value),
    value.role === 'variable' && `args::_export ${env}="$${variablesOf(value).value}"`,
  );
  const missing = `args::_fail_missing_required ${quote(labelOf(value))} ${quote(env ?? '')} ${hasChoices ? '"$_choices"' : "''"}`;
  const isCertain = part.default !== undefined;
  return lines(
    hasChoices && `_choices=${listOf(part.choices ?? [])}`,
    part.default !== undefined &&
      unlessSpoken(value, give(value, quote(String(part.default)), 'default', checks && 'default')),
    lateSteps(tool, value),
    part.required && unlessSpoken(value, missing),
    isCertain ? checks : whenSet(value, checks),
  );
};

/** All that follows `gather`: the default, the checks, and the warning. */
export const settle = (tool: Tool, value: Value, isGathered: boolean): string => {
  const {value: variable, from} = variablesOf(value);
  const {deprecated, choices} = value.part;
  if (value.heir) {
    const checks = value.role === 'param' && whenSet(value, checkAll(tool, value));
    return checks ? lines(choices && `_choices=${listOf(choices)}`, checks) : '';
  }
  // The built-in options never come this far.
  if (!value.part.at?.length) return '';
  const steps = value.role === 'flag' ? settleFlag(tool, value, isGathered) : settleWords(tool, value);
  const isPublished = !steps && !isGathered && value.role !== 'positional';
  return lines(
    steps,
    tool.uses.map && !isPublished && whenSet(value, `args_options[${keyOf(value)}]=$${variable}`),
    deprecated &&
      `[[ -z ${spoken(value)} || \${${from}-} == default ]] || args::_warn_deprecated ${keyOf(value)} ${quote(deprecated.replace(/^ /, ''))}`,
  );
};

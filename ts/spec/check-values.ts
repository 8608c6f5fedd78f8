// Checks that the rules for one value agree with each other, and that its default and choices keep them.
import type {Param, Positional, Spec, Valued} from './model.ts';
import {compilePattern, type Pattern} from './pattern.ts';
import {type Report, type Reporter, show, suggest} from './problem.ts';
import {decimal} from './schema.ts';

type Context = Reporter & Pick<Spec, 'edition'>;

const isInteger = (text: string): boolean => /^[-+]?\d+$/.test(text);

/** Integers are compared whole, because 64 bits do not fit in a JavaScript number. */
const toNumber = (value: string | number): bigint | number =>
  isInteger(String(value)) ? BigInt(value) : Number(value);

const typeFault = (text: string, type: Valued['type']): string | undefined => {
  if (type === 'number' && !decimal.test(text)) return 'is not a decimal number';
  if (type === 'path' && !text) return 'is not a path';
  if (type !== 'int') return undefined;
  if (!isInteger(text)) return 'is not an integer';
  return BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? undefined : 'does not fit in 64 bits';
};

/** A value as the tool holds it, which is what its choices and pattern see. */
const stored = (text: string, {type}: Valued): string =>
  type === 'int' && isInteger(text) ? String(BigInt(text)) : text;

const isNumeric = ({type}: Valued): boolean => type === 'int' || type === 'number';

const valueFault = (text: string, part: Valued, pattern?: Pattern): string | undefined => {
  const fault = typeFault(text, part.type);
  if (fault) return fault;
  if (isNumeric(part) && part.min !== undefined && toNumber(text) < toNumber(part.min))
    return `is less than the minimum, ${part.min}`;
  if (isNumeric(part) && part.max !== undefined && toNumber(text) > toNumber(part.max))
    return `is more than the maximum, ${part.max}`;
  return pattern?.test(stored(text, part)) === false ? `does not match the pattern ${part.pattern}` : undefined;
};

const checkRange = (part: Valued, report: Report): void => {
  for (const key of ['min', 'max'] as const) {
    if (part[key] === undefined) continue;
    const fault = typeFault(String(part[key]), part.type);
    if (!isNumeric(part)) report([...part.at, key], `"${key}" needs "type" to be int or number`);
    else if (fault) report([...part.at, key], `${show(part[key])} ${fault}`);
  }
  if (part.min !== undefined && part.max !== undefined && toNumber(part.min) > toNumber(part.max))
    report([...part.at, 'max'], `${part.max} is less than the minimum, ${part.min}`);
};

const readPattern = ({pattern: source, at}: Valued, {report, warn, edition}: Context): Pattern | undefined => {
  if (source === undefined) return undefined;
  let pattern: Pattern;
  try {
    pattern = compilePattern(source);
  } catch (error) {
    return void report([...at, 'pattern'], `not a POSIX extended regular expression: ${(error as Error).message}`);
  }
  for (const reason of pattern.unportable)
    (edition === 1 ? warn : report)([...at, 'pattern'], `not portable to macOS: ${reason}`);
  return pattern;
};

const choiceFault = (choice: string, earlier: Set<string>, part: Valued): string | undefined => {
  if (earlier.has(choice)) return 'is listed twice';
  if (choice.includes('\n')) return 'spans lines, which a choice cannot';
  return stored(choice, part) === choice
    ? undefined
    : `would never match, as an int is held as ${stored(choice, part)}`;
};

type Key = keyof Param | keyof Positional;

/** Keys that cannot stand together. The first is blamed. */
const rivals: [Key, Key, string][] = [
  ['default', 'required', 'a required value cannot have a default'],
  ['defaultFrom', 'required', 'a required value cannot have a default'],
  ['defaultFrom', 'default', '"defaultFrom" and "default" both give the default'],
  ['choicesFrom', 'choices', '"choicesFrom" and "choices" both give the choices'],
  ['choices', 'secret', 'a secret cannot have choices, which help and errors list'],
  ['choicesFrom', 'secret', 'a secret cannot have choices, which help and errors list'],
  ['config', 'secret', 'the name of a config file cannot be a secret, as errors show it'],
  ['complete', 'secret', 'a secret is never completed'],
  ['forward', 'passthrough', '"forward" still reads the options of the tool, and "passthrough" does not'],
  ['unique', 'forward', '"forward" keeps every word, and "unique" drops some'],
];

/** Keys that mean nothing without another. */
const companions: [Key, Key][] = [
  ['unique', 'repeat'],
  ['hint', 'pattern'],
  ['prompt', 'required'],
];

const checkKeys = (part: Valued, report: Report): void => {
  const has = (key: Key): boolean => {
    const value: unknown = Reflect.get(part, key);
    return value !== undefined && (value !== false || key === 'default');
  };
  for (const [key, other, reason] of rivals)
    if (has(key) && has(other)) report([...part.at, key], `${reason}; remove one of the two`);
  for (const [key, other] of companions)
    if (has(key) && !has(other)) report([...part.at, key], `"${key}" needs "${other}"`);
  if (part.stdin && part.type !== 'file') report([...part.at, 'stdin'], '"stdin" needs "type" to be file');
};

const checkChoices = (part: Valued, pattern: Pattern | undefined, report: Report): void => {
  const earlier = new Set<string>();
  for (const [index, choice] of (part.choices ?? []).map(String).entries()) {
    const fault = choiceFault(choice, earlier, part) ?? valueFault(choice, part, pattern);
    if (fault) report([...part.at, 'choices', index], `${show(choice)} ${fault}`);
    earlier.add(choice);
  }
};

const defaultFault = (text: string, part: Valued, pattern?: Pattern): string | undefined => {
  const choices = part.choices?.map(String);
  if (!choices) return valueFault(text, part, pattern);
  if (choices.includes(stored(text, part))) return undefined;
  return `is not one of ${choices.join(', ')}${suggest(text, choices)}`;
};

export const checkValues = (part: Valued, context: Context): void => {
  const {report, warn} = context;
  checkKeys(part, report);
  checkRange(part, report);
  const pattern = readPattern(part, context);
  // That is refused already, and more faults would show the values.
  if (part.secret && part.choices) return;
  checkChoices(part, pattern, report);
  const text = part.default?.toString();
  const fault = text !== undefined && defaultFault(text, part, pattern);
  if (fault) report([...part.at, 'default'], `${part.secret ? 'the default' : show(text)} ${fault}`);
  if (!part.secret && ['path', 'file', 'dir'].includes(part.type ?? '') && /\$\{?[A-Za-z_]/.test(text ?? ''))
    warn([...part.at, 'default'], 'a variable in a default is not expanded; start it with ~/, or use "defaultFrom"');
  if (pattern?.hasGivenUp())
    warn([...part.at, 'pattern'], 'it takes too long to try, so only the tool will check values with it');
};

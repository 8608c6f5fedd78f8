// Checks that the rules for one value agree with each other, and that its default and choices keep them.
import {attributesOn, type Kind} from './attributes.ts';
import type {Flag, Spec, Valued} from './model.ts';
import {compilePattern, type Pattern} from './pattern.ts';
import {type Report, type Reporter, show, suggest} from './problem.ts';
import {orderedTypeNames, storedForm, types} from './types.ts';

type Context = Reporter & Pick<Spec, 'edition'>;

/** Integers are compared whole, because 64 bits do not fit in a JavaScript number. */
const toNumber = (value: string | number, {type}: Valued): bigint | number => {
  const text = storedForm(String(value), type);
  return /^[-+]?\d+$/.test(text) ? BigInt(text) : Number(text);
};

const typeFault = (text: string, {type}: Valued): string | undefined => {
  const read = type && types[type].read(text);
  return typeof read === 'object' ? read.fault : undefined;
};

const isOrdered = ({type}: Valued): boolean => !!type && !!types[type].isOrdered;

const valueFault = (text: string, part: Valued, pattern?: Pattern): string | undefined => {
  const fault = typeFault(text, part);
  if (fault) return fault;
  if (isOrdered(part) && part.min !== undefined && toNumber(text, part) < toNumber(part.min, part))
    return `is less than the minimum, ${part.min}`;
  if (isOrdered(part) && part.max !== undefined && toNumber(text, part) > toNumber(part.max, part))
    return `is more than the maximum, ${part.max}`;
  return pattern?.test(storedForm(text, part.type)) === false
    ? `does not match the pattern ${part.pattern}`
    : undefined;
};

const checkRange = (part: Valued, report: Report): void => {
  for (const key of ['min', 'max'] as const) {
    if (part[key] === undefined) continue;
    const fault = typeFault(String(part[key]), part);
    if (!isOrdered(part))
      report([...part.at, key], `"${key}" needs "type" to be one of ${orderedTypeNames.join(', ')}`);
    else if (fault) report([...part.at, key], `${show(part[key])} ${fault}`);
  }
  if (part.min !== undefined && part.max !== undefined && toNumber(part.min, part) > toNumber(part.max, part))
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
  if ('split' in part && part.split && choice.includes(part.split)) return 'would never match, as "split" cuts it';
  const stored = storedForm(choice, part.type);
  return stored === choice
    ? undefined
    : `would never match, as ${part.type === 'int' ? 'an int' : 'it'} is held as ${stored}`;
};

/** Checks that no key of a part lacks one that it needs, or has one that it excludes. */
export const checkKeys = (part: Valued | Flag, kind: Kind, report: Report): void => {
  const has = (key: string): boolean => {
    const value: unknown = Reflect.get(part, key);
    return value !== undefined && (value !== false || key === 'default');
  };
  for (const {key, needs, excludes = {}} of attributesOn(kind).filter(({key}) => has(key))) {
    if (needs && !has(needs)) report([...part.at, key], `"${key}" needs "${needs}"`);
    for (const [other, reason] of Object.entries(excludes))
      if (has(other)) report([...part.at, key], `${reason}; remove one of the two`);
  }
  if (has('stdin') && Reflect.get(part, 'type') !== 'file')
    report([...part.at, 'stdin'], '"stdin" needs "type" to be file');
  if (has('unique') && has('forward'))
    report([...part.at, 'unique'], '"forward" keeps every word, and "unique" drops some; remove one of the two');
  if (part.from && (has('env') || kind === 'variable') !== part.from.some(source => source.endsWith('env')))
    report([...part.at, 'from'], '"from" must list env or dotenv when there is a variable, and only then');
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
  if (choices.includes(storedForm(text, part.type))) return undefined;
  return `is not one of ${choices.join(', ')}${suggest(text, choices)}`;
};

export const checkValues = (part: Valued, context: Context): void => {
  const {report, warn} = context;
  checkRange(part, report);
  const pattern = readPattern(part, context);
  // That is refused already, and more faults would show the values.
  if (part.secret && part.choices) return;
  checkChoices(part, pattern, report);
  const text = part.default?.toString();
  const separator = 'split' in part ? part.split : undefined;
  const pieces = text === undefined ? [] : separator ? text.split(separator) : [text];
  const fault = pieces.map(piece => defaultFault(piece, part, pattern)).find(Boolean);
  if (fault) report([...part.at, 'default'], `${part.secret ? 'the default' : show(text)} ${fault}`);
  if (!part.secret && part.type && types[part.type].isPath && /\$\{?[A-Za-z_]/.test(text ?? ''))
    warn([...part.at, 'default'], 'a variable in a default is not expanded; start it with ~/, or use "defaultFrom"');
  if (pattern?.isTooLarge)
    warn([...part.at, 'pattern'], 'it takes too long to try, so only the tool will check values with it');
};

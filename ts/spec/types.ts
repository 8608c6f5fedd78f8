// The types of a value. A tool checks one with args::_check_TYPE, in internal.sh/runtime/types.sh.

export interface ValueType {
  /** What help calls it. */
  note: string;
  /** What an error says was expected, and what the manual calls it. */
  expected: string;
  /** Good values, which an error shows when it has no bounds to show. */
  examples?: string;
  /** It may have `min` and `max`. */
  isOrdered?: boolean;
  /** It names a file or folder, so a leading `~` is expanded and Tab offers paths. */
  isPath?: boolean;
  /** The value as a tool stores it, or what is wrong with it. */
  read: (text: string) => string | {fault: string};
}

const within64Bits = (number: bigint): string | {fault: string} =>
  BigInt.asIntN(64, number) === number ? String(number) : {fault: 'does not fit in 64 bits'};

const readDuration: ValueType['read'] = text => {
  const parts = /^(?=.)(?:(\d+)d)?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/.exec(text.replace(/^\d+$/, '$&s'));
  if (!parts) return {fault: 'is not a duration such as 90s or 1h30m'};
  const seconds = [86400n, 3600n, 60n, 1n].map((unit, index) => unit * BigInt(parts[index + 1] ?? 0));
  return within64Bits(seconds.reduce((sum, part) => sum + part));
};

/** A fraction of a byte is rounded up, as numfmt does. */
const readSize: ValueType['read'] = text => {
  const [, whole, fraction = '', prefix = '', base] =
    /^(\d+)(?:(?:\.(\d+))?([kmgtKMGTPE])(B|iB)?|B)?$/.exec(text) ?? [];
  if (!whole) return {fault: 'is not a size such as 512, 10K or 1.5GiB'};
  const unit = (base === 'B' ? 1000n : 1024n) ** BigInt(prefix ? 'KMGTPE'.indexOf(prefix.toUpperCase()) + 1 : 0);
  const scale = 10n ** BigInt(fraction.length);
  return within64Bits((BigInt(whole + fraction) * unit + scale - 1n) / scale);
};

const matching =
  (form: RegExp, fault: string): ValueType['read'] =>
  text =>
    form.test(text) ? text : {fault};

const table = {
  int: {
    note: 'integer',
    expected: 'an integer',
    isOrdered: true,
    read: text => (/^[-+]?\d+$/.test(text) ? within64Bits(BigInt(text)) : {fault: 'is not an integer'}),
  },
  number: {
    note: 'number',
    expected: 'a number',
    isOrdered: true,
    read: matching(/^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d{1,9})?$/, 'is not a decimal number'),
  },
  duration: {note: 'duration', expected: 'a duration', examples: '90s or 1h30m', isOrdered: true, read: readDuration},
  size: {note: 'size', expected: 'a size', examples: '512, 10K or 1.5GiB', isOrdered: true, read: readSize},
  pair: {note: 'KEY=VALUE', expected: 'KEY=VALUE', examples: 'name=web', read: matching(/^[^=]+=/, 'is not KEY=VALUE')},
  file: {note: 'existing file', expected: 'a file that exists', isPath: true, read: text => text},
  dir: {note: 'existing folder', expected: 'a folder that exists', isPath: true, read: text => text},
  path: {note: '', expected: 'a path', isPath: true, read: matching(/./s, 'is not a path')},
} satisfies Record<string, ValueType>;

export type TypeName = keyof typeof table;

export const types: Record<TypeName, ValueType> = table;

export const typeNames = Object.keys(types) as [TypeName, ...TypeName[]];

export const orderedTypeNames = typeNames.filter(name => types[name].isOrdered);

/** A value as a tool stores it, which is what its choices and its pattern see. A faulty one is left as it is. */
export const storedForm = (text: string, type?: TypeName): string => {
  const read = type ? types[type].read(text) : text;
  return typeof read === 'string' ? read : text;
};

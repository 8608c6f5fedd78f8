// Reads the attribute words of a `#:` line into the keys of a spec.
import {attributesOn, bashName, isList, isSwitch, type Kind, takesValue} from '../spec/attributes.ts';
import {show, suggest} from '../spec/problem.ts';

export type Keys = Record<string, unknown>;

/** Reads one word's value into the keys. A word without `=` has none. */
type Reader = (keys: Keys, value?: string) => void;

/** A mistake in one line. */
export class LineError extends Error {}

const set = (keys: Keys, key: string, value: unknown): void => {
  if (key in keys) throw new LineError(`${bashName(key)} is given twice`);
  keys[key] = value;
};

const needed = (name: string, value?: string): string => {
  if (value === undefined) throw new LineError(`${name} needs a value, as in ${name}=VALUE`);
  return value;
};

export const text =
  (key: string, name = bashName(key)): Reader =>
  (keys, value) =>
    set(keys, key, needed(name, value));

export const bare =
  (key: string): Reader =>
  (keys, value) => {
    if (value !== undefined) throw new LineError(`${bashName(key)} takes no value`);
    set(keys, key, true);
  };

export const adding =
  (key: string, name: string, split = (value: string) => [value]): Reader =>
  (keys, value) => {
    keys[key] = [...((keys[key] as string[] | undefined) ?? []), ...split(needed(name, value))];
  };

export const oneOf =
  (key: string, meanings: Record<string, unknown>): Reader =>
  (keys, value) => {
    const word = needed(bashName(key), value);
    if (!Object.hasOwn(meanings, word))
      throw new LineError(`${bashName(key)}=${word} is not one of ${Object.keys(meanings).join(', ')}`);
    set(keys, key, meanings[word]);
  };

export const needsLibrary =
  (name: string): Reader =>
  () => {
    throw new LineError(
      `${name} needs the library, which a block does without. Make a project: options-bash new DIR --spec FILE`,
    );
  };

const commaList = (value: string): string[] => value.split(/, ?/);

/** The readers of the table's attributes. */
export const readersOn = (kind: Kind): Record<string, Reader> => {
  const entries = attributesOn(kind).map((row): [string, Reader] => {
    const {key} = row;
    const name = bashName(key);
    if (key === 'default' && kind === 'flag') return [name, oneOf(key, {true: true, false: false})];
    if (isList(row)) return [name, adding(key, name, commaList)];
    if (!takesValue(row)) return [name, bare(key)];
    return [name, (keys, value) => (value === undefined && isSwitch(row) ? bare(key) : text(key))(keys, value)];
  });
  return Object.fromEntries(
    entries.some(([name]) => name === 'choices') ? [...entries, ['choice', adding('choices', 'choice')]] : entries,
  );
};

export const readAttributes = (words: string[], readers: Record<string, Reader>): Keys => {
  const keys: Keys = {};
  for (const word of words) {
    const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const reader = Object.hasOwn(readers, name) ? readers[name] : undefined;
    const hint =
      suggest(name, Object.keys(readers)) || (value === undefined ? '. A text of several words needs quotes' : '');
    if (!reader) throw new LineError(`unknown attribute ${show(name)}${hint}`);
    reader(keys, value);
  }
  return keys;
};

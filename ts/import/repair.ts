// bashly accepts much that a spec refuses. The spec's own checks find it, and it is left out with a note.
import {checkSpec} from '../spec/check.ts';
import {checkSize} from '../spec/limits.ts';
import type {Spec} from '../spec/model.ts';
import {parseSpec} from '../spec/parse.ts';
import type {KeyPath, Problem} from '../spec/problem.ts';
import type {Draft} from './draft.ts';
import type {Located} from './model.ts';

/** bashly's word for a key of the spec, where it has another. */
const bashlyKeys: Record<string, string> = {
  choices: 'allowed',
  pattern: 'allowed',
  defaultFrom: 'default',
  description: 'help',
  value: 'arg',
  repeat: 'repeatable',
  forward: 'catch_all',
  requires: 'dependencies',
};

/** What is at a path in the data of a spec. */
export const valueAt = (data: object, at: KeyPath): object => at.reduce((value, key) => Object(value)[key], data);

/** What leaving out would not mend: a command without its name, or a value without its place. */
const isVital = (at: KeyPath): boolean => {
  const path = at.join('.');
  return /^(name|)$|(^|\.)commands\.\d+(\.names(\.0)?)?$|(^|\.)positionals\.\d+(\.name)?$|\.value$/.test(path);
};

/** The smallest thing that must go for a problem to end: an item, a key, or a part that would have no name left. */
const culpritOf = (data: object, at: KeyPath): KeyPath => {
  if (at.at(-1) === 'name' || at.at(-1) === 'names') return at.slice(0, -1);
  const holder = valueAt(data, at.slice(0, -1));
  return Array.isArray(holder) && holder.length === 1 ? culpritOf(data, at.slice(0, -1)) : at;
};

const originOf = (data: object, at: KeyPath, draft: Draft): {origin: Located; key: string} => {
  const origin = draft.origins.get(valueAt(data, at));
  if (origin) return {origin, key: ''};
  const outer = originOf(data, at.slice(0, -1), draft);
  return {...outer, key: outer.key || String(at.at(-1))};
};

/** Removes the culprit of each problem. One list loses one item at a time, so that the paths stay true. */
const removeCulprits = (data: object, problems: Problem[], draft: Draft): void => {
  const removals = new Map<object, string | number>();
  for (const {at, message} of problems) {
    const {origin, key} = originOf(data, at, draft);
    const place = origin.at(bashlyKeys[key] ?? key);
    if (isVital(at)) draft.notes.fault(place, message);
    else {
      const culprit = culpritOf(data, at);
      const holder = valueAt(data, culprit.slice(0, -1));
      if (removals.has(holder)) continue;
      removals.set(holder, culprit.at(-1) ?? '');
      const lost = culprit.length < at.length && key.startsWith('name') ? 'all of it' : 'that';
      draft.notes.add(
        place,
        `${key.startsWith('name') ? '' : `${bashlyKeys[key] ?? key}: `}${message}; ${lost} is left out`,
      );
    }
  }
  draft.notes.refuseFaults();
  for (const [holder, key] of removals)
    if (Array.isArray(holder)) holder.splice(Number(key), 1);
    else Reflect.deleteProperty(holder, key);
};

/** Changes the data until it is a valid spec. */
export const repair = (data: object, draft: Draft): Spec => {
  const tooLarge = checkSize(data);
  if (tooLarge) draft.notes.refuse(originOf(data, [], draft).origin.at('name'), tooLarge.message);
  for (;;) {
    const problems: Problem[] = [];
    const report = (at: KeyPath, message: string) => problems.push({at, message});
    const spec = parseSpec(data, report);
    // A key that the schema refuses is missing from the tree, which would mislead the checks.
    // Warnings lose nothing, and "generate" gives them.
    if (!problems.length) checkSpec(spec, {report, warn: () => {}});
    if (!problems.length) return spec;
    removeCulprits(data, problems, draft);
  }
};

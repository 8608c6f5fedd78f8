// The data files that a spec's `files` names.
import {readdirSync, statSync} from 'node:fs';
import {join, posix} from 'node:path';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';

const visibleName = '[^./][^/]*';

/** One step of a glob as a POSIX regular expression. As in a shell, no wildcard matches a name's leading dot. */
const stepPattern = (step: string): string => {
  const escaped = step.replace(/[$()+.[\\^{|]/g, '\\$&');
  return escaped.replace(/[*?]+/g, (wildcards, at: number) => {
    const fixed = wildcards.replaceAll('*', '').length;
    const more = wildcards.includes('*') ? '[^/]*' : '';
    if (at > 0) return '[^/]'.repeat(fixed) + more;
    if (fixed > 0) return `[^./]${'[^/]'.repeat(fixed - 1)}${more}`;
    return step[wildcards.length] === '.' ? visibleName : `(${visibleName})?`;
  });
};

/** `*` and `?` match within one name, and `**` any depth. */
const matches = (dir: string, path: string, [step, ...rest]: string[]): string[] => {
  const stats = statSync(join(dir, path), {throwIfNoEntry: false});
  if (step === undefined) return stats?.isFile() ? [path] : [];
  if (!stats?.isDirectory()) return [];
  if (!/[*?]/.test(step)) return matches(dir, posix.join(path, step), rest);
  const form = new RegExp(`^${stepPattern(step)}$`);
  const entries = readdirSync(join(dir, path))
    .filter(name => form.test(name))
    .map(name => posix.join(path, name));
  if (step !== '**') return entries.flatMap(entry => matches(dir, entry, rest));
  return [
    ...matches(dir, path, rest.length ? rest : ['*']),
    ...entries.flatMap(entry => matches(dir, entry, [step, ...rest])),
  ];
};

/** The paths in the project that a pattern of `files` matches. */
export const filesMatching = (dir: string, pattern: string): string[] =>
  matches(dir, '.', posix.normalize(pattern).split('/'));

/** Their paths in the project, sorted. A pattern that matches nothing is an error. */
export const dataFiles = (dir: string, {files = []}: Spec): string[] => {
  const paths = files.flatMap(pattern => {
    const found = filesMatching(dir, pattern);
    if (!found.length) throw new UserError(`${join(dir, pattern)}: is in the "files" of the spec, and matches no file`);
    return found;
  });
  return [...new Set(paths)].sort();
};

/** A pattern of `files` as a POSIX regular expression for the paths that it matches. */
export const dataPattern = (pattern: string): string => {
  const steps = posix.normalize(pattern).split('/');
  const forms = steps.map((step, index) => {
    const isLast = index === steps.length - 1;
    if (step === '**') return `(${visibleName}/)*${isLast ? visibleName : ''}`;
    return stepPattern(step) + (isLast ? '' : '/');
  });
  return `^${forms.join('')}$`;
};

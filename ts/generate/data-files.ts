// The data files that a spec's `files` names.
import {readdirSync, statSync} from 'node:fs';
import {join, posix} from 'node:path';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';

/** `*` and `?` match within one name, and `**` any depth. As in a shell, none matches a name's leading dot. */
const matches = (dir: string, folder: string, [step, ...rest]: string[]): string[] => {
  const stats = statSync(join(dir, folder), {throwIfNoEntry: false});
  if (step === undefined) return stats?.isFile() ? [folder] : [];
  if (!stats?.isDirectory()) return [];
  if (!/[*?]/.test(step)) return matches(dir, posix.join(folder, step), rest);
  const names = readdirSync(join(dir, folder), {withFileTypes: true}).filter(
    ({name}) => step.startsWith('.') || !name.startsWith('.'),
  );
  if (step === '**') {
    const below = names
      .filter(entry => entry.isDirectory())
      .flatMap(({name}) => matches(dir, posix.join(folder, name), [step, ...rest]));
    return [...matches(dir, folder, rest.length ? rest : ['*']), ...below];
  }
  const form = new RegExp(
    `^${step
      .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
      .replaceAll('*', '.*')
      .replaceAll('?', '.')}$`,
    's',
  );
  return names.filter(({name}) => form.test(name)).flatMap(({name}) => matches(dir, posix.join(folder, name), rest));
};

/** Their paths in the project, sorted. A pattern that matches nothing is an error. */
export const dataFiles = (dir: string, {files = []}: Spec): string[] => {
  const paths = files.flatMap(pattern => {
    const found = matches(dir, '.', posix.normalize(pattern).split('/'));
    if (!found.length) throw new UserError(`${join(dir, pattern)}: is in the "files" of the spec, and matches no file`);
    return found;
  });
  return [...new Set(paths)].sort();
};

/** A pattern of `files` as a POSIX regular expression for the paths that it matches. */
export const dataPattern = (pattern: string): string => {
  const name = '[^./][^/]*';
  const steps = posix.normalize(pattern).split('/');
  const forms = steps.map((step, index) => {
    const end = index < steps.length - 1 ? '/' : '';
    if (step === '**') return `(${name}/)*${end ? '' : name}`;
    const escaped = step.replace(/[$()+.[\\^{|]/g, '\\$&');
    return (
      escaped.replace(/^\*|^\?|\*|\?/g, (sign, at) =>
        sign === '?' ? (at ? '[^/]' : '[^./]') : at ? '[^/]*' : `(${name})?`,
      ) + end
    );
  });
  return `^${forms.join('')}$`;
};

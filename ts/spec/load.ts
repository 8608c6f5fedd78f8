// From a spec file to a valid spec, or to an error that lists every fault.
import {existsSync, statSync} from 'node:fs';
import {extname, join} from 'node:path';
import {checkSpec} from './check.ts';
import {readSpecText} from './decode.ts';
import {specFiles} from './layout.ts';
import {checkSize} from './limits.ts';
import type {Spec} from './model.ts';
import {parseSpec} from './parse.ts';
import {type Problem, type Report, type Source, showPath, UserError} from './problem.ts';

export type Format = 'ts' | 'yaml' | 'json';

const formats: Record<string, Format> = {'.ts': 'ts', '.mts': 'ts', '.yaml': 'yaml', '.yml': 'yaml', '.json': 'json'};

export interface LoadedSpec {
  spec: Spec;
  format: Format;
  /** The file's text, in LF lines. */
  text: string;
  /** What the file holds, as plain data. */
  data: unknown;
}

export const formatOf = (file: string): Format => {
  const format = formats[extname(file).toLowerCase()];
  if (!format) throw new UserError(`${file}: the name of a spec ends in .ts, .yaml, .yml or .json`);
  return format;
};

/** The path of the one spec file in a project's folder. */
export const findSpec = (dir: string): string => {
  if (statSync(dir, {throwIfNoEntry: false})?.isFile())
    throw new UserError(`${dir}: is a file; give the folder of a project that has a spec`);
  const [file, ...others] = specFiles.map(name => join(dir, name)).filter(path => existsSync(path));
  if (!file)
    throw new UserError(`${dir}: no ${specFiles.join(', ')} here. Start a project with "options-bash new DIR"`);
  if (others.length)
    throw new UserError(`${dir}: a project has one spec, but here are ${[file, ...others].join(' and ')}`);
  return file;
};

/** Checks plain data. `file` names it in messages. */
export const validateSpec = ({data, locate}: Source, file: string): Spec => {
  const problems: Problem[] = [];
  const report: Report = (at, message, inKey) => problems.push({at, message, inKey});
  const refusal =
    data === undefined ? {at: [], message: 'the spec is empty; it needs at least a "name"'} : checkSize(data);
  if (refusal) problems.push(refusal);
  else {
    const spec = parseSpec(data, report);
    checkSpec(spec, report);
    if (!problems.length) return spec;
  }
  const lines = problems
    .map(problem => ({...problem, line: 0, col: 0, ...locate?.(problem)}))
    .sort((a, b) => a.line - b.line || a.col - b.col)
    .map(({at, message, line, col}) => [line ? `${file}:${line}:${col}` : file, showPath(at), message]);
  throw UserError.listing(lines.map(parts => parts.filter(Boolean).join(': ')));
};

/**
 * JSON.parse is far quicker than the reader that keeps positions. Its result is used when the spec is valid and prints
 * back as it was written, which shows that no key was given twice and no number was rounded.
 */
const loadPlainJson = (text: string, file: string): LoadedSpec | undefined => {
  try {
    const data: unknown = JSON.parse(text);
    if (JSON.stringify(data) !== text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1')) return undefined;
    return {spec: validateSpec({data}, file), format: 'json', text, data};
  } catch {
    return undefined;
  }
};

/** Reads and checks a spec file. The imports of a TypeScript spec are found from `home`. */
export const loadSpec = async (file: string, home = file): Promise<LoadedSpec> => {
  const format = formatOf(file);
  const text = readSpecText(file);
  const plain = format === 'json' && loadPlainJson(text, file);
  if (plain) return plain;
  const source =
    format === 'ts'
      ? await (await import('./read-ts.ts')).readTs(text, file, home)
      : (await import('./read-yaml.ts')).readYaml(text, file, format === 'json');
  return {spec: validateSpec(source, file), format, text, data: source.data};
};

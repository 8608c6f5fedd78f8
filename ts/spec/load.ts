// From a spec file to a valid spec, or to an error that lists every fault.
import {existsSync, statSync} from 'node:fs';
import {extname, join} from 'node:path';
import {checkSpec} from './check.ts';
import {readSpecText} from './decode.ts';
import {specFiles} from './layout.ts';
import {checkSize, limits} from './limits.ts';
import type {Spec} from './model.ts';
import {parseSpec} from './parse.ts';
import {type Problem, placesIn, type Report, type Source, showPath, UserError} from './problem.ts';
import {findFence} from './typing-errors.ts';

export type Format = 'ts' | 'yaml' | 'json';

const formats: Record<string, Format> = {'.ts': 'ts', '.mts': 'ts', '.yaml': 'yaml', '.yml': 'yaml', '.json': 'json'};

export interface LoadedSpec {
  spec: Spec;
  format: Format;
  /** The file's text, in LF lines. */
  text: string;
  /** What the file holds, as plain data. */
  data: unknown;
  /** What is likely a mistake, each led by its place. */
  warnings: string[];
}

const formatOf = (file: string): Format => {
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

class TooManyFaults extends Error {}

/** The spec that plain data holds, with all that is wrong with it. */
export const inspect = (
  data: unknown,
  declaredBy?: Spec['declaredBy'],
): {spec?: Spec; faults: Problem[]; warnings: Problem[]} => {
  const refusal =
    data === undefined ? {at: [], message: 'the spec is empty; it needs at least a "name"'} : checkSize(data);
  if (refusal) return {faults: [refusal], warnings: []};
  const [faults, warnings]: [Problem[], Problem[]] = [[], []];
  const report: Report = (at, message, inKey) => {
    if (faults.push({at, message, inKey}) > limits.faults) throw new TooManyFaults();
  };
  const warn: Report = (at, message) => warnings.push({at, message});
  try {
    const spec = {...parseSpec(data, report), declaredBy};
    checkSpec(spec, {report, warn});
    return {spec, faults, warnings};
  } catch (error) {
    if (error instanceof TooManyFaults) return {faults, warnings};
    throw error;
  }
};

/** A line for each problem, in the order of the file. One may bring its own place. */
const describe = (problems: Problem[], {locate}: Source, file: string): string[] =>
  problems
    .map(problem => ({line: 0, col: 0, ...locate?.(problem), ...problem}))
    .sort((a, b) => a.line - b.line || a.col - b.col)
    .map(({at, message, line, col}) => [line ? `${file}:${line}:${col}` : file, showPath(at), message])
    .map(parts => parts.filter(Boolean).join(': '));

const checkSource = (source: Source, file: string): Pick<LoadedSpec, 'spec' | 'warnings'> => {
  const {spec, faults, warnings} = inspect(source.data);
  if (!spec || faults.length) throw UserError.listing(describe(faults, source, file), faults.length > limits.faults);
  return {spec, warnings: describe([...(source.warnings ?? []), ...warnings].slice(0, limits.faults), source, file)};
};

/** Checks plain data. `file` names it in messages. */
export const validateSpec = (source: Source, file: string): Spec => checkSource(source, file).spec;

const readSource = async (text: string, file: string, home: string): Promise<Source> => {
  const format = formatOf(file);
  try {
    if (format === 'ts') return await (await import('./read-ts.ts')).readTs(text, file, home);
    return (await import('./read-yaml.ts')).readYaml(text, file, format === 'json');
  } catch (error) {
    const fence = findFence(text);
    if (!fence) throw error;
    const {line, col} = placesIn(text)(fence.offset);
    throw new UserError(`${file}:${line}:${col}: ${fence.message}`);
  }
};

/** Reads and checks a spec file. The imports of a TypeScript spec are found from `home`. */
export const loadSpec = async (file: string, home = file): Promise<LoadedSpec> => {
  const format = formatOf(file);
  const text = readSpecText(file);
  const source = await readSource(text, file, home);
  return {...checkSource(source, file), format, text, data: source.data};
};

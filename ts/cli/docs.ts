// options-bash docs
import {statSync} from 'node:fs';
import {readDeclarations} from '../embed/declarations.ts';
import {hasDeclarations, readScript} from '../embed/script.ts';
import {renderMan} from '../generate/man.ts';
import {buildManual} from '../generate/manual.ts';
import {renderMarkdown} from '../generate/markdown.ts';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {save} from './save.ts';
import {loadProject, projectOf} from './source.ts';

/** SOURCE_DATE_EPOCH is how reproducible builds fix a date. */
export const fixedDate = (): Date | undefined => {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return undefined;
  if (!/^\d{1,11}$/.test(epoch)) throw new UserError(`SOURCE_DATE_EPOCH: "${epoch}" is not a number of seconds`);
  return new Date(Number(epoch) * 1000);
};

const describe = async (source: string): Promise<{spec: Spec; file: string}> => {
  const dir = projectOf(source);
  if (dir !== undefined) return loadProject(dir);
  if (hasDeclarations(source)) return {spec: readDeclarations(readScript(source)).spec, file: source};
  return {spec: await (await import('./describe.ts')).describeScript(source), file: source};
};

export const docs = async (
  source: string,
  {format, out}: {format?: 'man' | 'markdown'; out?: string},
): Promise<void> => {
  const {spec, file} = await describe(source);
  const manual = buildManual(spec);
  const isMan = format ? format === 'man' : /\.[1-9]$/.test(out ?? '');
  const text = isMan ? renderMan(manual, fixedDate() ?? statSync(file).mtime) : renderMarkdown(manual);
  if (out) save(out, {text, sources: [file]});
  else process.stdout.write(text);
};

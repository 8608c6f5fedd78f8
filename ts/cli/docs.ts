// options-bash docs
import {statSync} from 'node:fs';
import {renderMan} from '../generate/man.ts';
import {buildManual} from '../generate/manual.ts';
import {renderMarkdown} from '../generate/markdown.ts';
import {findSpec, loadSpec} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';
import {save} from './save.ts';

/** SOURCE_DATE_EPOCH is how reproducible builds fix a date. Without it, the page is as old as its spec. */
const pageDate = (specFile: string): Date => {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return statSync(specFile).mtime;
  if (!/^\d{1,11}$/.test(epoch)) throw new UserError(`SOURCE_DATE_EPOCH: "${epoch}" is not a number of seconds`);
  return new Date(Number(epoch) * 1000);
};

export const docs = async (dir: string, {format, out}: {format?: 'man' | 'markdown'; out?: string}): Promise<void> => {
  const file = findSpec(dir);
  const manual = buildManual((await loadSpec(file)).spec);
  const isMan = format ? format === 'man' : /\.[1-9]$/.test(out ?? '');
  const text = isMan ? renderMan(manual, pageDate(file)) : renderMarkdown(manual);
  if (out) save(out, {text, sources: [file]});
  else process.stdout.write(text);
};

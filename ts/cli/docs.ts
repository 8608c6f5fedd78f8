// options-bash docs
import {existsSync, mkdirSync, realpathSync, statSync, writeFileSync} from 'node:fs';
import {basename, dirname} from 'node:path';
import {renderMan} from '../generate/man.ts';
import {buildManual} from '../generate/manual.ts';
import {renderMarkdown} from '../generate/markdown.ts';
import {writeFiles} from '../generate/write.ts';
import {findSpec, loadSpec} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';

/** SOURCE_DATE_EPOCH is how reproducible builds fix a date. Without it, the page is as old as its spec. */
const pageDate = (specFile: string): Date => {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return statSync(specFile).mtime;
  if (!/^\d{1,11}$/.test(epoch)) throw new UserError(`SOURCE_DATE_EPOCH: "${epoch}" is not a number of seconds`);
  return new Date(Number(epoch) * 1000);
};

/** Replaces a file, or the target of a symlink, in one step. */
const save = (out: string, text: string): void => {
  const file = existsSync(out) ? realpathSync(out) : out;
  mkdirSync(dirname(file), {recursive: true});
  writeFiles(dirname(file), [{path: basename(file), text}]);
};

export const docs = async (dir: string, {format, out}: {format: 'man' | 'markdown'; out?: string}): Promise<void> => {
  const file = findSpec(dir);
  if (out && existsSync(out) && realpathSync(out) === realpathSync(file))
    throw new UserError(`${out}: is the spec; give --out another file`);
  const manual = buildManual((await loadSpec(file)).spec);
  const text = format === 'man' ? renderMan(manual, pageDate(file)) : renderMarkdown(manual);
  if (!out) process.stdout.write(text);
  else if (existsSync(out) && !statSync(out).isFile()) writeFileSync(out, text);
  else save(out, text);
};

// The folder that an author publishes: its files, and how an earlier one is told from any other folder.
import {createHash} from 'node:crypto';
import {readdirSync, readFileSync, rmSync, statSync} from 'node:fs';
import {join, posix} from 'node:path';
import {UserError} from '../spec/problem.ts';
import {type Archive, packRelease} from './archive.ts';
import {hasMark, isSameFile, marks, realPath} from './guard.ts';
import {type GeneratedFile, isStaging, withFolder, writeFiles} from './write.ts';

export interface Release {
  name: string;
  tool: string | Buffer;
  manPage: string;
  completions: Record<'bash' | 'zsh' | 'fish', string>;
}

const sumsFile = 'SHA256SUMS';

const sumLine = (path: string, content: string | Buffer): string =>
  `${createHash('sha256').update(content).digest('hex')}  ${path}\n`;

type File = GeneratedFile<string | Buffer>;

const withSums = (files: File[]): File[] => [
  ...files,
  {path: sumsFile, text: files.map(({path, text}) => sumLine(path, text)).join('')},
];

/** Laid out as an installation prefix, and sorted. */
const releaseFiles = ({name, tool, manPage, completions}: Release): File[] => [
  {path: `bin/${name}`, text: tool, executable: true},
  {path: `share/bash-completion/completions/${name}`, text: completions.bash},
  {path: `share/fish/vendor_completions.d/${name}.fish`, text: completions.fish},
  {path: `share/man/man1/${name}.1`, text: manPage},
  {path: `share/zsh/site-functions/_${name}`, text: completions.zsh},
];

/** Everything below a folder that is not a folder. It stops at the first that `check` throws for. */
const listChecked = (dir: string, check: (path: string, isFile: boolean) => void, folder = '.'): string[] =>
  readdirSync(join(dir, folder), {withFileTypes: true}).flatMap(entry => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return isStaging(path) ? [] : listChecked(dir, check, path);
    check(path, entry.isFile());
    return path;
  });

/** The files of the release that is in a folder, if any. Refuses a folder that holds anything else. */
const earlierFiles = (dir: string, out: string): string[] => {
  const stats = statSync(dir, {throwIfNoEntry: false});
  if (!stats) return [];
  if (!stats.isDirectory()) throw new UserError(`${out}: is a file, not a folder`);
  if (readdirSync(dir).every(isStaging)) return [];
  const refuse = (reason: string): never => {
    throw new UserError(`${out}: ${reason}. Give --out a new or empty folder.`);
  };
  const sums = hasMark(join(dir, sumsFile), marks.sums) ? readFileSync(join(dir, sumsFile), 'utf8') : '';
  const tool = /bin\/.*/.exec(sums)?.[0];
  if (!tool || ![marks.built, marks.embedded].some(mark => hasMark(join(dir, tool), mark)))
    refuse('is a folder that "options-bash dist" did not write');
  return listChecked(dir, (path, isFile) => {
    if (path === sumsFile) return;
    if (!isFile || !sums.includes(`  ${path}\n`)) refuse(`holds ${path}, which "options-bash dist" did not write`);
    if (!sums.includes(sumLine(path, readFileSync(join(dir, path)))))
      refuse(`${path} was changed after it was written`);
  });
};

/** Writes a release into a new or empty folder, or over an earlier release. */
export const writeRelease = async (out: string, release: Release, archive?: Archive): Promise<void> => {
  if (!out) throw new UserError('options-bash: the name of the folder is empty');
  const dir = realPath(out);
  const earlier = earlierFiles(dir, out);
  const installed = releaseFiles(release);
  const packed = archive ? [await packRelease(release.name, withSums(installed), archive)] : [];
  const files = withSums([...installed, ...packed]).map(file => ({...file, replaces: marks.known}));
  withFolder(dir, () => writeFiles(dir, files, earlier));
  // A renamed tool leaves these behind.
  for (const path of earlier)
    if (!files.some(file => isSameFile(join(dir, file.path), join(dir, path)))) rmSync(join(dir, path));
};

// options-bash embed
import {basename, dirname} from 'node:path';
import {embedBlock} from '../embed/block.ts';
import {isEdited, lineAt, readScript, type Script} from '../embed/script.ts';
import {starterScript} from '../embed/starter.ts';
import {mayWrite} from '../generate/guard.ts';
import {nameFromFolder} from '../generate/starter.ts';
import {replaceContent, withFolder, writeFiles} from '../generate/write.ts';
import {UserError} from '../spec/problem.ts';
import {printWarnings} from './source.ts';

const blockPlace = (script: Script): string => `${script.file}:${lineAt(script, script.block?.pos ?? 0) - 1 || 1}`;

/** Why a script is not as `embed` would leave it. */
export const staleness = (script: Script, content: Buffer): string | undefined => {
  if (isEdited(script))
    return `${blockPlace(script)}: the block was edited by hand. To lose these edits, run "options-bash embed --force"`;
  if (content.toString('latin1') === script.bytes) return undefined;
  return `${blockPlace(script)}: the block is ${script.block ? 'stale' : 'missing'}. Run "options-bash embed"`;
};

/** Writes a script that must not exist yet. */
export const createScript = (file: string, content: Buffer): void => {
  if (!mayWrite(file)) throw new UserError(`${file}: exists already; choose another name`);
  withFolder(dirname(file), () => writeFiles(dirname(file), [{path: basename(file), text: content, executable: true}]));
};

/** No file is written unless all can be. */
export const embed = (files: string[], options: {check?: boolean; force?: boolean; new?: boolean}): void => {
  const failures: string[] = [];
  const plans = files.flatMap(file => {
    try {
      const starter = options.new ? Buffer.from(starterScript(nameFromFolder(basename(file)))) : undefined;
      const script = readScript(file, starter);
      const {content, faults, warnings} = embedBlock(script);
      printWarnings([...faults, ...warnings]);
      const stale = staleness(script, content);
      if (stale && (options.check || (isEdited(script) && !options.force))) failures.push(stale);
      return {file, content, stale};
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push(error.message);
      return [];
    }
  });
  if (failures.length) throw new UserError(failures.join('\n'));
  for (const {file, content, stale} of plans) {
    if (options.new) createScript(file, content);
    else if (stale) replaceContent(file, content);
    console.log(options.new ? `created ${file}` : stale ? `updated ${file}` : `${file} is up to date`);
  }
};

// options-bash check
import {join} from 'node:path';
import {buildProject} from '../build/tool.ts';
import {embedBlock} from '../embed/block.ts';
import {readScript} from '../embed/script.ts';
import {planProject} from '../generate/project.ts';
import {reviewReads} from '../generate/reads.ts';
import {reviewProject} from '../generate/review.ts';
import {findSpec, loadSpec} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';
import {staleness} from './embed.ts';
import {staleLines} from './generate.ts';
import {printWarnings, projectOf} from './source.ts';

interface Findings {
  faults: string[];
  warnings: string[];
}

const checkScript = (file: string): Findings => {
  const script = readScript(file);
  const {content, faults, warnings, declarations} = embedBlock(script);
  const unread = warnings.filter(warning => !declarations.warnings.includes(warning));
  return {faults: [staleness(script, content) ?? [], ...declarations.warnings, ...faults].flat(), warnings: unread};
};

const checkProject = async (dir: string): Promise<Findings> => {
  const {spec, format, warnings} = await loadSpec(findSpec(dir));
  const stale = staleLines(dir, planProject(dir, spec, format));
  const {unknown, unread} = reviewReads(dir, spec);
  const faults = [...warnings, ...stale, ...reviewProject(dir, spec).map(text => join(dir, text)), ...unknown];
  if (stale.length) return {faults: [...faults, 'Run "options-bash generate".'], warnings: unread};
  try {
    faults.push(...buildProject(dir, spec).warnings);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    faults.push(error.message);
  }
  return {faults, warnings: unread};
};

export const check = async (source: string): Promise<void> => {
  const dir = projectOf(source);
  const {faults, warnings} = dir === undefined ? checkScript(source) : await checkProject(dir);
  printWarnings(warnings);
  if (faults.length) throw UserError.listing([...new Set(faults)]);
  console.log(`${source}: no mistakes found`);
};

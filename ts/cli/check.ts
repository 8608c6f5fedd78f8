// options-bash check
import {join} from 'node:path';
import type {Built} from '../build/file.ts';
import {buildScript} from '../build/script.ts';
import {buildProject} from '../build/tool.ts';
import {embedBlock} from '../embed/block.ts';
import {hasDeclarations, readScript} from '../embed/script.ts';
import {calledIn} from '../generate/calls.ts';
import {libraryFunctions} from '../generate/package.ts';
import {planProject} from '../generate/project.ts';
import {reviewReads} from '../generate/reads.ts';
import {reviewProject} from '../generate/review.ts';
import {nodesOf} from '../shell/syntax.ts';
import {findSpec, loadSpec} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';
import {staleness} from './embed.ts';
import {staleLines} from './generate.ts';
import {printWarnings, projectOf} from './source.ts';

interface Findings {
  faults: string[];
  warnings: string[];
}

/** What a build would warn of, or refuse. */
const buildFaults = (build: () => Built): string[] => {
  try {
    return build().warnings;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [error.message];
  }
};

const checkScript = (file: string): Findings => {
  const script = readScript(file);
  // A script that calls the library has no spec to be compared with.
  const callsLibrary = calledIn(nodesOf(script.tree)).some(({text}) => libraryFunctions().has(text));
  if (callsLibrary && !hasDeclarations(file)) return {faults: buildFaults(() => buildScript(file)), warnings: []};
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
  return {faults: [...faults, ...buildFaults(() => buildProject(dir, spec))], warnings: unread};
};

export const check = async (source: string): Promise<void> => {
  const dir = projectOf(source);
  const {faults, warnings} = dir === undefined ? checkScript(source) : await checkProject(dir);
  printWarnings(warnings);
  if (faults.length) throw UserError.listing([...new Set(faults)]);
  console.log(`${source}: no mistakes found`);
};

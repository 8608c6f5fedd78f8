// options-bash dist
import {Library} from '../build/library.ts';
import {completionScript} from '../compile/completion.ts';
import {embedBlock} from '../embed/block.ts';
import {readScript} from '../embed/script.ts';
import {renderMan} from '../generate/man.ts';
import {buildManual} from '../generate/manual.ts';
import {packageRoot} from '../generate/package.ts';
import {writeRelease} from '../generate/release.ts';
import {resolveModel} from '../model/resolve.ts';
import {findSpec, loadSpec} from '../spec/load.ts';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {buildSource} from './build.ts';
import {fixedDate} from './docs.ts';
import {staleness} from './embed.ts';
import {printWarnings, projectOf} from './source.ts';

interface Tool {
  spec: Spec;
  tool: string | Buffer;
}

const fromScript = (file: string): Tool => {
  const script = readScript(file);
  const {content, declarations, faults, warnings} = embedBlock(script);
  const stale = staleness(script, content);
  if (stale) throw new UserError(stale);
  printWarnings([...faults, ...warnings]);
  return {spec: declarations.spec, tool: content};
};

/** A tool that reads from its project's folder would be broken once it is installed. */
const fromProject = async (dir: string): Promise<Tool> => {
  const {spec} = await loadSpec(findSpec(dir));
  const {text, warnings, note} = await buildSource(dir);
  const broken = warnings.filter(warning => / uses \$cli_(root|lib), /.test(warning));
  if (broken.length && spec.files)
    throw UserError.listing([...broken, 'Read data with cli::file. Nothing was written.']);
  printWarnings(warnings);
  if (note) console.error(`note: ${note}`);
  return {spec, tool: text};
};

export const dist = async (source: string, {out, archive}: {out: string; archive?: boolean}): Promise<void> => {
  const dir = projectOf(source);
  const {spec, tool} = dir === undefined ? fromScript(source) : await fromProject(dir);
  // A file's own date differs from one clone to the next.
  const date = fixedDate() ?? new Date(0);
  const [model, {templates}] = [resolveModel(spec), new Library(packageRoot)];
  const completions = {
    bash: completionScript(model, 'bash', templates),
    zsh: completionScript(model, 'zsh', templates),
    fish: completionScript(model, 'fish', templates),
  };
  const release = {name: spec.name, tool, manPage: renderMan(buildManual(spec), date), completions};
  await writeRelease(out, release, archive ? {version: spec.version, date} : undefined);
  console.log(`wrote ${`${spec.name} ${spec.version}`.trim()} to ${out}`);
};

// options-bash generate
import {join} from 'node:path';
import {packageVersion} from '../generate/package.ts';
import {applyPlan, type Plan, planProject} from '../generate/project.ts';
import {reviewReads} from '../generate/reads.ts';
import {reviewProject} from '../generate/review.ts';
import {layout} from '../spec/layout.ts';
import {UserError} from '../spec/problem.ts';
import {loadProject, printWarnings} from './source.ts';

export interface GenerateOptions {
  check?: boolean;
  force?: boolean;
}

export const staleLines = (dir: string, {created, vendored, updated, removed, edited}: Plan): string[] => [
  ...created.map(({path}) => `${join(dir, path)}: missing`),
  ...[...vendored, ...updated].map(({path}) => `${join(dir, path)}: ${edited.includes(path) ? 'edited' : 'stale'}`),
  ...removed.map(path => `${join(dir, path)}: no longer used`),
];

const failIfStale = (dir: string, plan: Plan): void => {
  const lines = staleLines(dir, plan);
  if (lines.length) throw new UserError(`${UserError.listing(lines).message}\nRun "options-bash generate".`);
};

const refuseLosses = (dir: string, {obstacle, edited}: Plan, force = false): void => {
  if (obstacle)
    throw new UserError(
      `${join(dir, obstacle)}: is not a generated entry script. Move it, or change "name" in the spec.`,
    );
  if (force || !edited.length) return;
  const lines = edited.map(path => `${join(dir, path)}: was edited since it was vendored`);
  throw new UserError([...lines, 'Nothing was written. To lose these edits, run again with --force.'].join('\n'));
};

/** An upgrade may remove dozens of the library's parts, which would bury the other lines. */
const summarizeRemoved = (dir: string, removed: string[]): string[] => {
  const mostListed = 5;
  const others = removed.filter(path => !path.startsWith(`${layout.vendor}/`));
  const count = removed.length - others.length;
  const line = (path: string) => `removed ${join(dir, path)}`;
  if (count <= mostListed) return removed.map(line);
  return [`removed ${count} files that ${join(dir, layout.vendor)} no longer has`, ...others.map(line)];
};

const summarize = (dir: string, {created, vendored, updated, removed, previousVersion}: Plan): string[] => {
  const moved = previousVersion && previousVersion !== packageVersion;
  const versions = moved ? `from ${previousVersion} to ${packageVersion}` : `to ${packageVersion}`;
  return [
    ...created.map(({path}) => `created ${join(dir, path)}`),
    ...(vendored.length || moved ? [`updated ${join(dir, layout.vendor)} ${versions}`] : []),
    ...updated.map(({path}) => `updated ${join(dir, path)}`),
    ...summarizeRemoved(dir, removed),
  ];
};

export const generate = async (dir: string, {check, force}: GenerateOptions): Promise<void> => {
  const {spec, format} = await loadProject(dir);
  const plan = planProject(dir, spec, format);
  if (!check) {
    refuseLosses(dir, plan, force);
    applyPlan(dir, plan);
  }
  printWarnings(reviewProject(dir, spec).map(warning => join(dir, warning)));
  printWarnings(Object.values(reviewReads(dir, spec)).flat());
  if (check) failIfStale(dir, plan);
  console.log(summarize(dir, plan).join('\n') || `${join(dir, spec.name)} is up to date`);
};

// options-bash dist
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {renderMan} from '../generate/man.ts';
import {buildManual} from '../generate/manual.ts';
import {type Release, writeRelease} from '../generate/release.ts';
import {findSpec, loadSpec} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';
import {buildSource} from './build.ts';
import {fixedDate} from './docs.ts';
import {printWarnings, projectOf} from './source.ts';

/** Asks the built tool, so that the scripts are the ones that its users would get from it. */
const completionsOf = (name: string, tool: string): Release['completions'] => {
  const cwd = mkdtempSync(join(tmpdir(), 'options-bash-'));
  const env = {...process.env, OPTIONS_BASH_NO_REGISTER: '1'};
  const ask = (shell: string): string => {
    const options = {cwd, env, input: '', encoding: 'utf8', timeout: 60_000, maxBuffer: Infinity} as const;
    const {status, stdout, stderr, error} = spawnSync('bash', [`./${name}`, '--completion', shell], options);
    if (status === 0 && stdout) return stdout;
    const reason = error?.message ?? stderr.trimEnd();
    throw new UserError(`${name} --completion ${shell}: the built tool gave no script\n${reason}`.trimEnd());
  };
  try {
    writeFileSync(join(cwd, name), tool);
    return {bash: ask('bash'), zsh: ask('zsh'), fish: ask('fish')};
  } finally {
    rmSync(cwd, {recursive: true, force: true});
  }
};

export const dist = async (source: string, {out}: {out: string}): Promise<void> => {
  const dir = projectOf(source) ?? source;
  const {spec} = await loadSpec(findSpec(dir));
  const {text: tool, warnings, note} = await buildSource(dir);
  printWarnings(warnings);
  if (note) console.error(`note: ${note}`);
  // A file's own date differs from one clone to the next.
  const manPage = renderMan(buildManual(spec), fixedDate() ?? new Date(0));
  writeRelease(out, {name: spec.name, tool, manPage, completions: completionsOf(spec.name, tool)});
  console.log(`wrote ${spec.name} ${spec.version} to ${out}`);
};

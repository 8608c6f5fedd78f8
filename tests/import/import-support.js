// Writes a bashly project, imports it, and runs the result both as a project and built.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {build} from '../../ts/cli/build.ts';
import {importProject} from '../../ts/cli/import.ts';
import {findSpec, loadSpec} from '../../ts/spec/load.ts';
import {capture} from '../support/generator-support.js';
import {bash, run, tempDir} from '../support/support.js';

/** A new folder with these files. A text without a path is src/bashly.yml. */
export const folderOf = files => {
  const dir = tempDir();
  for (const [path, text] of Object.entries(typeof files === 'string' ? {'src/bashly.yml': files} : files)) {
    mkdirSync(dirname(join(dir, path)), {recursive: true});
    writeFileSync(join(dir, path), text);
  }
  return dir;
};

/** Imports a folder. Gives the notes or the failure, without the folder in their paths, and the spec's data. */
export const importFolder = async (source, {out = join(tempDir(), 'new'), format} = {}) => {
  const said = await capture(() => importProject(source, {out, format}));
  const short = text => text.replaceAll(`${source}/`, '');
  if (said.failure) return {out, failure: short(said.failure)};
  const {data} = await loadSpec(findSpec(out));
  return {out, data, notes: said.out.filter(line => line.startsWith(source)).map(short)};
};

export const importFiles = (files, options) => importFolder(folderOf(files), options);

/** A handler that prints `args` and `other_args` on one line. */
export const dump = `\
for key in "\${!args[@]}"; do echo "$key=\${args[$key]}"; done | LC_ALL=C sort | tr '\\n' ';'
for word in "\${other_args[@]}"; do printf '<%s>' "$word"; done
`;

/**
 * Imports and builds. `prints(words, stdout)` and `refuses(words, stderr)` check a command line in both forms of the
 * tool. Words are a list, or a text that is split at spaces.
 */
export const importTool = async (t, files) => {
  const {out, data, notes, failure} = await importFiles(files);
  if (failure) throw new Error(failure);
  const built = join(tempDir(), data.name);
  const building = await capture(() => build(out, {out: built}));
  if (building.failure) throw new Error(building.failure);
  const each = (words, options, check) => {
    const argv = Array.isArray(words) ? words : words.split(' ').filter(Boolean);
    for (const [form, file] of Object.entries({project: join(out, data.name), built}))
      check(run(bash, [file, ...argv], options), `${form}: ${argv.join(' ')}`);
  };
  return {
    out,
    notes,
    warnings: building.warnings,
    prints: (words, expected, options) =>
      each(words, options, (result, label) => {
        if (expected instanceof RegExp) t.matchString(result.stdout, expected, label);
        const stdout = expected instanceof RegExp ? result.stdout : expected;
        t.deepEqual(result, {code: 0, stdout, stderr: ''}, label);
      }),
    refuses: (words, expected, options) =>
      each(words, options, ({code, stdout, stderr}, label) => {
        t.deepEqual({code, stdout}, {code: 1, stdout: ''}, label);
        t.matchString(stderr, expected, label);
      }),
  };
};

/**
 * Imports one script. Gives its text, and its notes or the failure with `old` for its path. `prints(words, stdout)` and
 * `refuses(words, stderr)` check a command line, whose words are a list or a text that is split at spaces.
 */
export const importScript = async (t, content, name = 'old') => {
  const dir = tempDir();
  const [source, out] = [join(dir, name), join(dir, 'new')];
  writeFileSync(source, content);
  const said = await capture(() => importProject(source, {out}));
  const short = text => text.replaceAll(`${dir}/`, '');
  if (said.failure) return {out, failure: short(said.failure)};
  const tool = (words, options) =>
    run(bash, [out, ...(Array.isArray(words) ? words : words.split(' ').filter(Boolean))], options);
  return {
    out,
    text: readFileSync(out, 'latin1'),
    notes: said.out.filter(line => line.startsWith(dir)).map(short),
    prints: (words, stdout, options) => t.deepEqual(tool(words, options), {code: 0, stdout, stderr: ''}, `${words}`),
    refuses: (words, stderr) => {
      const result = tool(words);
      t.deepEqual([result.code > 0, result.stdout], [true, ''], `${words}`);
      t.matchString(result.stderr, stderr, `${words}`);
    },
    tool,
  };
};

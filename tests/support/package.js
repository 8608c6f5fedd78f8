// The package as a user gets it: packed from a copy of the working tree, and installed outside the checkout.
// The copy keeps parallel tests from racing on dist/.
import {cpSync, existsSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {root, run, tempDir} from './support.js';

const succeed = (program, args, cwd) => {
  const {code, stdout, stderr} = run(program, args, {cwd});
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${code}:\n${stdout}${stderr}`);
  return stdout;
};

/** A new folder with every file of the working tree that git does not ignore. */
export const copyTree = () => {
  const copy = tempDir();
  for (const file of succeed('git', ['ls-files', '-coz', '--exclude-standard'], root).split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file), {verbatimSymlinks: true});
  return copy;
};

let tarball;

/** The path of the tarball that `npm pack` makes, once for each process. */
export const pack = () => {
  if (tarball) return tarball;
  const copy = copyTree();
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  tarball = join(copy, succeed('npm', ['pack', '--silent'], copy).trim().split('\n').at(-1));
  return tarball;
};

/**
 * A new ESM project that has installed `source` (by default the tarball) and the packages named in `also`, at the
 * versions in the checkout.
 */
export const install = ({source = pack(), also = []} = {}) => {
  const project = tempDir();
  const version = name => JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version;
  const packages = [source, ...also.map(name => `${name}@${version(name)}`)];
  writeFileSync(join(project, 'package.json'), '{"private": true, "type": "module"}\n');
  succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], project);
  return project;
};

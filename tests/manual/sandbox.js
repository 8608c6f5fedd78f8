// The place where a page's examples run: an empty folder and home, with the checkout's sources standing in for an
// installed package.
import {mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {bash, root, tempDir} from '../support/support.js';

/** Writes an executable file, and the folders above it. */
export const save = (path, text) => {
  mkdirSync(dirname(path), {recursive: true});
  writeFileSync(path, text, {mode: 0o755});
};

const linkPackages = modules => {
  const manifest = readFileSync(join(root, 'package.json'), 'utf8');
  save(join(modules, 'options-bash/package.json'), manifest.replace(/dist\/(.*)\.js"/g, 'ts/$1.ts"'));
  for (const name of ['ts', 'cli.schema.json']) symlinkSync(join(root, name), join(modules, 'options-bash', name));
  symlinkSync(join(root, 'node_modules/tape-six'), join(modules, 'tape-six'));
};

const writePrograms = bin => {
  const programs = {
    node: 'exec "$MANUAL_NODE" --import "$MANUAL_TSX" "$@"',
    'options-bash': 'exec node "$MANUAL_ROOT/ts/cli/main.ts" "$@"',
    npx: 'exec "$@"',
  };
  for (const [name, body] of Object.entries(programs)) save(join(bin, name), `#!/bin/sh\n${body}\n`);
  symlinkSync(bash, join(bin, 'bash'));
};

/** A new sandbox, as options for runCli. Nothing of this process's environment but PATH gets in. */
export const createSandbox = () => {
  const base = tempDir();
  const [cwd, home, bin] = ['work', 'home', 'bin'].map(name => join(base, name));
  for (const folder of [cwd, home]) mkdirSync(folder);
  writeFileSync(join(base, 'package.json'), '{"type": "module"}\n');
  linkPackages(join(base, 'node_modules'));
  writePrograms(bin);
  const env = {
    ...Object.fromEntries(Object.keys(process.env).map(name => [name, undefined])),
    PATH: [bin, root, process.env.PATH].join(':'),
    HOME: home,
    LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
    TERM: 'xterm-256color',
    OPTIONS_BASH_ANSWERS: '/dev/null', // no prompt of an example reaches the developer's terminal
    MANUAL_NODE: process.execPath,
    MANUAL_TSX: import.meta.resolve('tsx'),
    MANUAL_ROOT: root,
  };
  return {cwd, env, timeout: 120_000};
};

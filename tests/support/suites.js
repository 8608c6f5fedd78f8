import {readdirSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import '../../ts/testing/plugin.ts';
import {bash, root} from './support.js';

/** Makes a test of each suite in `folder` whose name matches `pattern`. */
export const testSuites = (folder, pattern) => {
  const names = readdirSync(join(root, folder)).filter(name => pattern.test(name));
  test(folder, t => t.ok(names.length, 'holds suites'));
  for (const name of names) test(`${folder}/${name}`, t => t.bashSuite(join(root, folder, name), {bash, cwd: root}));
};

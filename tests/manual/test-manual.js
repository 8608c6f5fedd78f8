// Runs the examples of README.md and wiki/*.md, or of the pages given as arguments. See tests/manual/check.js.
import {readdirSync} from 'node:fs';
import {join, relative, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import test from 'tape-six';
import {needsBash, root} from '../support/support.js';
import {checkPage} from './check.js';

const named = process.argv[1] === fileURLToPath(import.meta.url) ? process.argv.slice(2) : [];
const pagesIn = folder =>
  readdirSync(folder)
    .filter(name => name.endsWith('.md'))
    .map(name => join(folder, name));

for (const page of named.length
  ? named.map(name => resolve(name))
  : [join(root, 'README.md'), ...pagesIn(join(root, 'wiki'))]) {
  const name = relative(root, page);
  test(name, async t => {
    if (!needsBash(t, name.endsWith('ansi-tput.md') ? 4.3 : 4)) return;
    for await (const {line, message, actual, expected} of checkPage(page))
      t.equal(actual, expected, `${name}:${line}: ${message}`);
  });
}

// The runner of the manual's examples passes a true page, and fails each kind of false one.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {bash, run, tempDir} from '../support/support.js';
import {checkPage} from './check.js';

const block = (info, ...lines) => [`\`\`\`${info}`, ...lines, '```', ''].join('\n');

const outcomes = async (...parts) => {
  const page = join(tempDir(), 'page.md');
  writeFileSync(page, parts.join('\n'));
  const passed = [];
  for await (const {actual, expected} of checkPage(page)) passed.push(actual === expected);
  return passed;
};

const version = run(bash, ['-c', 'printf %s "$BASH_VERSION"']).stdout;

const cases = [
  [
    'a script and its output',
    [true, true],
    block('bash', 'source deps.sh; echo a; echo b >&2'),
    block('text', 'a', 'b'),
  ],
  ['a script that fails', [false], block('bash', 'exit 3')],
  ['other output', [true, false], block('bash', 'echo a'), block('text', 'a ')],
  ['text after prose is no output', [true], block('bash', 'echo a'), 'Prose.', block('text', 'b')],
  ['sh is not run', [], block('sh', 'exit 1')],
  [
    'a saved file runs under the Bash under test',
    [true],
    block('bash file=bin/v', '#!/usr/bin/env bash', 'echo "$BASH_VERSION"'),
    block('console', '$ bin/v', version),
  ],
  ['a session is one shell', [true, true, true], block('console', '$ x=1', '$ false', '$ echo $? \\', '  $x', '1 1')],
  ['dots stand for lines', [true, false], block('console', '$ seq 4', '1', '...', '4', '$ seq 4', '...', '3')],
  ['dots do not hide a failure', [false], block('console', '$ absent-tool', '...')],
  ['output that is not shown', [false], block('console', '$ echo a')],
  ['a session that ends early', [false, false], block('console', '$ exit', '$ true')],
  ['TypeScript imports the package', [true], block('ts', "import 'options-bash/tape-six';", 'const _: number = 1;')],
  ['links', [true, false, false], '# A `b`', '[x](page.md#a-b) [x](#c) [x](gone.md) [x](https://example.com) `[x](y)`'],
];

for (const [name, expected, ...parts] of cases) test(name, async t => t.deepEqual(await outcomes(...parts), expected));

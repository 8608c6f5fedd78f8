// npm test: runs the files named, or all, one on each core. It prints a line as each ends, and the totals last.
import {readdirSync} from 'node:fs';
import {availableParallelism} from 'node:os';
import {join, relative} from 'node:path';
import {parseArgs} from 'node:util';
import {isQuick, slowestFirst} from './support/pace.js';
import {runFile} from './support/run-file.js';
import {root} from './support/support.js';

const isTest = name => /^test-.*\.(js|sh)$|\.bats$/.test(name);

const findAll = () =>
  readdirSync(join(root, 'tests'), {withFileTypes: true})
    .filter(entry => entry.isDirectory())
    .flatMap(({name: folder}) =>
      readdirSync(join(root, 'tests', folder))
        .filter(isTest)
        .map(name => `tests/${folder}/${name}`),
    );

const indent = text => text.trimEnd().replace(/^/gm, '     ');

const describe = ({name, at, expected, actual}) =>
  [name, at && `at ${at}`, expected !== undefined && `expected: ${expected}\nactual:   ${actual}`]
    .filter(Boolean)
    .join('\n');

const {values, positionals} = parseArgs({options: {quick: {type: 'boolean'}}, allowPositionals: true});
const named = positionals.length ? positionals.map(file => relative(root, file)) : findAll();
const waiting = slowestFirst(values.quick ? named.filter(isQuick) : named);
const total = `${waiting.length}`;
const totals = {files: 0, passed: 0, failed: 0, skipped: 0};
const failedFiles = [];

const report = (file, {passed, failures, skips, output}, milliseconds) => {
  totals.passed += passed;
  totals.failed += failures.length;
  totals.skipped += skips.length;
  const count = `${++totals.files}`.padStart(total.length);
  const tally = `${passed} passed, ${failures.length} failed, ${(milliseconds / 1000).toFixed(1)} s`;
  console.log(`${failures.length ? 'FAIL' : 'ok  '} ${count}/${total} ${file}: ${tally}`);
  for (const reason of new Set(skips)) console.log(indent(`skip ${reason}`));
  if (!failures.length) return;
  failedFiles.push(file);
  for (const text of [...failures.map(describe), ...output]) console.log(indent(text));
};

const work = async () => {
  for (let file = waiting.shift(); file; file = waiting.shift()) {
    const start = performance.now();
    report(file, await runFile(join(root, file)), performance.now() - start);
  }
};

// Tests also wait, for terminals and timeouts, so one more than the cores keeps those busy.
const workers = availableParallelism() + 1;
console.log(`Running ${total} test file(s), ${workers} at a time`);
await Promise.all(Array.from({length: workers}, work));

if (failedFiles.length) console.log(`\nFailed: ${failedFiles.sort().join(' ')}`);
if (totals.skipped) console.log(`${totals.skipped} skipped or to do`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed || !totals.files ? 1 : 0;

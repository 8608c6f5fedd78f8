// npm test's own runner: each way in which a file can fail is counted, and the last line has the totals.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import test from 'tape-six';
import {root, run, tempDir} from '../support/support.js';

test('npm test fails each file that goes wrong', t => {
  const folder = tempDir();
  const tape = body =>
    `import('${pathToFileURL(join(root, 'node_modules/tape-six/index.js'))}').then(({test}) => {${body}});`;
  const files = Object.entries({
    'passes.js': tape("test('a', t => { t.pass(); t.skipTest('why'); });"),
    'fails.js': tape("test('a', t => t.equal(1, 2, 'differs # TODO'));"),
    'exits.js': tape("test('a', t => { t.pass(); process.exit(0); });"),
    'broken.js': 'if',
  }).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
  const suite = join(root, 'tests/fixtures/suites/dies.sh');
  const {code, stdout} = run(process.execPath, ['--import', 'tsx', 'tests/run.js', ...files, suite], {cwd: root});
  t.equal(code, 1);
  t.deepEqual(stdout.match(/(?<=^FAIL .*\/)\w+(?=\.\w+:)/gm).sort(), ['broken', 'dies', 'exits', 'fails']);
  t.matchString(stdout, /differs # TODO\n.*fails\.js:1.*\n +expected: 2\n +actual: +1\n/);
  t.matchString(stdout, /\n1 skipped or to do\n3 passed, 4 failed\n$/);
});

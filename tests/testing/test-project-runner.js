// A project's tests/run.sh: what --coverage says of the project, and a spec that has changed.
import {appendFileSync, readFileSync, renameSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {generate} from '../../ts/cli/generate.ts';
import {capture, write} from '../support/generator-support.js';
import {bash, needsBash, run, tempDir} from '../support/support.js';

const spec = {
  name: 'tool',
  version: '1.0',
  edition: 2,
  vendor: 'used',
  options: [
    {names: ['--verbose', '-v']},
    {names: ['--env'], value: 'name', default: 'dev', env: 'TOOL_ENV'},
    {names: ['--level'], value: 'n', default: '1'},
  ],
  commands: [
    {
      names: ['db'],
      options: [{names: ['--ssl']}],
      commands: [{names: ['migrate', 'm'], options: [{names: ['--dry']}, {names: ['--all']}]}, {names: ['drop']}],
    },
  ],
};

const suite = `source "\${BASH_SOURCE[0]%/*}/../generated/testing.sh"
test::sandbox
migrates() {
  TOOL_ENV=prod test::run cli::tool -v db m --dry
  test::equal "$test_stdout" $'migrated\\n'
}
test::case 'it migrates' migrates
test::done
`;

const made = async () => {
  const dir = tempDir();
  write(dir, {
    'cli.json': JSON.stringify(spec),
    'commands/db/migrate.sh': 'cmd::db::migrate() {\n  report\n}\n',
    'commands/db/drop.sh': 'cmd::db::drop() {\n  echo dropped\n}\n',
    'lib/report.sh': 'report() {\n  echo migrated\n}\nwarn() {\n  echo failed\n}\n',
    'tests/test-migrate.sh': suite,
  });
  await capture(() => generate(dir, {}));
  return {dir, runner: (...words) => run(bash, ['tests/run.sh', ...words], {cwd: dir})};
};

test("coverage has the author's files, and the commands and options that no test used", async t => {
  if (!needsBash(t, 4.3)) return;
  const {dir, runner} = await made();
  const {code, stdout} = runner('--coverage', 'lcov.info', '--jobs', '2');
  t.equal(code, 0);
  const [, summary, unused] = stdout.split(/^(?:Lines that ran:|No test used:|\d+ passed.*)\n/m);
  const words = text => text.trim().split(/\s*\n\s*/);
  t.deepEqual(
    words(summary).map(line => line.split(/ +/)),
    [
      ['0%', '0/1', 'commands/db/drop.sh'],
      ['100%', '1/1', 'commands/db/migrate.sh'],
      ['50%', '1/2', 'lib/report.sh'],
    ],
  );
  t.deepEqual(words(unused), ['tool --level', 'tool db --ssl', 'tool db migrate --all', 'tool db drop']);
  t.ok(readFileSync(join(dir, 'lcov.info'), 'utf8').includes(`SF:${dir}/lib/report.sh\nDA:2,1\nDA:5,0\n`));
});

test('a spec that has changed, or is gone, fails the run and the list', async t => {
  if (!needsBash(t, 4)) return;
  const {dir, runner} = await made();
  const refuses = (cause, ...words) => {
    const {code, stdout, stderr} = runner(...words);
    t.deepEqual({code, stderr}, {code: 1, stderr: ''});
    t.ok(stdout.includes(`the project is stale: cli.json ${cause}`), cause);
  };
  appendFileSync(join(dir, 'cli.json'), '\n');
  refuses('has changed', '--list');
  refuses('has changed', '--filter', 'migrates');
  renameSync(join(dir, 'cli.json'), join(dir, 'cli.yaml'));
  refuses('is gone');
});

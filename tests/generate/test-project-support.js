// What a project gets for its own work: the support of its tests, and its first handlers.
import {appendFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {applyPlan, planProject} from '../../ts/generate/project.ts';
import {reviewProject} from '../../ts/generate/review.ts';
import {validateSpec} from '../../ts/spec/load.ts';
import {contents, project, write} from '../support/generator-support.js';
import {bash, needs, run, tempDir} from '../support/support.js';

const suite = body => `source "\${BASH_SOURCE[0]%/*}/../generated/testing.sh"\n${body}\ntest::done\n`;
const runSuite = (dir, options) => run(bash, ['tests/run.sh', 'tests/test-mine.sh'], {cwd: dir, ...options});

test("a project's tests see none of the developer's data", t => {
  const {dir} = project({
    name: 'tool',
    edition: 2,
    options: [
      {names: ['--store'], value: 'dir', env: 'STORE'},
      {names: ['--rc'], value: 'f', config: true, default: 'rc'},
    ],
    environment: [{name: 'PATH'}],
    commands: [{names: ['go'], positionals: [{name: 'p', env: 'TARGET'}], environment: [{name: 'TOKEN'}]}],
  });
  const names = ['STORE', 'TARGET', 'TOKEN', 'XDG_CONFIG_HOME', 'XDG_STATE_HOME', 'GIT_DIR', 'HOME'];
  write(dir, {
    rc: 'store = /real\n',
    'commands/go.sh': `cmd::go() { args::get --store; printf '%s\\n' ${names.map(name => `"\${${name}-}"`).join(' ')} "$OTHER"; }`,
    'tests/test-mine.sh': suite(`test::run cli::tool go
      test::equal "\${test_stdout//$'\\n'/}" "\${HOME}kept"
      test::not_equal "$HOME" /real
      TOKEN=mine test::run cli::tool go
      test::contains "$test_stdout" mine`),
  });
  const {code, stdout} = runSuite(dir, {
    env: {OTHER: 'kept', ...Object.fromEntries(names.map(name => [name, '/real']))},
  });
  t.equal(code, 0, stdout);
});

test('a generated test never runs a handler, and generate tells of one that has come to', t => {
  const wrapper = {names: ['wrap'], default: true, positionals: [{name: 'rest', forward: true}]};
  const commands = [wrapper, {names: ['ask'], options: [{names: ['--help']}]}];
  const {dir, spec} = project({name: 'tool', edition: 2, commands});
  for (const name of ['wrap', 'ask']) write(dir, {[`commands/${name}.sh`]: `cmd::${name}() { : >"$cli_root/ran"; }`});
  const {code, stdout} = run(bash, ['tests/run.sh'], {cwd: dir});
  t.deepEqual([code, contents(dir).ran, reviewProject(dir, spec)], [0, undefined, []], stdout);

  const older = project({name: 'tool', edition: 2, commands: [{names: ['wrap']}, {names: ['ask']}]});
  t.deepEqual(reviewProject(older.dir, spec), [
    'tests/test-tool.sh:17: --no-such-option now reaches the handler, so this test runs it',
    'tests/test-cmd-wrap.sh:16: --no-such-option now reaches the handler, so this test runs it',
    'tests/test-cmd-ask.sh:7: --help now reaches the handler, so this test runs it',
  ]);
});

test('CLI_TOOL names the file that the suites run', t => {
  const {dir} = project({name: 'tool', edition: 2});
  write(dir, {built: 'echo "built $1"', 'tests/test-mine.sh': suite('test::equal "$(cli::tool a)" "built a"')});
  t.equal(runSuite(dir, {env: {CLI_TOOL: 'built'}}).code, 0);
  t.equal(runSuite(dir).code, 1);
  const {code, stdout} = runSuite(dir, {env: {CLI_TOOL: 'missing'}});
  t.equal(code, 1);
  t.matchString(stdout, /there is no tool at .*missing, which CLI_TOOL names/);
});

test('a new handler shows no secret, even one that is declared later', t => {
  const data = secret => ({
    name: 'tool',
    edition: 2,
    options: [{names: ['--token', '-t'], value: 't', secret}],
    environment: [{name: 'KEY', secret}],
    commands: [
      {names: ['go'], positionals: [{name: 'word', secret}]},
      {names: ['open'], positionals: [{name: 'word'}]},
    ],
  });
  const {dir, tool} = project(data(undefined));
  applyPlan(dir, planProject(dir, validateSpec({data: data(true)}, 'cli.json'), 'json'));
  t.equal(
    tool(['go', '-t', 'hush', 'hush'], {env: {KEY: 'hush'}}).stdout,
    'command: go\n--token: (secret)\nword: (secret)\nKEY: (secret)\narguments: (secret)\n',
  );
  t.equal(tool(['open', 'plain']).stdout, 'command: open\nword: plain\narguments: plain\n');
});

test("ShellCheck sees a typo in the author's files", t => {
  if (!needs(t, 'shellcheck')) return;
  const {dir} = project({name: 'tool', edition: 2, commands: [{names: ['go']}]});
  for (const path of ['commands/go.sh', 'common.sh']) {
    appendFileSync(join(dir, path), 'echo "$mistyped"\n');
    t.matchString(run('shellcheck', ['--norc', '-fgcc', path], {cwd: dir}).stdout, /^[^\n]*mistyped.*SC2154\]\n$/);
  }
});

test('a clone with core.autocrlf has the same files', t => {
  if (!needs(t, 'git')) return;
  const [{dir}, clone] = [project({name: 'tool'}), tempDir()];
  const git = (...args) => run('git', ['-c', 'core.autocrlf=true', ...args], {cwd: dir});
  const before = contents(dir);
  git('init', '-q');
  git('add', '.');
  git('checkout-index', '-a', `--prefix=${clone}/`);
  t.deepEqual(contents(clone), before);
});

// options-bash check, and the safeguards of a new project.
import {appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {check} from '../../ts/cli/check.ts';
import {dist} from '../../ts/cli/dist.ts';
import {generate} from '../../ts/cli/generate.ts';
import {capture} from '../support/generator-support.js';
import {bash, needsBash, run, tempDir} from '../support/support.js';

const spec = {
  name: 'tool',
  version: '1.0',
  edition: 2,
  vendor: 'used',
  commands: [
    {names: ['go'], options: [{names: ['--fast']}]},
    {names: ['stop'], options: [{names: ['--hard']}]},
  ],
};

const made = async (files = {}, keys = {}) => {
  const dir = tempDir();
  const write = entries => {
    for (const [path, text] of Object.entries(entries)) {
      mkdirSync(dirname(join(dir, path)), {recursive: true});
      writeFileSync(join(dir, path), text);
    }
  };
  write({'cli.json': JSON.stringify({...spec, ...keys}), ...files});
  await capture(() => generate(dir, {}));
  const findings = async () => {
    const {failure = '', warnings} = await capture(() => check(dir));
    return [failure, ...warnings].join('\n').replaceAll(`${dir}/`, '').trim();
  };
  return {dir, write, findings, tool: (...words) => run(bash, [join(dir, 'tool'), ...words])};
};

const go = body => ({'commands/go.sh': `cmd::go() {\n  ${body}\n}\n`});

test('check names what a handler reads and its command lacks', async t => {
  const helper = {'lib/a.sh': 'is_hard() { args::has --hard; }\n'};
  for (const [files, expected] of [
    [go('args::has --fast'), /^$/],
    [go('args::has --fsat'), /^commands\/go\.sh:2: .*--fsat.*--fast/],
    [go('local name=--x; args::has "$name"'), /^$/],
    [go(':'), /nothing reads the option --fast/],
    [{...helper, ...go('args::has --fast; is_hard')}, /^lib\/a\.sh:1: .*--hard/],
    [{...helper, ...go('args::has --fast; is_hard'), 'commands/stop.sh': 'cmd::stop() { is_hard; }\n'}, /^$/],
    [go('args::has --fast; log::info hi'), /go\.sh:2: .*log\.sh/],
  ])
    t.matchString(await (await made(files)).findings(), expected);
});

test('a stub never hides a real guard', async t => {
  if (!needsBash(t, 4)) return;
  const guard = {'lib/guard.sh': 'guard() { return 9; }\n'};
  t.equal((await made(guard, {before: 'guard'})).tool('go').code, 9);
  const {tool, write, findings} = await made({}, {before: 'guard'});
  t.deepEqual(tool('go'), {code: 1, stdout: '', stderr: 'guard is not written yet: see common.sh\n'});
  write(guard);
  t.matchString(await findings(), /common\.sh:\d+: defines guard.*lib\/guard\.sh:1/);
});

test('a project vendors what it loads, and knows when it is stale', async t => {
  if (!needsBash(t, 4)) return;
  const {dir, tool, write, findings} = await made();
  t.ok(readdirSync(dir, {recursive: true}).filter(path => /\.\w+$/.test(path)).length <= 30, 'few files');
  write(go('source "$cli_lib/table.sh"; table::make output=csv -- a'));
  t.matchString(tool('go').stderr, /table\.sh is not vendored yet\. Run "options-bash generate"/);
  await capture(() => generate(dir, {}));
  t.deepEqual(tool('go'), {code: 0, stdout: 'a\n', stderr: ''});
  t.equal(run(bash, [join(dir, 'tests/run.sh')]).code, 0);
  write({'cli.json': JSON.stringify({...spec, version: '2'})});
  t.matchString(run(bash, [join(dir, 'tests/run.sh')]).stdout, /the project is stale/);
  t.matchString(await findings(), /definitions\.sh: stale/);
});

test('a built file that was edited is replaced only with --force', async t => {
  const {dir} = await made();
  const out = join(tempDir(), 'tool');
  await capture(() => build(dir, {out}));
  appendFileSync(out, '# mine\n');
  t.matchString((await capture(() => build(dir, {out}))).failure, /--force/);
  await capture(() => build(dir, {out, force: true}));
  t.notOk(readFileSync(out, 'utf8').includes('# mine'));
});

test('an archive installs, runs with its data, and uninstalls', async t => {
  const data = {'templates/a b.txt': "it's \\ $x\n\n", ...go("cli::file 'templates/a b.txt'")};
  const {dir} = await made(data, {files: ['templates/**'], bash: '3.2'});
  const [first, second, unpacked, prefix] = [join(tempDir(), 'a'), join(tempDir(), 'b'), tempDir(), tempDir()];
  for (const out of [first, second]) await capture(() => dist(dir, {out, archive: true}));
  const archive = 'tool-1.0.tar.gz';
  t.ok(readFileSync(join(first, archive)).equals(readFileSync(join(second, archive))), 'the same bytes');
  run('tar', ['-xzf', join(first, archive), '-C', unpacked]);
  const install = (...words) => run('sh', [join(unpacked, 'tool-1.0/install.sh'), '--prefix', prefix, ...words]).code;
  const tool = join(prefix, 'bin/tool');
  t.deepEqual([install(), run(bash, [tool, 'go']).stdout], [0, data['templates/a b.txt']]);
  t.deepEqual([install('--uninstall'), existsSync(tool)], [0, false]);
  appendFileSync(join(unpacked, 'tool-1.0/bin/tool'), '# damage\n');
  t.deepEqual([install(), existsSync(tool)], [1, false], 'the sums are checked first');
});

// options-bash check, and the safeguards of a new project.
import {appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {check} from '../../ts/cli/check.ts';
import {dist} from '../../ts/cli/dist.ts';
import {embed} from '../../ts/cli/embed.ts';
import {generate} from '../../ts/cli/generate.ts';
import {capture} from '../support/generator-support.js';
import {bash, needsBash, root, run, tempDir} from '../support/support.js';

const spec = {
  name: 'tool',
  version: '1.0',
  edition: 2,
  vendor: 'used',
  commands: [
    {names: ['go'], options: [{names: ['--fast', '-f']}]},
    {names: ['stop'], options: [{names: ['--hard']}]},
  ],
};

const findingsOf = async (source, dir) => {
  const {failure = '', warnings} = await capture(() => check(source));
  return [failure, ...warnings].join('\n').replaceAll(`${dir}/`, '').trim();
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
  const findings = () => findingsOf(dir, dir);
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
    [go('args::has --fast; cli::file data/a.txt'), /go\.sh:2: "data\/a\.txt" is not among the "files"/],
  ])
    t.matchString(await (await made(files)).findings(), expected);
});

test('check follows calls, and tells the commands apart', async t => {
  const stop = (body, start = '') => ({'commands/stop.sh': `${start}\ncmd::stop() { args::has --hard; ${body}; }\n`});
  const lib = text => ({'lib/a.sh': `${text}\n`});
  const fast = 'args::has --fast;';
  const log = 'source "$cli_lib/log.sh"';
  for (const [files, expected] of [
    [
      {...lib('a() { b-2; }\nb-2() { args::get_to x --hard; }'), ...go(`${fast} a`)},
      /^lib\/a\.sh:2: "--hard" is not .* "tool go"/,
    ],
    [go(`${fast} [[ -v args_options[--hard] ]]`), /^commands\/go\.sh:2: "--hard"/],
    [go('echo "${args_options[-f]-}"'), /^commands\/go\.sh:2: args_options has "-f" under its first name, "--fast"$/],
    [go('rm --fast'), /^warning: commands\/go\.sh: nothing reads the option --fast$/],
    [{...lib('on() { args::has "$1"; }'), ...go('on --anything')}, /^$/],
    [{...lib('say() { log::info x; }'), ...go(`${fast} say`), ...stop(':', log)}, /^lib\/a\.sh:1: log::info needs/],
    [{...lib('say() { log::info x; }'), ...go(`${fast} say`), ...stop('say', log)}, /^$/],
    [{...go(`${fast} my::x`), ...stop(':', 'my::x() { :; }')}, /^commands\/go\.sh:2: my::x is in commands\/stop\.sh/],
    [go(`${fast} eval "list=(a)"; source /etc/os-release; log::info x`), /^commands\/go\.sh:2: log::info needs/],
    [go(`${fast} source "$cli_lib/task.sh"; task::retry -- log::info x`), /^commands\/go\.sh:2: log::info needs/],
    [go(`${fast} if declare -F log::info; then log::info x; fi`), /^$/],
    [
      {...lib('cmd::go() { :; }'), ...go(fast)},
      /^commands\/go\.sh:1: defines cmd::go, a handler, and so does lib\/a\.sh:1/,
    ],
  ])
    t.matchString(await (await made(files)).findings(), expected);
});

test('check names a callback that is missing, hidden or not loaded', async t => {
  const {write, findings} = await made({}, {before: 'guard'});
  write({'commands/go.sh': 'guard() { :; }\ncmd::go() { args::has --fast; }\n'});
  t.matchString(await findings(), /^commands\/go\.sh:1: defines guard, .* and so does common\.sh:\d+/);
  write({'common.sh': ''});
  t.matchString(await findings(), /^common\.sh: does not define guard, .* \(cli\.json:1\)$/);
  const other = await made({}, {options: [{names: ['--with'], value: 'x', validate: 'deps::have'}]});
  other.write({'common.sh': ''});
  t.matchString(await other.findings(), /function deps::have needs: source "\$cli_lib\/deps\.sh"/);
});

test('generate and build warn of a misspelled name, and the tool ends with status 2', async t => {
  if (!needsBash(t, 4)) return;
  const {dir} = await made(go('if [[ $(args::get --fsat) ]]; then :; fi; echo on'));
  const built = join(tempDir(), 'tool');
  for (const command of [() => generate(dir, {}), () => build(dir, {out: built})]) {
    const {failure, warnings} = await capture(command);
    t.matchString(`${failure} ${warnings}`, /^undefined warning: .*go\.sh:2: "--fsat"/);
  }
  for (const file of [join(dir, 'tool'), built]) {
    const {code, stdout, stderr} = run(bash, [file, 'go']);
    t.deepEqual([code, stdout], [2, '']);
    t.matchString(stderr, /--fsat/);
  }
});

test('check compares a script with its #: lines', async t => {
  const commands = "#: command go '' run=go\n#: command stop '' run=stop\n#: flag --hard ''";
  const runs = 'echo "$dry_run"\nstop() { echo "$hard"; }\n';
  for (const [above, below, expected] of [
    ['', 'echo "$dry_run"', /^$/],
    [
      '',
      'echo "dryrun: $dryrun"',
      /^s:\d+: nothing declares or sets \$dryrun\. Did you mean "dry_run"\?\n.*nothing reads/,
    ],
    ['', '((dry_run + tries))', /^s:\d+: nothing declares or sets \$tries$/],
    ['', '. /etc/os-release; echo "$dry_run $ID $typo"', /^s:\d+: nothing declares or sets \$typo$/],
    ['', '. ./other.sh; echo "$typo"', /^$/],
    ['', 'echo "Try dry_run"', /^warning: s:2: nothing reads \$dry_run/],
    ['', 'export dry_run', /^$/],
    ['', 'read -r a; for b in 1; do ((c = 1, d++)); done; printf -v e x; : "${f:=1}" "$a$b$c$d$e$f$dry_run"', /^$/],
    ['', 'into() { printf -v "$1" x; }; into a; trap \'b=$dry_run\' EXIT; echo "$a$b"', /^$/],
    ['mode=$dry_run', '', /^s:3: \$dry_run is read above the block/],
    ['', 'echo "$dry_run"; args::get --dry-run', /^s:\d+: args::get is a function of the library/],
    [commands, `${runs}go() { :; }\nargs_run`, /^$/],
    [commands, `${runs}go() { :; }`, /^s:3: nothing calls this run= function/],
    [commands, `${runs}args_run`, /^s:3: the script does not define go$/],
    [commands, `${runs}go() { :; }\ngo() { :; }\nargs_run`, /^s:\d+: defines go, and so does s:\d+/],
    [
      commands,
      `${runs}h() { echo "$hard"; }\ngo() { h; }\nargs_run`,
      /^s:\d+: \$hard belongs to "stop", which does not call h$/,
    ],
    [commands, 'h() { echo "$hard$dry_run"; }\ngo() { h; }\nstop() { h; }\nargs_run', /^$/],
  ]) {
    const file = join(tempDir(), 's');
    writeFileSync(
      file,
      `#!/bin/bash\n#: flag --dry-run ''\n${above}\n# >>> options-bash\n# <<< options-bash\n${below}\n`,
    );
    await capture(() => embed([file], {}));
    t.matchString(await findingsOf(file, dirname(file)), expected, below);
  }
});

test('check finds nothing in the examples', async t => {
  const dir = tempDir();
  cpSync(join(root, 'examples/deploy'), dir, {recursive: true});
  await capture(() => generate(dir, {}));
  for (const source of [dir, join(root, 'examples/backup'), join(root, 'examples/report/report')])
    t.equal(await findingsOf(source, dir), '', source);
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

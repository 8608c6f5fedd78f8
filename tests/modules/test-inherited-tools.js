// A project and a built tool take nothing from their environment but what their spec and the manual name.
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {cli, project} from '../support/generator-support.js';
import {bash, needsBash, root, run, tempDir} from '../support/support.js';

const spec = {
  name: 'tool',
  version: '1.0',
  edition: 2,
  description: 'A tool',
  options: [
    {names: ['--config'], value: 'FILE', description: 'Settings', config: true},
    {names: ['--stage', '-s'], value: 'NAME', description: 'Target', choices: ['dev', 'prod'], default: 'dev'},
  ],
  commands: [
    {
      names: ['show'],
      description: 'Show',
      options: [{names: ['--steps'], value: 'N', description: 'Steps', type: 'int', min: 1}],
      positionals: [{name: 'word', description: 'Words', repeat: true}],
    },
    {names: ['child'], description: 'Print the environment of a child'},
  ],
};

const handlers = {
  show: 'source "$cli_lib/box.sh"\ncmd::show() { box::exec "$(args::get --stage) $(args::get --steps) $*" frame rounded; }',
  child: 'cmd::child() { env; }',
};

const commandLines = [
  'show --steps 3 a 测试',
  '--config rc show',
  '--help',
  'show --help',
  '--version',
  'shwo',
  'show --steps 0',
  '--x[$(>ran)]',
].map(line => line.split(' '));

test('a project and a built tool give the same results whatever they inherit, and hand nothing down', t => {
  if (!needsBash(t, 4.0)) return;
  const {dir, entry} = project(spec);
  for (const [name, code] of Object.entries(handlers)) writeFileSync(join(dir, `commands/${name}.sh`), `${code}\n`);
  const cwd = tempDir();
  const built = join(cwd, 'built');
  t.equal(cli(['build', dir, '--out', built]).code, 0, 'it builds');
  writeFileSync(join(cwd, 'rc'), 'stage = prod\n');

  const names = kind =>
    run(bash, [join(root, 'tests/guest/names.sh'), kind, dir, built])
      .stdout.trim()
      .split('\n');
  const variables = Object.fromEntries(names('variables').map(name => [name, 'x[$(>ran)]']));
  const functions = [...names('functions'), 'args::error::unknown_command', 'args::error::message'];
  const exports = functions.map(name => `${name}() { echo inherited; : >ran; }; export -f ${name}\n`).join('');
  writeFileSync(join(cwd, 'exports'), `${exports}exec "$@"\n`);
  writeFileSync(
    join(cwd, 'parent'),
    `set -a\nsource '${root}/args-help.sh'\nargs::program parent 9\nargs::parse\n"$@"\n`,
  );
  t.ok('args_program_run' in variables && '_module_dir' in variables, `${Object.keys(variables).length} variables`);

  for (const [kind, file] of Object.entries({project: entry, built})) {
    const results = (before, env) => commandLines.map(args => run(bash, [...before, file, ...args], {cwd, env}));
    const expected = results([]);
    t.ok(expected[0].stdout.includes('│dev 3 a 测试│'), `the ${kind} runs`);
    t.deepEqual(results([], variables), expected, `${kind}: with every variable`);
    t.deepEqual(results(['exports', bash]), expected, `${kind}: with every function`);
    t.deepEqual(results(['parent', bash]), expected, `${kind}: under a parent with set -a`);
    t.deepEqual(results(['-a']), expected, `${kind}: under set -a`);
    const handed = run(bash, ['-a', file, 'child'], {cwd}).stdout.match(/^[^ =]+(?==)/gm);
    t.deepEqual(
      handed.filter(name => /^(_?(module|args|cli|string|box|ansi)_|BASH_FUNC_.*::)/.test(name)),
      [],
      `${kind}: a child of a handler gets nothing under set -a`,
    );
  }
  t.notOk(existsSync(join(cwd, 'ran')), 'nothing inherited ran');
});

// The generator as a process: watching, being killed, and running out of space.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs, {existsSync, readdirSync, renameSync, writeFileSync} from 'node:fs';
import {syncBuiltinESMExports} from 'node:module';
import {join} from 'node:path';
import test from 'tape-six';
import {generate} from '../../ts/cli/generate.ts';
import {capture, cliArguments, contents, project} from '../support/generator-support.js';
import {bash, run, tempDir} from '../support/support.js';

const before = {name: 'tool', commands: [{names: ['old']}]};
const after = {name: 'tool', version: '2', commands: [{names: ['old']}, {names: ['db'], commands: [{names: ['new']}]}]};

const changedProject = () => {
  const made = project(before);
  writeFileSync(join(made.dir, 'cli.json'), JSON.stringify(after));
  return made;
};

test('the tool runs after every step of an update', async t => {
  const {dir, tool} = changedProject();
  const states = [];
  const originals = {writeFileSync: fs.writeFileSync, renameSync: fs.renameSync};
  for (const [name, original] of Object.entries(originals))
    fs[name] = (...args) => {
      original(...args);
      const isNew = tool(['--version']).stdout === 'tool 2\n';
      states.push(tool(isNew ? ['db', 'new'] : ['old']).stdout);
    };
  syncBuiltinESMExports();
  await capture(() => generate(dir, {})).finally(() => {
    Object.assign(fs, originals);
    syncBuiltinESMExports();
  });
  t.deepEqual([...new Set(states)], ['command: old\n', 'command: db new\n']);
});

test('a killed run is finished by the next, which clears up after it', async t => {
  const {dir, tool} = changedProject();
  const hook = `import fs from 'node:fs'; import {syncBuiltinESMExports} from 'node:module';
    const rename = fs.renameSync;
    fs.renameSync = (from, to) => { rename(from, to); if (to.endsWith('.sh')) process.kill(process.pid, 'SIGKILL'); };
    syncBuiltinESMExports();`;
  const killed = run(process.execPath, ['--import', `data:text/javascript,${hook}`, ...cliArguments, 'generate', dir]);
  t.equal(killed.code, null, 'it was killed');
  t.ok(
    readdirSync(dir).some(name => name.startsWith('.options-bash-')),
    'in the middle',
  );
  t.equal(tool(['old']).stdout, 'command: old\n');
  await capture(() => generate(dir, {}));
  t.deepEqual(Object.keys(contents(dir)), Object.keys(contents(project(after).dir)));
});

/** A limit on the size of files makes a write fail partway, as a full disk does, and needs no privileges. */
const withoutSpace = args =>
  run(bash, ['-c', 'trap "" XFSZ; ulimit -f 1; exec "$@"', 'bash', process.execPath, ...cliArguments, ...args], {
    env: {TSX_DISABLE_CACHE: '1'},
  });

test('a write that fails changes nothing', t => {
  const {dir} = project(before);
  writeFileSync(join(dir, 'cli.json'), JSON.stringify({...after, description: 'long '.repeat(1000)}));
  const files = contents(dir);
  const {code, stderr} = withoutSpace(['generate', dir]);
  t.equal(code, 1);
  t.equal(stderr, `${dir}: cannot write there: file too large. Nothing was changed.\n`);
  t.deepEqual(contents(dir), files);

  const fresh = join(tempDir(), 'fresh');
  t.equal(withoutSpace(['new', fresh]).code, 1);
  t.notOk(existsSync(fresh), 'new leaves no folder');
});

test('--watch survives a broken spec, and one that is replaced', {timeout: 120_000}, async t => {
  const {dir, tool} = project(before);
  const watcher = spawn(process.execPath, [...cliArguments, 'generate', dir, '--watch']);
  let output = '';
  let notify = () => {};
  for (const stream of [watcher.stdout, watcher.stderr])
    stream.on('data', chunk => {
      output += chunk;
      notify();
    });
  const seen = text =>
    new Promise((resolve, reject) => {
      notify = () => output.includes(text) && resolve();
      watcher.once('close', () => reject(new Error(`it ended before "${text}":\n${output}`)));
      notify();
    });
  t.signal.addEventListener('abort', () => watcher.kill());

  await seen('watching');
  writeFileSync(join(dir, 'cli.json'), '{"name": "tool", "comands": []}');
  await seen('Did you mean "commands"?');
  t.equal(tool(['old']).code, 0, 'the tool still runs');
  writeFileSync(join(dir, 'saved.tmp'), JSON.stringify(after));
  renameSync(join(dir, 'saved.tmp'), join(dir, 'cli.json'));
  await seen('definitions.sh');
  t.equal(tool(['db', 'new']).stdout, 'command: db new\n');
  watcher.kill();
  await once(watcher, 'close');
});

// The package as it is installed: from its tarball, and from a git repository.
import {cpSync, existsSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import test from 'tape-six';
import {copyTree, install} from '../support/package.js';
import {bash, root, run, tempDir} from '../support/support.js';

const gitUrl = () => {
  const cwd = copyTree();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    [...identity, 'commit', '-qm', 'Test'],
  ])
    run('git', args, {cwd});
  return `git+${pathToFileURL(cwd)}`;
};

const {exports} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const useExports = `
import {createRequire} from 'node:module';
import {createClient, defineCli} from 'options-bash';
for (const [path, target] of Object.entries(${JSON.stringify(exports)})) {
  const name = path.replace('.', 'options-bash');
  if (target.types) await import(name);
  else createRequire(import.meta.url)(name);
}
const spec = defineCli({name: 'hello', commands: [{names: ['greet'], positionals: [{name: 'name'}]}]});
process.stdout.write((await createClient(spec, process.argv[2]).run('greet', {name: '-x'})).stdout);
`;

const useTypes = `
import {createClient} from 'options-bash';
import spec from './inner/cli.ts';
createClient(spec, 'inner').run('greet', {'--times': 2});
// @ts-expect-error
createClient(spec, 'inner').run('greet', {'--times': 'two'});
`;

for (const [name, source] of [
  ['a tarball', () => undefined],
  ['a git URL', gitUrl],
])
  test(`installed from ${name}, it scaffolds, builds and runs a tool`, t => {
    const home = install({source: source(), also: ['tape-six']});
    const installed = join(home, 'node_modules/options-bash');
    const cli = (...args) => run('npx', ['--no-install', 'options-bash', ...args], {cwd: home});
    const succeeds = ({code, stdout, stderr}, what) => t.equal(code, 0, `${what} ${code ? stdout + stderr : ''}`);
    const greeting = file => run(bash, [file, 'greet', '-s', 'Ada'], {env: {PATH: '/nonexistent'}}).stdout;

    const dir = join(tempDir(), 'hello');
    succeeds(cli('new', dir), 'new');
    t.equal(greeting(join(dir, 'hello')), 'HELLO, ADA!\n');
    succeeds(cli('generate', dir, '--check'), 'cli.ts loads where there is no node_modules');
    succeeds(cli('build', dir, '--out', 'built'), 'build');
    t.equal(greeting(join(home, 'built')), 'HELLO, ADA!\n');
    t.equal(cli('path').stdout, `${installed}\n`);
    t.ok(existsSync(join(installed, 'args.sh')), 'the modules are in that folder');

    writeFileSync(join(home, 'use.js'), useExports);
    t.equal(
      run(process.execPath, ['use.js', join(dir, 'hello')], {cwd: home}).stdout,
      'Hello, -x!\n',
      'each export loads',
    );
    for (const {types} of Object.values(exports)) if (types) t.ok(existsSync(join(installed, types)), types);

    succeeds(cli('new', 'inner'), 'new, beside node_modules');
    writeFileSync(join(home, 'use.ts'), useTypes);
    const options = ['--noEmit', '--strict', '--skipLibCheck', '--allowImportingTsExtensions', '--module', 'nodenext'];
    succeeds(
      run(join(root, 'node_modules/.bin/tsc'), [...options, 'use.ts'], {cwd: home}),
      'the declarations check calls',
    );

    const checkProject = cwd => run(join(root, 'node_modules/.bin/tsc'), ['-p', '.'], {cwd});
    succeeds(checkProject(dir), 'a scaffold type-checks with no node_modules');
    cpSync(dir, home, {recursive: true});
    succeeds(checkProject(home), 'and with the package installed in it, where use.ts expects an error');
  });

// bootstrap.sh as an installer: sources, pins, updates, and what it refuses.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import {join} from 'node:path';
import {needs, root, run, tempDir, which} from '../support/support.js';
import {git, makeWorld, test} from './bootstrap-support.js';

const refused = (t, {code, stdout, stderr}, cause) => {
  t.deepEqual({code, stdout}, {code: 1, stdout: ''}, `status 1 for ${cause}`);
  t.matchString(stderr, cause);
};

test('a lone bootstrap.sh installs a sparse, blobless checkout, and updates it', async t => {
  const world = makeWorld();
  const first = await world.install(world.url);
  t.deepEqual([first.code, first.stdout], [0, 'source ~/.local/share/libs/scripts/bootstrap.sh\n']);
  const wanted = readdirSync(world.repo).filter(name => name.endsWith('.sh'));
  t.deepEqual(readdirSync(world.dir).sort(), ['.git', 'README.md', ...wanted].sort());
  const missing = git(world.dir, 'rev-list', '--objects', '--missing=print', 'HEAD').match(/^\?/gm);
  t.equal(missing?.length, 2, 'the two other files were never downloaded');
  t.equal(await world.loaded(), '11');

  t.matchString((await world.install()).stderr, /is up to date/);
  t.equal(readdirSync(world.store).length, 1, 'no copy is kept when nothing changed');
  writeFileSync(join(world.dir, 'mine.sh'), 'mine');
  const second = world.release(2);
  t.matchString((await world.install()).stderr, new RegExp(`is now at ${second.slice(0, 12)}`));
  t.equal(await world.loaded(), '22');
  t.equal(readFileSync(join(world.dir, 'mine.sh'), 'utf8'), 'mine', "the user's own file comes along");
});

test('it runs from a pipe, into a given folder, and that copy updates itself', async t => {
  const world = makeWorld();
  const input = readFileSync(world.lone, 'utf8');
  const folder = join(world.base, "it's $a [lib]");
  mkdirSync(folder);
  await world.start(['-s', '--', world.url], {input: input.slice(0, input.lastIndexOf('"$@"'))});
  t.deepEqual(readdirSync(world.home), [], 'a download that was cut short does nothing');
  const {stdout} = await world.start(['-s', '--', "--dir=./it's $a [lib]/", 'repo'], {input});
  world.release(2);
  await world.start([join(folder, 'bootstrap.sh')], {cwd: '/'});
  t.equal((await world.start(['-c', `${stdout}source "$bootstrap_dir/probe.sh"; probe`])).stdout, '22\n');
  t.deepEqual(readdirSync(world.home), [], 'the default folder is not used');
});

test('the repository is an argument, a variable, or the origin or path of the clone', async t => {
  const world = makeWorld();
  const origin = () => git(world.dir, 'config', 'remote.origin.url');
  git(world.base, 'init', '--quiet');
  refused(t, await world.install(), /no repository/);
  await world.start([join(world.repo, 'bootstrap.sh')]);
  t.equal(origin(), world.repo, 'a clone without an origin');
  git(world.base, 'clone', '--quiet', world.url, 'clone');
  await world.start(['clone/bootstrap.sh']);
  t.equal(origin(), world.url, 'its origin');
  const env = {OPTIONS_BASH_REPO: join(world.base, 'clone')};
  await world.start(['clone/bootstrap.sh'], {env});
  t.equal(origin(), env.OPTIONS_BASH_REPO, 'the variable');
  await world.start(['clone/bootstrap.sh', world.repo], {env: {...env, GIT_DIR: join(world.base, '.git')}});
  t.equal(origin(), world.repo, "the argument, also from another repository's hook");
});

test('--ref pins a tag or a commit, or follows a branch', async t => {
  const world = makeWorld();
  const second = world.release(2);
  world.release(3);
  await world.install(world.url, '--ref', 'v1');
  t.matchString((await world.install()).stderr, /is pinned to v1/);
  t.equal(await world.loaded(), '11');
  await world.install('--ref', 'main');
  world.release(4);
  await world.install();
  t.equal(await world.loaded(), '44');
  await world.install('--ref', second.slice(0, 8));
  await world.install();
  t.equal(await world.loaded(), '22');
  refused(t, await world.install('--ref', 'v9'), /no tag, commit or branch 'v9'/);
  await world.install('--ref', 'HEAD');
  t.equal(await world.loaded(), '44');
});

test("git's defaults for hashes and refs make no difference", async t => {
  const sha256 = makeWorld({GIT_DEFAULT_HASH: 'sha256', GIT_DEFAULT_REF_FORMAT: 'reftable'});
  await sha256.install(sha256.url);
  t.equal(await sha256.loaded(), '11', 'a default of sha256');
  // With reftable, which older git lacks, .git/HEAD never holds a commit. Nor does it on a branch.
  git(sha256.dir, 'checkout', '--quiet', '-b', 'mine');
  t.matchString((await sha256.install()).stderr, /is up to date/);
  t.equal(readdirSync(sha256.store).length, 1);

  const world = makeWorld();
  rmSync(join(world.repo, '.git'), {recursive: true});
  git(world.repo, 'init', '--quiet', '--object-format=sha256');
  world.commit({});
  await world.install(world.url);
  t.equal(await world.loaded(), '11', 'a repository in sha256');
});

test('a clone with core.autocrlf has modules that load', async t => {
  const world = makeWorld();
  world.commit({'.gitattributes': readFileSync(join(root, '.gitattributes'))});
  git(world.base, 'clone', '--quiet', '--config', 'core.autocrlf=true', world.url, 'clone');
  t.equal((await world.start(['-c', 'source clone/bootstrap.sh; string::length é'])).stdout, '1\n');
});

test('local edits, commits and files are never lost', async t => {
  const world = makeWorld();
  await world.install(world.url);
  world.release(2);
  appendFileSync(join(world.dir, 'probe-part.sh'), 'echo edited\n');
  refused(t, await world.install(), /local edits.*probe-part\.sh/s);
  git(world.dir, 'commit', '--quiet', '--all', '--message', 'Mine');
  refused(t, await world.install('--ref', 'v1'), /local commits/);
  t.equal(await world.loaded(), '11\nedited');
  git(world.dir, 'checkout', '--quiet', 'HEAD^');
  writeFileSync(join(world.dir, 'new.sh'), 'mine');
  world.commit({'new.sh': 'theirs'});
  refused(t, await world.install(), /would replace your file .*new\.sh/);
  t.equal(readFileSync(join(world.dir, 'new.sh'), 'utf8'), 'mine');
});

test('an update must be a fast-forward, and must load', async t => {
  const world = makeWorld();
  await world.install(world.url);
  world.commit({'deps.sh': 'if broken\n'});
  refused(t, await world.install(), /does not load/);
  git(world.repo, 'checkout', '--quiet', 'v1', '--', 'deps.sh');
  world.release(2);
  await world.install();
  git(world.repo, 'reset', '--quiet', '--hard', 'v1');
  world.release(3);
  refused(t, await world.install(), /not a fast-forward.*--ref HEAD/);
  t.equal(await world.loaded(), '22');
  await world.install('--ref', 'HEAD');
  t.equal(await world.loaded(), '33');
});

test('it never takes over what is not its own', async t => {
  const world = makeWorld();
  symlinkSync(world.repo, join(world.base, 'link'));
  symlinkSync('nowhere', join(world.base, 'dangling'));
  const before = readdirSync(world.base);
  for (const dir of ['repo', 'repo/tests', 'bootstrap.sh', 'link', 'dangling', '.'])
    refused(t, await world.install(world.url, '--dir', dir), /bootstrap\.sh did not make/);
  t.deepEqual([readdirSync(world.base), git(world.repo, 'status', '--porcelain')], [before, '']);
});

test('bad input gets its cause, and leaves nothing', async t => {
  const world = makeWorld();
  refused(t, await world.install('--force'), /unknown option '--force'/);
  refused(t, await world.install('--dir'), /'--dir' needs a value/);
  refused(t, await world.install(world.url, 'lib'), /unexpected argument 'lib'/);
  refused(t, await world.install('--prune'), /nothing is installed/);
  refused(t, await world.install(join(world.base, 'missing')), /cannot fetch/);
  refused(t, await world.start([world.lone, world.url], {env: {PATH: '/nonexistent'}}), /git is not installed/);
  refused(t, await world.start([world.lone, world.url], {env: {HOME: ''}}), /HOME is not set/);
  refused(t, await world.start(['-c', 'source ./bootstrap.sh']), /the library is not beside this file/);
  git(world.repo, 'rm', '--quiet', '*.sh');
  world.commit({});
  refused(t, await world.install(world.url), /does not hold options-bash/);
  t.deepEqual(readdirSync(join(world.dir, '..')), []);
  t.matchString((await world.install('--help')).stdout, /^Usage: /);
});

test("BusyBox's tools are enough, and --prune keeps only what is in use or edited", async t => {
  if (!needs(t, 'busybox')) return;
  const bin = tempDir();
  run('busybox', ['--install', '-s', bin]);
  symlinkSync(which('git'), join(bin, 'git'));
  const world = makeWorld({PATH: bin});
  mkdirSync(world.dir, {recursive: true});
  await world.install(world.url);
  const [edited] = readdirSync(world.store);
  for (const release of [2, 3]) {
    world.release(release);
    t.equal((await world.install()).code, 0);
  }
  appendFileSync(join(world.store, edited, 'README.md'), 'a note');
  t.matchString((await world.install('--prune')).stderr, /kept .*local changes.*deleted 1 earlier/s);
  t.ok(existsSync(join(world.store, edited)));
  t.equal(await world.loaded(), '33');
});

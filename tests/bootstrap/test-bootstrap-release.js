// What release 1.0.0 installed takes today's layout. fixtures/ holds that release's three bootstrap files, unchanged.
import {cpSync, existsSync, readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {root} from '../support/support.js';
import {copyLibrary, git, makeWorld, test, until} from './bootstrap-support.js';

/** What its bootstrap-load.sh sources, and a private part. Only their names matter here. */
const released = 'ansi ansi-semantic args args-version args-help args-completion deps string-width'.split(' ');

/** A world whose repository is at that release, and a function that publishes the working tree over it. */
const makeReleasedWorld = () => {
  const world = makeWorld();
  const clear = () => git(world.repo, 'rm', '--quiet', '-r', '*.sh');
  clear();
  cpSync(join(root, 'tests/bootstrap/fixtures'), world.repo, {recursive: true});
  cpSync(join(world.repo, 'bootstrap.sh'), world.lone);
  world.commit(Object.fromEntries(released.map(name => [`${name}.sh`, ''])));
  const publish = () => {
    clear();
    copyLibrary(world.repo);
    world.commit({});
  };
  return {...world, publish};
};

const isCurrent = async (t, world, folder) => {
  const code = 'source "$0/bootstrap.sh"; source "$bootstrap_dir/box.sh"; box::exec é frame ascii';
  t.deepEqual(await world.start(['-c', code, folder]), {code: 0, stdout: '+-+\n|é|\n+-+\n', stderr: ''});
  const scripts = path => readdirSync(path).filter(name => name.endsWith('.sh'));
  t.deepEqual(scripts(folder), scripts(root), 'the old parts are gone');
};

test("the release's bootstrap.sh updates to it", async t => {
  const world = makeReleasedWorld();
  await world.install(world.url);
  world.publish();
  t.matchString((await world.start([join(world.dir, 'bootstrap.sh')])).stderr, /is now at/);
  await isCurrent(t, world, world.dir);
  t.matchString(
    (await world.start([join(world.dir, 'bootstrap.sh')])).stderr,
    /is up to date/,
    'the new one takes over',
  );
});

test("so does the release's background job", async t => {
  const world = makeReleasedWorld();
  await world.install(world.url);
  world.publish();
  await world.script(':', {env: {OPTIONS_BASH_AUTO_UPDATE: '1'}});
  const isWorking = () => readdirSync(world.store).some(name => name.startsWith('work.'));
  await until(() => existsSync(join(world.dir, 'internal.sh')) && !isWorking());
  await isCurrent(t, world, world.dir);
});

test('so does git pull in a sparse checkout made by hand', async t => {
  const world = makeReleasedWorld();
  const clone = join(world.base, 'clone');
  git(world.base, 'clone', '--quiet', '--no-checkout', world.url, clone);
  git(clone, 'config', 'core.sparseCheckout', 'true');
  writeFileSync(join(clone, '.git/info/sparse-checkout'), '/*.sh\n');
  git(clone, 'checkout', '--quiet');
  world.publish();
  git(clone, 'pull', '--quiet');
  t.notOk(existsSync(join(clone, 'package.json')), 'it is sparse');
  await isCurrent(t, world, clone);
});

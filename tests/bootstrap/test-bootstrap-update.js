// bootstrap.sh over HTTP: failures, races, running scripts and background updates.
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import {join} from 'node:path';
import {withServer} from 'tape-six/server.js';
import {git, gitHandler, makeWorld, test, until} from './bootstrap-support.js';

/** Runs `body` with release 1 installed over HTTP and release 2 waiting. `server.intercept` may answer in git's place. */
const withInstalled = body => {
  const world = makeWorld();
  const serve = gitHandler(world.base);
  const server = {requests: 0, intercept: null};
  const handler = (request, response) => {
    server.requests++;
    const pass = () => serve(request, response);
    return server.intercept ? server.intercept(response, pass) : pass();
  };
  return withServer(handler, async base => {
    const {code, stderr} = await world.install(`${base}/repo`);
    if (code) throw new Error(stderr);
    world.release(2);
    await body(world, Object.assign(server, {requests: 0}));
  });
};

/** Holds the next request. Resolves, once it has come, to the function that lets it through. */
const hold = server =>
  new Promise(resolve => {
    server.intercept = (_response, pass) => {
      server.intercept = null;
      resolve(pass);
    };
  });

const auto = {env: {OPTIONS_BASH_AUTO_UPDATE: '1'}};
const named = (world, prefix) => readdirSync(world.store).filter(name => name.startsWith(prefix));
const log = world => named(world, 'update-').map(name => readFileSync(join(world.store, name), 'utf8'))[0] ?? '';
const finished = (world, ending) => until(() => ending.test(log(world)) && !named(world, 'work.').length);
const age = path => utimesSync(path, new Date(Date.now() - 25 * 3600e3), new Date(Date.now() - 25 * 3600e3));

test('an update that loses its server, or is killed, at any request leaves the old copy working', t =>
  withInstalled(async (world, server) => {
    t.equal(git(world.dir, 'rev-list', '--objects', '--missing=print', 'HEAD').match(/^\?/gm)?.length, 2, 'blobless');
    const attempt = (failAt, fail) => {
      const update = world.install();
      server.requests = 0;
      server.intercept = (response, pass) => {
        if (server.requests < failAt) return pass();
        fail(update.child);
        response.destroy();
      };
      return update;
    };
    let failAt = 1;
    for (; (await attempt(failAt, () => {})).code; failAt++) {
      t.equal((await attempt(failAt, child => process.kill(-child.pid, 'SIGKILL'))).code, null, 'killed');
      t.equal(await world.loaded(), '11', `request ${failAt}`);
    }
    t.ok(failAt > 4, 'both the fetch of commits and that of blobs were cut');
    t.equal(await world.loaded(), '22', 'the next run succeeds');
    server.intercept = null;
    for (const name of named(world, 'work.')) age(join(world.store, name));
    await world.install();
    t.deepEqual(named(world, 'work.'), [], 'what killed runs left is removed a day later');
  }));

test('runs at the same time all succeed', async t => {
  const world = makeWorld();
  for (const release of [2, 3]) {
    world.release(release);
    const results = await Promise.all([1, 2, 3, 4].map(() => world.install(world.url)));
    for (const {code, stderr} of results) t.equal(code, 0, stderr);
    t.equal(await world.loaded(), `${release}${release}`);
  }
});

test('a slow update does not undo a pin or an edit made meanwhile', t =>
  withInstalled(async (world, server) => {
    const overtake = async action => {
      const held = hold(server);
      const slow = world.install();
      const pass = await held;
      await action();
      pass();
      return (await slow).stderr;
    };
    t.matchString(await overtake(() => appendFileSync(join(world.dir, 'README.md'), 'a note')), /local edits/);
    git(world.dir, 'checkout', '--', 'README.md');
    t.matchString(await overtake(() => world.install('--ref', 'v1')), /is pinned to v1/);
    t.equal(await world.loaded(), '11');
  }));

test('a running script keeps its version, lazy parts and later modules included', t =>
  withInstalled(async world => {
    const code = ': >started; read -r; source "$bootstrap_dir/probe.sh"; probe; string::length é';
    const running = world.script(code, {input: null});
    await until(() => existsSync(join(world.base, 'started')));
    world.commit({'internal.sh/string/width.sh': 'echo mixed; exit 1\n'});
    await world.install();
    t.equal(await world.loaded(), '22');
    running.child.stdin.end('\n');
    t.deepEqual(await running, {code: 0, stdout: '11\n1\n', stderr: ''});
  }));

test('the background update is opt-in, daily, and never holds the script up', t =>
  withInstalled(async (world, server) => {
    await world.script(':');
    await world.install('--prune');
    t.deepEqual([named(world, 'update-'), server.requests], [[], 0], 'off by default');

    // These end, with every pipe closed, while the server has not yet answered.
    const held = hold(server);
    const options = {...auto, stdio: ['pipe', 'pipe', 'pipe', 'pipe']};
    const scripts = [1, 2, 3, 4, 5].map(() => world.script('set +u; wait; echo "done$!"', options));
    for (const {child} of scripts) child.stdio[3].resume();
    for (const result of await Promise.all(scripts)) t.deepEqual(result, {code: 0, stdout: 'done\n', stderr: ''});
    const pass = await held;
    t.equal(await world.loaded(), '11');
    t.equal(server.requests, 1, 'five scripts start one update');
    pass();
    await finished(world, /^source /m);
    t.equal(await world.loaded(), '22');

    world.release(3);
    const yesterday = join(world.store, 'update-2000-01-01.log');
    renameSync(join(world.store, named(world, 'update-')[0]), yesterday);
    await world.start([realpathSync(join(world.dir, 'internal.sh/bootstrap/update.sh'))]);
    t.equal(await world.loaded(), '22', 'not again within 24 hours, though the date has changed');
    age(yesterday);
    await world.script(':', auto);
    await until(() => !existsSync(yesterday));
    await finished(world, /^source /m);
    t.equal(await world.loaded(), '33', 'again a day later');
  }));

test('the background update never asks for a password', t =>
  withInstalled(async (world, server) => {
    server.intercept = response => response.writeHead(401, {'WWW-Authenticate': 'Basic realm="git"'}).end();
    const askpass = join(world.base, 'askpass');
    writeFileSync(askpass, '#!/bin/sh\n: >"$0.asked"\necho word\n', {mode: 0o755});
    const result = await world.script('echo fine', {env: {...auto.env, GIT_ASKPASS: askpass}});
    t.deepEqual(result, {code: 0, stdout: 'fine\n', stderr: ''});
    await finished(world, /cannot fetch/);
    t.matchString(log(world), /terminal prompts disabled/);
    t.notOk(existsSync(`${askpass}.asked`));
    t.equal(await world.loaded(), '11');
  }));

// A real repository of the modules, a home to install it in, and a git server, for the tests of bootstrap.sh.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {copyFileSync, cpSync, mkdirSync, readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import {setTimeout as sleep} from 'node:timers/promises';
import tapeTest from 'tape-six';
import {bash, bashVersion, needsBash, root, run, tempDir} from '../support/support.js';

/** tape-six's `test`, or one that skips under a Bash that bootstrap.sh refuses. */
export const test = bashVersion < 4 ? name => tapeTest(name, t => void needsBash(t, 4)) : tapeTest;

const gitEnv = {
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export const git = (cwd, ...args) => {
  const {code, stdout, stderr} = run('git', args, {cwd, env: gitEnv});
  if (code) throw new Error(`git ${args.join(' ')}: ${stderr}`);
  return stdout.trim();
};

const commit = (repo, files) => {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(repo, name), content);
  git(repo, 'add', '.');
  git(repo, 'commit', '--quiet', '--message', 'Change');
  return git(repo, 'rev-parse', 'HEAD');
};

/** A module and its lazily loaded part, each of which tells the release it belongs to. */
const probe = release => ({
  'probe.sh': `probe_dir=\${BASH_SOURCE[0]%/*}\nprobe() { printf ${release}; source "$probe_dir/probe-part.sh"; }\n`,
  'probe-part.sh': `echo ${release}\n`,
});

/** Copies the modules and their parts into `folder`. */
export const copyLibrary = folder => {
  for (const name of readdirSync(root))
    if (name.endsWith('.sh')) cpSync(join(root, name), join(folder, name), {recursive: true});
};

const template = tempDir();
copyLibrary(template);
mkdirSync(join(template, 'tests'));
git(template, 'init', '--quiet', '--initial-branch=main');
commit(template, {'README.md': 'Read me\n', 'package.json': '{}\n', 'tests/run.sh': '# not installed\n', ...probe(1)});
git(template, 'tag', '--annotate', '--message', 'First', 'v1');

/** A repository at release 1, an empty home, and a lone copy of bootstrap.sh. */
export const makeWorld = (baseEnv = {}) => {
  const base = tempDir();
  const [repo, home, lone] = ['repo', 'my home', 'bootstrap.sh'].map(name => join(base, name));
  cpSync(template, repo, {recursive: true});
  mkdirSync(home);
  copyFileSync(join(repo, 'bootstrap.sh'), lone);
  const dir = join(home, '.local/share/libs/scripts');
  const store = join(dir, '../.scripts.options-bash');

  /** Starts Bash in a process group of its own. With `input: null` its stdin stays open. */
  const start = (args, {env, input = '', ...options} = {}) => {
    const child = spawn(bash, args, {
      cwd: base,
      detached: true,
      env: {PATH: process.env.PATH, LC_ALL: process.env.LC_ALL, HOME: home, ...gitEnv, ...baseEnv, ...env},
      ...options,
    });
    child.stdin.on('error', () => {}); // it may end without reading
    if (input !== null) child.stdin.end(input);
    const done = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
    return Object.assign(
      done.then(([[code], stdout, stderr]) => ({code, stdout, stderr})),
      {child},
    );
  };
  const script = (code, options) => start(['-c', `source ~/.local/share/libs/scripts/bootstrap.sh\n${code}`], options);
  return {
    base,
    repo,
    home,
    lone,
    dir,
    store,
    start,
    script,
    url: `file://${repo}`,
    install: (...args) => start([lone, ...args]),
    commit: files => commit(repo, files),
    release: number => commit(repo, probe(number)),
    /** What a script that starts now loads: '22' when the module and its part are both of release 2. */
    loaded: async () => {
      const {stdout, stderr} = await script('source "$bootstrap_dir/probe.sh"; probe');
      return (stdout + stderr).trim();
    },
  };
};

/** A request handler that serves the repositories in `folder` through `git http-backend`. */
export const gitHandler = folder => async (request, response) => {
  const [path, query = ''] = request.url.split('?');
  const backend = spawn('git', ['-c', 'uploadpack.allowFilter=true', 'http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...gitEnv,
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: folder,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      CONTENT_TYPE: request.headers['content-type'],
      REQUEST_METHOD: request.method,
      PATH_INFO: path,
      QUERY_STRING: query,
    },
  });
  request.pipe(backend.stdin).on('error', () => {});
  const output = Buffer.concat(await backend.stdout.toArray());
  const end = output.indexOf('\r\n\r\n');
  const lines = output.subarray(0, end).toString().split('\r\n');
  const {Status = '200', ...headers} = Object.fromEntries(lines.map(line => line.split(': ')));
  response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(end + 4));
};

/** Waits for a condition that another process brings about. */
export const until = async condition => {
  for (let attempt = 0; !(await condition()); attempt++) {
    if (attempt > 2400) throw new Error(`never happened: ${condition}`);
    await sleep(25);
  }
};

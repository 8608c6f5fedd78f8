// Runs the tests of options-bash/text in headless Chromium, from tape-six's own server and web application.
import {cpSync, readdirSync, readFileSync, realpathSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {chromium} from 'playwright-core';
import test from 'tape-six';
import {withTestServer} from 'tape-six/test-server.js';
import {needs, root, run, tempDir, which} from '../support/support.js';
import {callBash, sample, text} from './text-support.js';

const pages = ['tests/text/test-text.js', 'tests/text/replay.js'];

const imports = {
  'tape-six': '/node_modules/tape-six/index.js',
  'get-east-asian-width': '/node_modules/get-east-asian-width/index.js',
  '/ts/text/index.ts': '/ts/text/index.js',
};

/** What Bash gives for random calls, which replay.js asks of the browser. */
const answers = () => {
  const calls = sample(fc.tuple(text, fc.integer({min: 1, max: 12}).map(String)), 60).flatMap(([text, width]) => [
    ['string::length', text],
    ['string::wrap', text, width],
    ['string::truncate', text, width],
    ['box::exec', text, 'normalize', 'center', 'frame', 'rounded'],
  ]);
  return callBash(calls, 'C').map(({output}, index) => ({call: calls[index], output}));
};

/** A folder with the compiled code, the tests and the two packages: all that the browser can reach. */
const makeSite = () => {
  const site = tempDir();
  const options = '--ignoreConfig --noCheck --target es2023 --module nodenext --rewriteRelativeImportExtensions'.split(
    ' ',
  );
  const tsc = join(root, 'node_modules/.bin/tsc');
  const compiled = run(tsc, [...options, '--outDir', join(site, 'ts/text'), join(root, 'ts/text/index.ts')]);
  if (compiled.code) throw new Error(compiled.stdout);
  for (const path of [...pages, 'node_modules/tape-six', 'node_modules/get-east-asian-width'])
    cpSync(realpathSync(join(root, path)), join(site, path), {recursive: true});
  writeFileSync(join(site, 'tape6.json'), JSON.stringify({tests: pages.map(page => `/${page}`), importmap: {imports}}));
  writeFileSync(join(site, 'answers.json'), JSON.stringify(answers()));
  return site;
};

/** Opens the web application, and gives its verdict and its TAP lines. */
const runInChromium = async url => {
  const browser = await chromium.launch({
    executablePath: which('chromium'),
    args: ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(name => `--disable-${name}`),
  });
  try {
    const page = await browser.newPage();
    const lines = [];
    page.on('console', message => lines.push(message.text()));
    await page.addInitScript(() => {
      window.__tape6_reportResults = verdict => Object.assign(window, {verdict});
    });
    await page.goto(url);
    const verdict = await page.waitForFunction(() => window.verdict, null, {timeout: 120_000});
    return {verdict: await verdict.jsonValue(), lines};
  } finally {
    await browser.close();
  }
};

test('the tests pass in Chromium', async t => {
  if (!needs(t, 'chromium')) return;
  const options = {rootFolder: makeSite(), webAppPath: '/node_modules/tape-six/web-app/', remotePlugins: false};
  const {verdict, lines} = await withTestServer(options, base => runInChromium(`${base}/?flags=LM`));
  t.equal(verdict, 'success');
  t.deepEqual(
    lines.filter(line => line.startsWith('not ok')),
    [],
  );
  const titles = pages.flatMap(page => readFileSync(join(root, page), 'utf8').match(/(?<=^test\(')[^']+/gm));
  t.deepEqual(
    titles.filter(title => !lines.some(line => line.includes(title))),
    [],
    `all ${titles.length} tests ran`,
  );
});

test('nothing comes from Node', t => {
  const folder = join(root, 'ts/text');
  const source = readdirSync(folder)
    .map(file => readFileSync(join(folder, file), 'utf8'))
    .join('\n');
  const code = source.replace(/\/\*\*.*?\*\/|^\/\/.*?$/gms, '');
  t.deepEqual([...new Set(code.match(/(?<=from ')(?!\.\/)[^']+(?=';)/g))], ['get-east-asian-width']);
  t.doesNotMatch(code, /\b(process|Buffer|require)\b/);
});

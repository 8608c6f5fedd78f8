// `vendor: used` gives a project the modules that it loads, and no others.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {generate} from '../../ts/cli/generate.ts';
import {capture, project, write} from '../support/generator-support.js';

const loadsLog = 'source "$cli_lib/log.sh"\n';

/** A project that has not been generated since its handler began to load log.sh. */
const loading = (code, files) => {
  const made = project({name: 'tool', edition: 2, vendor: 'used'});
  write(made.dir, {'main.sh': `${code}\nmain() { log::warn hi; }\n`, ...files});
  return made;
};

test('a module that is not vendored yet is named', t =>
  t.matchString(loading(loadsLog).tool([]).stderr, /log\.sh is not vendored yet\. Run "options-bash generate"/));

test('generate finds a module however it is loaded', async t => {
  for (const [code, isComputed, files] of [
    [loadsLog, false],
    [". $cli_lib/'log.sh'", false],
    ['source "$cli_root/setup"', false, {setup: loadsLog}],
    ['source "$cli_root/lib/dist/a.sh"', false, {'lib/dist/a.sh': loadsLog}],
    ['use() { source -- "$cli_lib/$1.sh"; }; use log', true],
    ['lib=$cli_lib name=log; source "$lib/$name.sh"', true],
  ]) {
    const {dir, tool} = loading(code, files);
    await capture(() => generate(dir, {}));
    t.equal(tool([]).stderr, 'tool: warning: hi\n', code);
    t.equal(existsSync(join(dir, 'vendor/options-bash/chart.sh')), isComputed, 'only a computed name brings the rest');
  }
});

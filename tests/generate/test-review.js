// What generate warns of in the author's files, and what stops a build.
import test from 'tape-six';
import {refuseFaults, reviewProject} from '../../ts/generate/review.ts';
import {capture, project, write} from '../support/generator-support.js';

const options = [{names: ['--x'], value: 'x', validate: 'check'}];
const sound = {'common.sh': 'check() { :; }\n', 'commands/go.sh': 'cmd::go() { :; }\n'};

const review = async (files, data) => {
  const {dir, spec} = project({name: 'tool', edition: 2, options, commands: [{names: ['go']}], ...data});
  write(dir, {...sound, ...files});
  const {failure} = await capture(() => refuseFaults(dir, spec));
  return {warnings: reviewProject(dir, spec), faults: failure?.replaceAll(`${dir}/`, '').split('\n') ?? []};
};

test('a file that Bash cannot read, or a missing function, is a fault', async t => {
  const noHandler = 'commands/go.sh: does not define its handler, cmd::go';
  const crlf = 'ends in CRLF; save the file with LF line ends';
  for (const [files, text] of [
    [{'commands/go.sh': 'cmd::go() {\r\n  :\r\n}\r\n'}, `commands/go.sh:1: ${crlf}`],
    [{'common.sh': 'check() { :; }\nx="a"\r\n'}, `common.sh:2: ${crlf}`],
    [{'lib/a.sh': '# a\rb() { :; }\r'}, 'lib/a.sh:1: ends in CR; save the file with LF line ends'],
    [
      {'lib/a.sh': '. "${cli_root:?}/b"\n', b: '\ufeffx=1\n'},
      'b:1: starts with a byte order mark; save it without one',
    ],
    [{'common.sh': Buffer.from('\ufeffx=1\n', 'utf16le')}, 'common.sh:1: is UTF-16 or is not text; save it as UTF-8'],
    [{'commands/go.sh': 'source "$cli_lib/box.sh"\ncmd::og() { :; }'}, noHandler],
    [{'commands/go.sh': 'cat <<END\ncmd::go() { :; }\nEND\n'}, noHandler],
    [
      {'common.sh': '# check() { :; }'},
      'common.sh: does not define check, the spec\'s "validate" function (cli.json:1)',
    ],
  ])
    t.deepEqual(await review(files), {warnings: [text], faults: [text]});
});

test('what works is no fault', async t => {
  const clean = {warnings: [], faults: []};
  t.deepEqual(await review({'common.sh': '', 'lib/a.sh': 'function check { :; }'}), clean, 'a function in lib/');
  t.deepEqual(
    await review({'lib/a.sh': 'cat <<END\nHost: a\r\nEND\nx=\'\r\' y="\r\n"\n'}),
    clean,
    'a CR that is meant',
  );
  t.deepEqual(
    await review({'common.sh': 'source "$cli_lib/deps.sh"'}, {options: [{...options[0], validate: 'deps::have'}]}),
    clean,
    "the library's function",
  );
  for (const text of ['eval "$(make_functions)"', 'for file in "$cli_root"/more/*; do source "$file"; done']) {
    const {warnings, faults} = await review({'common.sh': text});
    t.deepEqual([warnings.length, faults], [1, []], text);
  }
});

test('a call that will not be found is named', async t => {
  const go = (body, start = '') => ({'commands/go.sh': `${start}\ncmd::go() {\n  ${body}\n}\n`});
  const table = 'source "$cli_lib/table.sh"';
  for (const [files, text] of [
    [go('if arg::has --x; then :; fi'), 'there is no function arg::has. Did you mean "args::has"?'],
    [go('echo "$(db::drop)"; db::drop'), 'there is no function db::drop'],
    [{...go('my::drp'), 'lib/a.sh': 'my::drop() { :; }'}, 'there is no function my::drp. Did you mean "my::drop"?'],
    [go('prompt::confirm Sure', table), 'prompt::confirm needs: source "$cli_lib/prompt.sh"'],
    [{...go('table::make'), 'commands/list.sh': `${table}\ncmd::list() { :; }`}, `table::make needs: ${table}`],
  ]) {
    const commands = [{names: ['go']}, ...(files['commands/list.sh'] ? [{names: ['list']}] : [])];
    t.deepEqual(await review(files, {commands}), {warnings: [`commands/go.sh:3: ${text}`], faults: []});
  }
  for (const files of [
    go('table::make; box::out; string::wrap; args::has --x; cli::call go', table),
    {...go('table::make'), 'lib/a.sh': table},
    {...go('report', table), 'lib/a.sh': 'report() { table::make; }'},
    go('db::drop', 'source /etc/db.sh'),
    go('log::info', 'log::info() { :; }'),
  ])
    t.deepEqual((await review(files)).warnings, [], JSON.stringify(files));
});

test("an earlier tsconfig.json that hides the package's types is named", async t => {
  const script = 'node_modules/options-bash/dist/index.js';
  const {warnings, faults} = await review({[script]: '', 'tsconfig.json': `["./${script}"]`});
  t.matchString(warnings.join(), /^tsconfig\.json: change "index\.js" to "index\.d\.ts"/);
  t.deepEqual(faults, []);
});

// The man page and the Markdown manual.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {marked} from 'marked';
import test from 'tape-six';
import {renderMan} from '../../ts/generate/man.ts';
import {buildManual} from '../../ts/generate/manual.ts';
import {renderMarkdown} from '../../ts/generate/markdown.ts';
import {loadSpec, validateSpec} from '../../ts/spec/load.ts';
import {cli, project, trickyText} from '../support/generator-support.js';
import {linkedTexts, linksIn} from '../support/links.js';
import {specs} from '../support/spec-arbitrary.js';
import {needs, root, run, seed, tempDir} from '../support/support.js';

const manualOf = data => buildManual(validateSpec({data}, 'spec'));
const manPage = manual => renderMan(manual, new Date(0));
const lint = manual => run('mandoc', ['-Tlint'], {input: manPage(manual)});
const clean = {code: 0, stdout: '', stderr: ''};

/** The text that a reader sees. */
const readers = {
  man: manual => run('mandoc', ['-Tutf8', '-Owidth=500'], {input: manPage(manual)}).stdout.replace(/.[\b]/gu, ''),
  markdown: manual =>
    marked(renderMarkdown(manual))
      .replace(/<\/?(code|a)\b[^>]*>/g, '')
      .replace(/<[^>]*>/g, '\n')
      .replace(/&(\w+|#39);/g, (_, name) => ({lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'"})[name]),
};

const {spec: example} = await loadSpec(join(root, 'examples/deploy/cli.yaml'));

test('a bare link leads where it did', t => {
  for (const [description, ...links] of linkedTexts)
    t.deepEqual(linksIn(renderMarkdown(manualOf({name: 'tool', description}))), links, description);
});

test('text is never read as markup', t => {
  if (!needs(t, 'mandoc')) return;
  const texts = [
    trickyText,
    '.SH not a section',
    "'br",
    'a | b \\| c',
    '# no <b>tag</b> *or* _style_ &amp; [x](y)',
    '1. ~~a~~',
    '---',
    'é 测试 \\fB ^',
  ];
  for (const text of texts) {
    const options = [{names: ['--a'], value: 'v', description: `x\n${text}`, default: text.replace('\\|', '|')}];
    const manual = manualOf({name: 't', footer: `x\n${text}`, options, commands: [{names: ['c'], examples: [text]}]});
    t.deepEqual(lint(manual), clean, text);
    for (const [format, read] of Object.entries(readers)) {
      const lines = read(manual)
        .split('\n')
        .map(line => line.trim());
      t.equal(lines.filter(line => line.startsWith(text)).length, 3, `${format}: ${text}`);
      t.ok(
        lines.some(line => line.endsWith(`Default: ${options[0].default}.`)),
        `${format}: as a value`,
      );
    }
  }
});

test('mandoc accepts the page of any spec', t => {
  if (!needs(t, 'mandoc')) return;
  const long = {
    name: 't',
    description: `${'A sentence. '.repeat(20)}\n\n\n  indented\t`,
    url: `https://example.com/${'a'.repeat(90)}`,
  };
  const manuals = [...fc.sample(specs, {seed, numRuns: 30}), {name: 't'}, long].map(manualOf);
  t.deepEqual(
    [...manuals, buildManual(example)].map(lint).filter(({code}) => code !== 0),
    [],
  );
});

test('both formats cover every command, with options, variables, examples and statuses', t => {
  if (!needs(t, 'mandoc')) return;
  for (const [format, read] of Object.entries(readers)) {
    const text = read(buildManual(example));
    for (const part of [
      'deploy releases prune [options] --root <dir>',
      '--keep, -k <n>',
      'Minimum: 1. Default: 3.',
      '--[no-]activate',
      'Choices: dev, staging, prod.',
      'Sets --env of deploy.',
      'deploy -r /srv/site exec ls -l',
    ])
      t.ok(text.includes(part), `${format}: ${part}`);
    t.matchString(text, /^\s*2\s+A usage error/m);
  }
});

test('what is hidden stays out', t => {
  const secret = {names: ['--secret'], hidden: true, env: 'SECRET'};
  const commands = [{names: ['shown']}, {names: ['secret'], hidden: true, commands: [{names: ['below']}]}];
  const manual = manualOf({name: 't', options: [secret], commands});
  for (const text of [manPage(manual), renderMarkdown(manual)]) {
    t.matchString(text, /shown/);
    t.doesNotMatchString(text, /secret|below/i);
  }
});

test("usage lines are the same as the tool's help gives", t => {
  for (const data of fc.sample(specs, {seed, numRuns: 4})) {
    const {tool} = project(data);
    const manual = manualOf(data);
    for (const {title, usage} of [manual.tool, ...manual.commands]) {
      const help = tool([...title.split(' ').slice(1), '--help']).stdout;
      t.equal(/^Usage:\n(.*?)\n\n/ms.exec(help)[1].trim().replace(/\s+/g, ' '), usage);
    }
  }
});

test('docs writes to standard output or to --out', t => {
  const {dir} = project({name: 'tool'});
  t.matchString(cli(['docs'], {cwd: dir}).stdout, /^# tool 0\.0\.0\n/);
  const out = join(tempDir(), 'man1/tool.1');
  t.deepEqual(cli(['docs', dir, '--format', 'man', '--out', out], {env: {SOURCE_DATE_EPOCH: '86400'}}), clean);
  t.matchString(readFileSync(out, 'utf8'), /^\.TH "TOOL" 1 1970-01-02 /);
  t.matchString(cli(['docs', '--out', 'cli.json'], {cwd: dir}).stderr, /is a source of the output/);
});

test('both formats tell of variables, programs, files, long help and exposed commands, and of no secret', t => {
  if (!needs(t, 'mandoc')) return;
  const manual = manualOf({
    name: 't',
    edition: 2,
    details: 'The long story.',
    dotenv: '.env',
    external: 't-',
    requires: ['jq', {names: ['curl', 'wget'], hint: 'Install either'}],
    options: [
      {names: ['--config'], value: 'file', config: true, default: '~/.trc'},
      {names: ['--key'], value: 'k', secret: true, default: 'hunter2'},
      {names: ['--force', '-f']},
    ],
    environment: [
      {name: 'TOKEN', description: 'For the API', secret: true, default: 'hunter2'},
      {name: 'UNLISTED', hidden: true},
    ],
    commands: [
      {
        names: ['db'],
        expose: true,
        details: 'All about it.',
        footer: 'Mind the backup.',
        environment: [{name: 'JOBS', type: 'int', defaultFrom: 'cores'}],
        commands: [
          {
            names: ['load'],
            options: [{names: ['--force'], value: 'id', pattern: '^x', hint: 'an x first'}],
            positionals: [
              {name: 'dump', type: 'file', stdin: true, required: true, prompt: true},
              {name: 'rest', forward: true},
            ],
            examples: ['t db load \\\n  .dump'],
          },
        ],
      },
    ],
  });
  t.deepEqual(lint(manual), clean);
  const parts = [
    /The long story\. Any other command runs the program t-<command> from PATH\./,
    /Required programs .*jq curl or wget Install either/i,
    /Commands .* db db load /i,
    /All about it\..* Mind the backup\./,
    /t db load \[options\] <dump> \[rest\]\.{3} Inherited options: --config, --key\./,
    /Required, and asked for on a terminal\. An existing file, or - for standard input\./,
    /Form: an x first\./,
    /t db load \\ \.dump/,
    /Environment .*TOKEN For the API\. A secret\. JOBS An integer\. Its default is found at run time\. Read by t db\./i,
    /Files .*~\/\.trc The config file, unless --config names another\. \.env May set/i,
  ];
  for (const read of Object.values(readers)) {
    const text = read(manual).replace(/\s+/g, ' ').replace('t [options] <command> Any', 'Any');
    for (const part of parts) t.matchString(text, part);
    t.doesNotMatchString(text, /hunter2|UNLISTED/);
  }
});

test('a value is told from the punctuation around it in the man page', t => {
  if (!needs(t, 'mandoc')) return;
  const positionals = [{name: 'p', choices: ['.', '..', ',', 'a, b', '.git'], default: '.'}];
  const text = readers.man(manualOf({name: 't', positionals}));
  t.ok(text.includes("Choices: '.', '..', ',', 'a, b', .git. Default: '.'."), text);
});

test('the index of man pages gets the summary as it was written', t => {
  if (!needs(t, 'lexgrog', 'mandoc')) return;
  for (const description of ['Café', `测试 ${'é ü '.repeat(30)}😀`, trickyText]) {
    const [manual, file] = [manualOf({name: 'my-tool', description}), join(tempDir(), 't.1')];
    writeFileSync(file, manPage(manual));
    t.equal(run('lexgrog', [file], {env: {LC_ALL: 'C.UTF-8'}}).stdout, `${file}: "my-tool - ${description}"\n`);
    t.ok(readers.man(manual).includes(description), 'and so does a reader');
    t.deepEqual(lint(manual), clean);
  }
});

test('docs also takes a hand-written script, and an entry script for its project', t => {
  t.matchString(cli(['docs', join(root, 'examples/backup')]).stdout, /^# backup 1\.0\.0\n.*`--keep, -k <n>`/s);
  t.matchString(cli(['docs', project({name: 'tool'}).entry]).stdout, /^# tool 0\.0\.0\n/);
});

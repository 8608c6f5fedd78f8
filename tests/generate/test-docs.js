// The man page and the Markdown manual.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {marked} from 'marked';
import test from 'tape-six';
import {renderMan} from '../../ts/generate/man.ts';
import {buildManual} from '../../ts/generate/manual.ts';
import {renderMarkdown} from '../../ts/generate/markdown.ts';
import {loadSpec, validateSpec} from '../../ts/spec/load.ts';
import {cli, project, trickyText} from '../support/generator-support.js';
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

// Every public name and every page is in the manual, and the manual names nothing that is gone.
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {bash, needsBash, root, run} from '../support/support.js';

const read = path => readFileSync(join(root, path), 'utf8');
const pages = readdirSync(join(root, 'wiki')).filter(name => name.endsWith('.md'));
const manual = pages.map(name => read(`wiki/${name}`)).join('\n');
const words = new Set(manual.match(/\w+(::\w+)*/g));

const modules = readdirSync(root).filter(name => name.endsWith('.sh') && name !== 'internal.sh');
const parts = readdirSync(join(root, 'internal.sh'), {recursive: true}).filter(name => name.endsWith('.sh'));
const library = [...modules, ...parts.map(name => `internal.sh/${name}`)].map(read).join('\n');
const code = library.replace(/^\s*#.*/gm, '');
const captures = (text, pattern) => [...new Set(Array.from(text.matchAll(pattern), match => match[1]))];

/** Checks that some names were found, and that each is a word in the text. */
const expectNamed = (t, names, least, text = manual) => {
  t.ok(names.length >= least, `${names.length} names`);
  t.deepEqual(
    names.filter(name => !new RegExp(`\\b${name}\\b`).test(text)),
    [],
  );
};

const everyModule = 4.3; // the oldest Bash that loads them all
const functionsOf = module =>
  run(bash, ['--norc', '-c', 'source "$1"; compgen -A function', '-', join(root, module)], {env: {TERM: 'xterm'}})
    .stdout.split('\n')
    .filter(name => name && !/(^|::)_/.test(name));
const functions = new Set(modules.flatMap(functionsOf));

test('every public function is in the manual', t => {
  if (!needsBash(t, everyModule)) return;
  t.ok(functions.size > 200, `${functions.size} functions`);
  // wiki/modules.md explains the _to form once.
  const missing = [...functions].filter(name => !words.has(name) && !words.has(name.replace(/_to$/, '')));
  t.deepEqual(missing, []);
});

test('every function that the manual or llms.txt names exists', t => {
  if (!needsBash(t, everyModule)) return;
  const prefixes = [...new Set([...functions].map(name => name.split('::')[0]))];
  const named = `${manual}\n${read('llms.txt')}`.match(new RegExp(`\\b(${prefixes.join('|')})(::\\w+)+\\b(?!::)`, 'g'));
  const isAuthors = name => /^args::error::|::_|::WORD$/.test(name);
  t.deepEqual(
    [...new Set(named)].filter(name => !functions.has(name) && !isAuthors(name)),
    [],
  );
});

test('every private function and file that the architecture names exists', t => {
  const page = read('wiki/architecture.md');
  const isMissing = name => !name.startsWith('module::') && !code.includes(`${name}()`);
  t.deepEqual(captures(page, /`(\w+::\w+)/g).filter(isMissing), []);
  const files = ['internal.sh', 'ts', 'tests', 'tools', 'wiki']
    .flatMap(folder => readdirSync(join(root, folder), {recursive: true}).map(name => `/${folder}/${name}`))
    .concat(modules.map(name => `/${name}`));
  const named = captures(page, /`([\w./-]+\.(?:sh|ts|js|md))`/g);
  t.ok(named.length > 20, `${named.length} files`);
  t.deepEqual(
    named.filter(name => !files.some(file => file.endsWith(`/${name}`))),
    [],
  );
});

test('every attribute and setting of args.sh is on its pages', t => {
  const lists = captures(code, /^ +\w+\) _allowed='(.*)' ;;$/gm).join(' ');
  const spans = pages
    .filter(name => /^(args|completion)/.test(name))
    .flatMap(name => captures(read(`wiki/${name}`).replace(/^```.*?^```/gms, ''), /`([^`]+)`/g));
  expectNamed(t, captures(lists, / (\w+)/g), 30, spans.join(' '));
  expectNamed(t, captures(code, /\b(args_program_\w+)/g), 15);
});

test('every setting that the manual names exists', t => {
  const named = captures(`${manual}\n${read('llms.txt')}`, /\b((?:args|progress|prompt|log|test)_[a-z_]+)\b/g);
  expectNamed(t, named, 40, `${code} ${read('ts/block/write.ts')}`);
});

test('every attribute of a table, a chart and a number is on its page', t => {
  const listedIn = module => captures(read(module), /_names(?:=['"]| )([^'"]*)/g).join(' ');
  expectNamed(t, captures(listedIn('table.sh'), /([a-z_]+)/g), 12, read('wiki/table.md'));
  expectNamed(t, captures(listedIn('chart.sh'), /([a-z_]+)/g), 12, read('wiki/chart.md'));
  expectNamed(t, captures(code, /\bnumber_option_(\w+)/g), 10, read('wiki/number.md'));
});

test('the page of errors lists the IDs of the messages, and no others', t => {
  const rows = captures(read('wiki/args-errors.md'), /^\| (`.*?) \|/gm).join(' ');
  const sent = captures(code, /args::_(?:fail|fail_option|abort|say|warn) ([a-z_]+) /g);
  const composed = ['config_key', 'config_section']; // by args::_fail_config_name
  t.deepEqual(captures(rows, /(\w+)/g).sort(), [...sent, ...composed].sort());
});

test("the generator's page has every command and flag of options-bash, and every function of a project", t => {
  const page = read('wiki/generator.md');
  const [, ...commands] = read('ts/cli/main.ts').split('.command(');
  const rows = new Map(Array.from(page.matchAll(/^\| `([a-z]+)( [^`]*)?` +\|/gm), ([, name, rest]) => [name, rest]));
  const nameOf = command => /\w+/.exec(command)[0];
  t.deepEqual([...rows.keys()].sort(), commands.map(nameOf).sort());
  for (const command of commands) {
    const name = nameOf(command);
    const section = page.split('\n## ').find(text => text.startsWith(`${name}\n`)) ?? '';
    const told = [...captures(rows.get(name) ?? '', /(--\w+)/g), ...captures(section, /^- `(--\w+)/gm)];
    t.deepEqual(told.sort(), captures(command, /[oO]ption\(\s*'(--\w+)/g).sort(), name);
  }
  const templates = readdirSync(join(root, 'ts/generate')).map(name => read(`ts/generate/${name}`));
  expectNamed(t, captures([code, ...templates].join('\n'), /^(cli::[a-z]+)\(\)/gm), 4, page);
});

test('every key of a spec is on its page', t => {
  const keys = new Set();
  JSON.parse(read('cli.schema.json'), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name);
    return value;
  });
  keys.delete('$schema');
  expectNamed(t, [...keys], 40, read('wiki/spec.md'));
});

test('every variable that the library takes from the environment is in the manual', t => {
  const isShells = name => /^(BASH(?!_COMPLETION)|COMP_|FUNCNAME$|IFS$|PIPESTATUS$|REPLY$|SECONDS$|TMOUT$)/.test(name);
  // Under set -u, a variable that may be missing is read with a fallback.
  const names = captures(code, /\$\{([A-Z][A-Z_]+):?[-+]/g).filter(name => !isShells(name));
  expectNamed(t, names, 20);
});

test('every export is in the manual', t => {
  const entries = Object.values(JSON.parse(read('package.json')).exports).flatMap(entry => entry.default ?? []);
  const names = entries.flatMap(entry => {
    const source = read(entry.replace('dist', 'ts').replace(/js$/, 'ts'));
    t.notOk(/^export \* from/m.test(source), `${entry} lists its exports`);
    const lists = [...source.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(match => match[1].split(','));
    const declared = [...source.matchAll(/^export (?:\* as|const|class|function|interface|type) (\w+)/gm)];
    return [...lists.map(item => item.trim().split(' ').at(-1)), ...declared.map(match => match[1])].filter(Boolean);
  });
  t.ok(names.length > 20, `${names.length} exports`);
  t.deepEqual(
    names.filter(name => !words.has(name)),
    [],
  );
});

test('the index and llms.txt link every page, and llms.txt no other', t => {
  t.deepEqual(
    pages.filter(name => name !== 'README.md' && !read('wiki/README.md').includes(`(${name})`)),
    [],
  );
  t.deepEqual(captures(read('llms.txt'), /wiki\/([\w.-]+)/g).sort(), pages.toSorted());
});

// Every public name and every page is in the manual, and the manual names no function that is gone.
import {existsSync, readdirSync, readFileSync} from 'node:fs';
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
  const lists = captures(code, /^args_attributes_of_\w+\+?=["'](.*)["']$/gm).join(' ');
  const spans = pages
    .filter(name => /^(args|completion)/.test(name))
    .flatMap(name => captures(read(`wiki/${name}`).replace(/^```.*?^```/gms, ''), /`([^`]+)`/g));
  expectNamed(t, captures(lists, / (\w+)/g), 30, spans.join(' '));
  expectNamed(t, captures(code, /\b(args_program_\w+)/g), 15);
});

test('every ID of a message is on the page of errors', t =>
  expectNamed(t, captures(code, /args::_(?:fail|fail_option|abort|say) ([a-z_]+) /g), 15, read('wiki/args-errors.md')));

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

test('the index links every page, and llms.txt only pages that exist', t => {
  t.deepEqual(
    pages.filter(name => name !== 'README.md' && !read('wiki/README.md').includes(`(${name})`)),
    [],
  );
  t.deepEqual(
    read('llms.txt')
      .match(/wiki\/[\w.-]+/g)
      .filter(path => !existsSync(join(root, path))),
    [],
  );
});

// Every public function, export and page is in the manual, and the manual names no function that is gone.
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {bash, root, run} from '../support/support.js';

const read = path => readFileSync(join(root, path), 'utf8');
const pages = readdirSync(join(root, 'wiki')).filter(name => name.endsWith('.md'));
const manual = pages.map(name => read(`wiki/${name}`)).join('\n');
const words = new Set(manual.match(/\w+(::\w+)*/g));

const modules = readdirSync(root).filter(name => name.endsWith('.sh') && !/^#.*internal/im.test(read(name)));
const functionsOf = module =>
  run(bash, ['--norc', '-c', 'source "$1"; compgen -A function', '-', join(root, module)], {env: {TERM: 'xterm'}})
    .stdout.split('\n')
    .filter(name => name && !name.includes('::_'));
const functions = new Set(modules.flatMap(functionsOf));

test('every public function is in the manual', t => {
  t.ok(functions.size > 200, `${functions.size} functions`);
  // wiki/modules.md explains the _to form once.
  const missing = [...functions].filter(name => !words.has(name) && !words.has(name.replace(/_to$/, '')));
  t.deepEqual(missing, []);
});

test('every function that the manual or llms.txt names exists', t => {
  const prefixes = [...new Set([...functions].map(name => name.split('::')[0]))];
  const named = `${manual}\n${read('llms.txt')}`.match(new RegExp(`\\b(${prefixes.join('|')})(::\\w+)+\\b(?!::)`, 'g'));
  const isAuthors = name => /^args::error::|::_|::WORD$/.test(name);
  t.deepEqual(
    [...new Set(named)].filter(name => !functions.has(name) && !isAuthors(name)),
    [],
  );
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

test('the README links every page, and llms.txt only pages that exist', t => {
  t.deepEqual(
    pages.filter(name => !read('README.md').includes(`(wiki/${name})`)),
    [],
  );
  t.deepEqual(
    read('llms.txt')
      .match(/wiki\/[\w.-]+/g)
      .filter(path => !existsSync(join(root, path))),
    [],
  );
});

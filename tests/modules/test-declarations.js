// What the loader and the build rely on in the library's text.
import test from 'tape-six';
import {Source} from '../../ts/shell/syntax.ts';
import {codeOf, functionsOf, libraryFiles, loadsOf, modules, needsOf, partsOf, reachable, read} from './library.js';

const prologueOf = name => read(name).match(/^if \[ -z "\$\{BASH_SOURCE-\}" \].*?(?=^_module::begin )/ms)?.[0];

test('every module has the same prologue, and begins and ends under its own name', t => {
  const prologue = prologueOf('string.sh');
  t.ok(prologue?.includes('internal.sh/module.sh'), 'the prologue finds the loader');
  for (const file of modules) {
    const name = file.replace('.sh', '');
    const code = codeOf(file).trim();
    t.deepEqual(
      [prologueOf(file), code.startsWith('if '), code.match(/^_module::begin (\S+)/m)?.[1], code.split('\n').at(-1)],
      [prologue, true, name, `_module::end ${name}`],
      file,
    );
  }
});

test('no function has a bare return, which inside a trap gives the status from before the trap', t => {
  const bareReturns = file => {
    const source = new Source(file, read(file));
    const found = source.commands.filter(({words, isTop}) => !isTop && words.join(' ') === 'return');
    return found.map(({node}) => source.placeOf(node));
  };
  t.deepEqual(libraryFiles.flatMap(bareReturns), []);
});

test('declarations have literal words, which a build can read', t => {
  const computed = file => codeOf(file).match(/^_module::(part|load|state|settings|hooks) [^#\n]*[{$*].*/gm) ?? [];
  t.deepEqual(libraryFiles.flatMap(computed), []);
});

test('every function that a declaration names is defined by its part', t => {
  const parts = libraryFiles.flatMap(partsOf);
  t.ok(parts.length > 30, `${parts.length} declarations`);
  const missing = parts.flatMap(({file, functions}) =>
    functions
      .filter(name => !reachable([file], loadsOf).flatMap(functionsOf).includes(name))
      .map(name => `${file}: ${name}`),
  );
  t.deepEqual(missing, []);
});

test("a module's parts can call only those private functions of strings and boxes that it has declared", t => {
  const namesOf = file => [...functionsOf(file), ...partsOf(file).flatMap(({functions}) => functions)];
  const missing = new Set();
  const visit = (file, above, seen) => {
    const loaded = reachable([file], loadsOf);
    const known = new Set([...above, ...loaded.flatMap(namesOf)]);
    // These two hand the names of their private functions to the part that declares them.
    const used = ['string.sh', 'box.sh'].includes(file) ? [] : (codeOf(file).match(/\b(string|box)::_\w+/g) ?? []);
    for (const name of used) if (!known.has(name)) missing.add(`${file}: ${name}`);
    seen.add(file);
    for (const other of needsOf(file)) if (!seen.has(other) && other.includes('/')) visit(other, known, seen);
  };
  for (const module of modules) visit(module, [], new Set());
  t.deepEqual([...missing], []);
});

test('the Unicode code is behind one part, with two ways in', t => {
  const door = 'internal.sh/string/unicode.sh';
  const inside = reachable([door]);
  t.ok(inside.includes('internal.sh/string/table.sh') && inside.includes('internal.sh/string/grapheme.sh'));
  const outside = libraryFiles.filter(file => !inside.includes(file));
  const names = new Set(inside.flatMap(functionsOf));
  const used = outside.flatMap(file => codeOf(file).match(/\bstring::_\w+/g) ?? []).filter(name => names.has(name));
  t.deepEqual([...new Set(used)].sort(), ['string::_unicode_tokens', 'string::_unicode_width']);
});

// A function can be read alone: it uses its own locals, and state that a file declares, but no local of a caller.
import test from 'tape-six';
import {codeOf, modules, reachable} from './library.js';

const oneLine = /^([\w:]+)\(\) [{(] .*/gm;
const manyLines = /^([\w:]+)\(\) [{(]$.*?^[})]/gms;

/** Without comments, single-quoted text and the names of functions, which hold no variables. */
const bare = code =>
  code
    .replace(/"(?:\\.|[^"\\])*"|\\.|('[^']*'|\s#.*)/g, (all, inert) => (inert ? ' ' : all))
    .replace(/[\w:]*::[\w:*]+/g, ' ');

const namesIn = code => bare(code).match(/(?<![\w},/-])(_[a-z]\w*|[a-z]+_\w+)/g) ?? [];

const localsIn = body =>
  (bare(body).match(/\blocal .*/g) ?? []).flatMap(
    line => line.replace(/"[^"]*"/g, '').match(/(?<= )\w+(?![^=; ])/g) ?? [],
  );

/** Each function that uses a name which only other functions declare, as "FUNCTION: NAME...". */
const borrowers = sources => {
  const functions = sources.flatMap(code => [oneLine, manyLines].flatMap(pattern => [...code.matchAll(pattern)]));
  const outside = sources.map(code => code.replace(oneLine, '').replace(manyLines, '')).join('\n');
  const state = new Set((outside.match(/(?<=^_module::state ).*|^\w+=.*/gm) ?? []).flatMap(namesIn));
  const locals = new Set(functions.flatMap(([body]) => localsIn(body)));
  return functions.flatMap(([body, name]) => {
    const own = localsIn(body);
    const borrowed = [...new Set(namesIn(body))].filter(
      used => locals.has(used) && !own.includes(used) && !state.has(used),
    );
    return borrowed.length ? [`${name}: ${borrowed.join(' ')}`] : [];
  });
};

test("the check finds a caller's local", t => {
  const caller = 'a::f() {\n  local _size=1 _a_shared\n  a::_g\n}\n_module::state _a_shared\n';
  t.deepEqual(borrowers([caller, 'a::_g() { echo "$((_size + _a_shared))"; }\n']), ['a::_g: _size']);
});

test("outside the interpreter, no function uses a caller's local", t => {
  const files = reachable(modules.filter(name => !name.startsWith('args')));
  t.ok(files.includes('internal.sh/chart/bars.sh'), `${files.length} files`);
  t.deepEqual(borrowers(files.map(codeOf)), []);
  t.deepEqual(borrowers([codeOf('bootstrap.sh')]), []);
});

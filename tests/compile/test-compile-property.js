// A compiled tool does what its project does: random specs over every attribute and both editions, run with valid and
// invalid command lines, environments and files. TEST_OLD_BASH names a Bash 3.2 to run the built file in too.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import fc from 'fast-check';
import test from 'tape-six';
import {buildProject} from '../../ts/build/tool.ts';
import {buildDefinitions} from '../../ts/generate/definitions.ts';
import {Source} from '../../ts/shell/syntax.ts';
import {attributes} from '../../ts/spec/attributes.ts';
import {callsOf, keyOf, picks, runsOf, spell, stage, targetsOf} from '../support/call-arbitrary.js';
import {project} from '../support/generator-support.js';
import {callbacks, keysOf, specs} from '../support/spec-arbitrary.js';
import {bash, needs, needsBash, run, seed, tempDir} from '../support/support.js';

const oldBash = process.env.TEST_OLD_BASH;
const numRuns = Number(process.env.TEST_RUNS ?? (process.env.CI ? 200 : 50));

/** Shows all that a handler can see of each name. */
const show = `\
show() {
  local name values
  for name; do
    args::values "$name" values
    printf '%s %s %s:' "$name" "$(args::has "$name" && echo has)" "$(args::origin "$name")"
    printf ' <%s>' "$(args::get "$name" none)" \${values[@]+"\${values[@]}"}
    echo
  done
  printf '[%s]' "$args_command" \${args_cleaned[@]+"\${args_cleaned[@]}"} "\${TOOL_VARIABLE_0-}" "\${TOOL_VARIABLE_1-}"
}
`;

const showMap =
  'for key in $(printf "%s\\n" "${!args_options[@]}" | /usr/bin/sort); do echo "$key=${args_options[$key]}"; done';

/** Each way to write the author's code leads to another shape of the built file. */
const styles = {
  plain: {common: show},
  'with the map': {common: show, body: showMap},
  'with hooks': {common: `${show}hook() { echo "hook $args_command"; }\nargs::on_options hook\nargs::on_parse hook\n`},
  'with a module': {common: show, start: 'source "$cli_lib/string.sh"\n'},
  'with code that runs first': {
    common: `${show}limit=3\nsource "$cli_lib/number.sh"\nnumber::bytes 2048\nshopt -s nocasematch\n[[ -n \${NEVER-} ]] && echo on\n`,
  },
  'with functions that read': {
    common:
      `${show}accept() { show $NAMES >&2; works accept; }\ndefault_word() { show $NAMES >&2; echo abc; }\n`.replaceAll(
        'show $NAMES',
        'show_here',
      ),
  },
  'with messages': {common: `${show}args::error::message() { printf '{%s}' "$@"; echo; }\n`},
};

/** The private functions that a built file calls and lacks. A run shows one only if it gets there. */
const undefinedCalls = text => {
  const {commands, functionNames} = new Source('tool', text);
  return commands
    .map(({words}) => words[0])
    .filter(name => /^(_|\w+::_)[\w:]+$/.test(name) && !functionNames.includes(name));
};

const dir = tempDir();
const built = join(tempDir(), 'tool');

const make = (data, style) => {
  const {spec, entry} = project(data, dir);
  const {common, start = '', body = ''} = styles[style];
  const names = new Map(
    targetsOf(data).map(({chain, options, positionals, variables}) => [
      chain.map(keyOf).join(' '),
      [...options, ...positionals, ...variables].map(keyOf).join(' '),
    ]),
  );
  const namesHere = [...names].map(([path, list]) => `'${path}') show ${list.replaceAll('-?', "'-?'")} ;;`).join(' ');
  const answering = callbacks.replace('first second', '"$1" "$args_command"');
  writeFileSync(
    join(dir, 'common.sh'),
    `set -f\nshow_here() { case $args_command in ${namesHere} esac; }\n${answering}${common}`,
  );
  for (const {file, path, function: name} of buildDefinitions(spec).handlers)
    writeFileSync(
      join(dir, file),
      `${start}${name}() {\n  printf '(%s)' "$#" "$@"\n  show ${names.get(path.join(' '))}\n  ${body}\n}\n`,
    );
  const {text, note} = buildProject(dir, spec);
  if (note?.includes('not compiled')) throw new Error(note);
  if (undefinedCalls(text).length) throw new Error(`not linked: ${undefinedCalls(text)}`);
  writeFileSync(built, text);
  return {entry, text};
};

/** The ID by which a completion script asks for a value's candidates. */
const idOf = ({chain, scopes}, part) => {
  const level = part.level ?? scopes.findLastIndex(scope => scope.positionals?.includes(part));
  return ['top', ...chain.slice(0, level).map(keyOf), part.name ? `<${part.name}>` : part.declaredAs].join(',');
};

/** Runs that show what the build has made: help, the scripts, and the answers to Tab. */
const madeRuns = (call, pick) => {
  const {env, files, chain, options, positionals} = call;
  const help = [...chain.map(keyOf).slice(0, pick([0, 1, 2, 2])), '--help'];
  const looks = pick([{COLUMNS: pick(['20', '45', '60', '200'])}, {FORCE_COLOR: '1', COLUMNS: pick(['22', '70'])}]);
  const typed = spell(call, pick).slice(0, pick([1, 3, Infinity]));
  const answers = [...options.filter(option => option.declaredAs === keyOf(option)), ...positionals]
    .filter(part => part.complete || part.choicesFrom)
    .map(part => ({
      argv: ['--options-bash-complete', 'f', ...typed],
      env: {...env, OPTIONS_BASH_COMPLETE: idOf(call, part)},
    }));
  return [
    pick([{argv: help}, {argv: help, env: looks}, {argv: ['--completion', pick(['bash', 'zsh', 'fish'])]}]),
    ...answers.slice(-1),
  ].map(each => ({env, files, ...each}));
};

const cases = specs.chain(data =>
  fc.tuple(
    fc.constant(data),
    fc.constantFrom(...Object.keys(styles)),
    fc.array(runsOf(data), {minLength: 4, maxLength: 4}),
    callsOf(data),
    picks,
  ),
);

test('a compiled tool gives the stdout, stderr and status of its project, and its handler sees the same', t => {
  if (!needsBash(t, 4.0)) return;
  const [statuses, counts] = [new Set(), new Map()];
  const property = fc.property(cases, ([drawn, style, runs, valid, pick]) => {
    const data = style === 'with the map' ? drawn : {...drawn, bash: '3.2'};
    const {entry, text} = make(data, style);
    for (const key of new Set([...keysOf(data), `edition ${data.edition ?? 1}`, style]))
      counts.set(key, (counts.get(key) ?? 0) + 1);
    for (const [index, each] of [...runs, ...madeRuns(valid, pick)].entries()) {
      const options = stage(dir, {...each, env: {LC_ALL: 'C.UTF-8', ...each.env}});
      // Candidates go to descriptor 7.
      const call = (shell, words, input) =>
        run(
          '/bin/sh',
          [
            '-c',
            `"$@" 7>&1${each.env.OPTIONS_BASH_COMPLETE ? ' 2>/dev/null' : ''}`,
            '-',
            shell,
            ...words,
            ...each.argv,
          ],
          {...options, input},
        );
      const expected = call(bash, [entry]);
      const ways = {
        file: () => call(bash, [built]),
        ...(index === 1 && {piped: () => call(bash, ['-s', '--'], text)}),
        ...(oldBash && data.bash && {old: () => call(oldBash, [built])}),
      };
      for (const [way, runBuilt] of Object.entries(ways)) {
        const actual = runBuilt();
        if (!isDeepStrictEqual(actual, expected))
          throw new Error(JSON.stringify({way, style, actual, expected, ...each, spec: data}));
      }
      statuses.add(expected.code);
    }
  });
  const details = fc.check(property, {seed, numRuns, endOnFailure: true});
  t.notOk(details.failed, `seed ${seed} ${details.errorInstance?.message ?? ''}`);
  t.ok(statuses.has(0) && statuses.has(1), 'successes and usage errors were compared');
  const wanted = [...new Set(attributes.map(({key}) => key)), 'oneOf', 'edition 1', 'edition 2'];
  t.comment(`specs drawn with each: ${wanted.map(key => `${key} ${counts.get(key) ?? 0}`).join(', ')}`);
  t.deepEqual(
    wanted.filter(key => !counts.has(key)),
    [],
    'every attribute was drawn',
  );
});

test('ShellCheck finds nothing in a compiled tool', t => {
  if (!needs(t, 'shellcheck')) return;
  const property = fc.property(specs, fc.constantFrom(...Object.keys(styles)), (data, style) => {
    const {text} = make(data, style);
    const {stdout} = run('shellcheck', ['--norc', '--format=gcc', built]);
    const lines = text.split('\n');
    if (stdout) throw new Error(stdout.replace(/^.*?:(\d+):.*/gm, (all, line) => `${all}\n  ${lines[line - 1]}`));
  });
  const details = fc.check(property, {seed, numRuns: Math.ceil(numRuns / 50), endOnFailure: true});
  t.notOk(details.failed, `seed ${seed} ${details.errorInstance?.message ?? ''}`);
});

// An embedded block does what the interpreter does, in every shell that it is for: random specs, run with valid and
// invalid command lines and environments. TEST_OLD_BASH names a Bash 3.2 to run it in too.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import fc from 'fast-check';
import test from 'tape-six';
import {scriptVariable} from '../../ts/block/variables.ts';
import {embedBlock} from '../../ts/embed/block.ts';
import {readScript} from '../../ts/embed/script.ts';
import {buildDefinitions, renderDefinitions} from '../../ts/generate/definitions.ts';
import {keyOf, valuesOf} from '../../ts/model/resolve.ts';
import {quote} from '../../ts/shell/quote.ts';
import {runsOf, stage} from '../support/call-arbitrary.js';
import {specs} from '../support/spec-arbitrary.js';
import {bash, needs, needsBash, root, run, seed, tempDir, which} from '../support/support.js';

const numRuns = Number(process.env.TEST_RUNS ?? (process.env.CI ? 150 : 30));

const callbacks = `\
works() { [ "\${FAIL-}" != "$1" ] || return 3; }
accept() { works accept || { echo 'is not welcome'; return 1; }; }
candidates() { echo first; }
default_word() { works default_word && echo abc; }
default_number() { works default_number && echo 7; }
list_choices() { works list_choices && printf '%s\\n' one 'two words' -x; }
before_0() { works before_0 && echo 'before 0'; }
before_1() { works before_1 && echo 'before 1'; }
before_2() { works before_2 && echo 'before 2'; }
`;

const without = (object, ...keys) => Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

/** What a block can say of a spec. A script cannot stop a command's inheriting positionals. */
const forBlock = scope => ({
  ...without(scope, 'dotenv', 'configFiles', 'external', 'positionals'),
  options: scope.options.filter(({config}) => !config).map(option => without(option, 'prompt')),
  ...(scope.positionals?.length && {positionals: scope.positionals.map(part => without(part, 'prompt'))}),
  environment: (scope.environment ?? []).map(part => without(part, 'prompt')),
  commands: scope.commands.map(forBlock),
});

const snake = key => key.replace(/[A-Z]/g, letter => `_${letter.toLowerCase()}`);

const wordsOf = (part, isFlag) =>
  Object.entries(part).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (key === 'choices' || key === 'examples') return value.map(each => `${key.slice(0, -1)}=${quote(each)}`);
    return value === true && !(isFlag && key === 'default') ? key : `${snake(key)}=${quote(String(value))}`;
  });

const line = (call, fixed, words) => ['#:', call, ...fixed.map(quote), ...words].join(' ');

const scopeLines = (scope, path) => {
  const {options, positionals = [], environment, requires = [], oneOf = [], exitCodes = [], commands} = scope;
  return [
    ...options.map(({names, description = '', value, ...rest}) => {
      // A short name alone may be the first of several options.
      const variable =
        names[0].length === 2 || names.length > 1
          ? [`variable=v${path.length}${names.join('').replace(/\W/g, '_')}`]
          : [];
      return line(
        value ? 'param' : 'flag',
        [names.join(', '), description, ...(value ? [value] : [])],
        [...wordsOf(rest, !value), ...variable],
      );
    }),
    ...positionals.map(({name, description, ...rest}) => line('positional', [name, description], wordsOf(rest))),
    ...environment.map(({name, description, ...rest}) => line('env', [name, description], wordsOf(rest))),
    ...requires.map(each => line('requires', [each.names?.join(', ') ?? each], wordsOf({hint: each.hint}))),
    ...oneOf.map(({names, required}) => line('one_of', [names.join(', ')], wordsOf({required}))),
    ...exitCodes.map(({code, description}) => line('exit_code', [String(code), description], [])),
    ...commands.flatMap(command => {
      const own = without(
        command,
        'names',
        'description',
        'options',
        'positionals',
        'environment',
        'requires',
        'oneOf',
        'exitCodes',
        'commands',
        'run',
      );
      const words = wordsOf({
        ...own,
        parent: path.join(' ') || undefined,
        run: command.run || !command.commands.length ? 'handler' : undefined,
      });
      return [
        line('command', [command.names.join(', '), command.description], words),
        ...scopeLines(command, [...path, command.names[0]]),
      ];
    }),
  ];
};

const declarationsOf = data => {
  const {url, header, helpStyle, errorStatus, details, footer, examples, before} = data;
  const yesNo = value => (value ? 'yes' : 'no');
  const settings = {
    ...{url, header, helpStyle, errorStatus, details, footer, examples, before},
    abbreviations: yesNo(data.abbreviations ?? true),
    dashValues: yesNo(data.dashValues ?? true),
    singleDash: yesNo(data.singleDash),
    run: data.run || !data.commands.length ? 'handler' : undefined,
  };
  // A description of the program that has this form is a setting.
  const description = /^[a-z_]+=/.test(data.description) ? '' : data.description;
  return [line('program', ['tool', data.version ?? '', description], wordsOf(settings)), ...scopeLines(data, [])].join(
    '\n',
  );
};

/** Prints each value, with a list's values on a line each, and the arguments. */
const handlerOf = ({scopes}, showValue) => {
  const arms = scopes.map(
    scope =>
      `'${scope.path}') ${
        valuesOf(scope)
          .filter(({isBuiltin}) => !isBuiltin)
          .map(showValue)
          .join('; ') || ':'
      } ;;`,
  );
  return `handler() {\n  printf '[%s]' "$args_command" "$@"\n  case $args_command in ${arms.join('\n')} esac\n}\n`;
};

const dir = tempDir();

const writeBlock = (data, name, shebang, strict) => {
  const head = `#!/bin/${shebang}\n${strict ? 'set -eu\nIFS=-:0\n' : ''}${callbacks}${declarationsOf(data)}\n`;
  const {model} = embedBlock(readScript(name, Buffer.from(head)));
  const showValue = value =>
    value.isList && shebang === 'bash'
      ? `printf '<%s>' "$(IFS=$'\\n'; printf %s. "\${${scriptVariable(value)}[*]-}")"`
      : `printf '<%s>' "$${scriptVariable(value)}."`;
  const {content} = embedBlock(readScript(name, Buffer.from(`${head}${handlerOf(model, showValue)}args_run "$@"\n`)));
  writeFileSync(join(dir, name), content);
  return model;
};

const writeInterpreted = model => {
  const {spec} = model;
  const showValue = value => `show ${quote(keyOf(value))}`;
  const definitions = renderDefinitions({...buildDefinitions(spec), stubs: []});
  const show = `show() { local all IFS=$'\\n'; args::values "$1" all; printf '<%s.>' "\${all[*]-}"; }`;
  const handler = handlerOf(model, showValue).replace('"$@"', '${args_cleaned[@]+"${args_cleaned[@]}"}');
  writeFileSync(
    join(dir, 'interpreted'),
    `source ${root}/args.sh\n${definitions}${callbacks}${show}\n${handler}args::parse "$@"\nargs::run\n`,
  );
};

/** A block makes no suggestion, and spells a control character as a question mark. */
const plainError = text =>
  text
    .replace(/ (Did you mean '.*'\?|It belongs after .*\.|Expected one of: .*\.)$/gm, '')
    .replace(/\$'(\\.|[^'\\])*'|'[^'\n]*\?[^'\n]*'/g, 'WORD');

const shells = [
  ...['dash', 'ksh'].map(name => ({name, command: [which(name)], file: 'sh'})),
  {name: 'busybox', command: [which('busybox'), 'ash'], file: 'sh'},
  {name: 'bash as sh', command: [bash, '--posix'], file: 'sh'},
  ...[bash, process.env.TEST_OLD_BASH].filter(Boolean).map(path => ({name: path, command: [path], file: 'bash'})),
];

const tools = specs.map(data => ({...forBlock(data), edition: 2}));

test('a block gives the values, the errors and the status of the interpreter', t => {
  if (!needsBash(t, 4.0) || !needs(t, 'dash', 'ksh', 'busybox')) return;
  const statuses = new Set();
  const cases = tools.chain(data =>
    fc.tuple(fc.constant(data), fc.boolean(), fc.array(runsOf(data), {minLength: 6, maxLength: 6})),
  );
  const property = fc.property(cases, ([data, strict, runs]) => {
    writeBlock(data, 'sh', 'sh', strict);
    writeInterpreted(writeBlock(data, 'bash', 'bash', strict));
    for (const each of runs) {
      const staged = stage(dir, each);
      const options = {...staged, env: {...staged.env, LC_ALL: 'C.UTF-8', PATH: `${staged.env.PATH}:/usr/bin:/bin`}};
      const outcome = ([shell, ...words], file) => {
        const {code, stdout, stderr} = run(shell, [...words, file, ...each.argv], options);
        return {code, stdout, stderr: plainError(stderr)};
      };
      const expected = outcome([bash], 'interpreted');
      statuses.add(expected.code);
      const hasNewline =
        [...each.argv, ...Object.values(each.env)].some(word => word.includes('\n')) ||
        JSON.stringify(data).includes('"default":"e\\n');
      for (const {name, command, file} of shells.filter(({file}) => file === 'bash' || !hasNewline)) {
        const actual = outcome(command, file);
        if (!isDeepStrictEqual(actual, expected))
          throw new Error(
            JSON.stringify({
              name,
              strict,
              actual,
              expected,
              argv: each.argv,
              env: each.env,
              lines: declarationsOf(data),
            }),
          );
      }
    }
  });
  const details = fc.check(property, {seed, numRuns, endOnFailure: true});
  t.notOk(details.failed, `seed ${seed} ${details.errorInstance?.message ?? ''}`);
  t.ok(statuses.has(0) && statuses.has(1), 'successes and usage errors were compared');
});

test("ShellCheck finds nothing in a block, for its script's shell", t => {
  if (!needs(t, 'shellcheck')) return;
  const property = fc.property(tools, fc.constantFrom('sh', 'bash'), (data, shell) => {
    const {content} = embedBlock(
      readScript('tool', Buffer.from(`#!/bin/${shell}\n${callbacks}${declarationsOf(data)}\n`)),
    );
    const {stdout} = run('shellcheck', ['--norc', '--format=gcc', '-'], {input: content, cwd: dir});
    const lines = content.toString().split('\n');
    if (stdout) throw new Error(stdout.replace(/^.*?:(\d+):.*/gm, (all, number) => `${all}\n  ${lines[number - 1]}`));
  });
  const details = fc.check(property, {seed, numRuns: Math.ceil(numRuns / 6), endOnFailure: true});
  t.notOk(details.failed, `seed ${seed} ${details.errorInstance?.message ?? ''}`);
});

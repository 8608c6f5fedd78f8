// From end to end, over every attribute and both editions: a generated tool holds exactly the values that its sources
// gave it, and runs no handler after a fault.
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import fc from 'fast-check';
import test from 'tape-six';
import {buildDefinitions} from '../../ts/generate/definitions.ts';
import {createClient} from '../../ts/index.ts';
import {callsOf, faultsOf, misfit, picks, spell, stage} from '../support/call-arbitrary.js';
import {project} from '../support/generator-support.js';
import {callbacks, specs} from '../support/spec-arbitrary.js';
import {seed, tempDir} from '../support/support.js';

/** Prints, with a NUL after each: its own path, args_command, and for each key in KEYS a count and the values. */
const handler = ({path, function: name}) => `${name}() {
  local key values
  printf '%s\\0' '${path.join(' ')}' "$args_command"
  for key in $KEYS; do
    args::values "$key" values
    printf '%s\\0' "\${#values[@]}" \${values[@]+"\${values[@]}"}
  done
}`;

const dir = tempDir();

/** Generates the tool of a spec, over the last one, which spares copying the modules. Gives a function that runs a call with an argv. */
const toolOf = data => {
  const {spec, tool} = project(data, dir);
  writeFileSync(join(dir, 'common.sh'), callbacks);
  for (const each of buildDefinitions(spec).handlers) writeFileSync(join(dir, each.file), handler(each));
  return (call, argv) => {
    const env = {...call.env, KEYS: call.expected.map(([key]) => key).join(' ')};
    return {...tool(argv, stage(dir, {...call, env})), ranText: existsSync(join(dir, 'x'))};
  };
};

const cases = specs.chain(data =>
  fc.tuple(fc.constant(data), fc.array(fc.tuple(callsOf(data), picks), {minLength: 3, maxLength: 3})),
);

/** `judge` gets each call, and gives what is wrong with how the tool took it. */
const check = (t, numRuns, judge) => {
  const property = fc.property(cases, ([data, calls]) => {
    const tool = toolOf(data);
    for (const [call, pick] of calls.filter(([{mayFail}]) => !mayFail)) {
      const wrong = judge({data, tool, call, pick});
      if (wrong) throw new Error(JSON.stringify({...wrong, spec: data}));
    }
  });
  const details = fc.check(property, {seed, numRuns, endOnFailure: true});
  t.notOk(details.failed, `seed ${seed} ${details.errorInstance?.message ?? ''}`);
};

test('a generated tool holds the values it was given, typed by hand or passed by the client', t => {
  let compared = 0;
  check(t, 30, ({data, tool, call, pick}) => {
    const held = call.expected.flatMap(([, values]) => [values.length, ...values]);
    const stdout = `${call.printedBefore}${[call.path, call.path, ...held].join('\0')}\0`;
    for (const argv of [spell(call, pick), createClient(data, 'tool').argv(call.path, call.values)]) {
      const actual = tool(call, argv);
      const expected = {code: 0, stdout, stderr: call.mayWarn ? actual.stderr : '', ranText: false};
      if (!isDeepStrictEqual(actual, expected)) return {argv, env: call.env, files: call.files, actual, expected};
      compared += Object.keys(call.values).length;
    }
  });
  t.ok(compared > 100, `${compared} values were compared`);
});

test('a call with one fault runs no handler, names the fault and shows no secret', t => {
  let refused = 0;
  check(t, 20, ({data, tool, call, pick}) => {
    const faults = faultsOf(data, call);
    if (!faults.length) return;
    const faulty = pick(faults);
    const argv = spell(faulty, pick);
    const {code, stdout, stderr} = tool(faulty, argv);
    const showsSecret = faulty.part?.secret && stderr.includes(misfit);
    refused++;
    if (code === 0 || stdout.includes('\0') || !stderr.includes(faulty.word) || showsSecret)
      return {argv, env: faulty.env, files: faulty.files, word: faulty.word, code, stdout, stderr};
  });
  t.ok(refused > 30, `${refused} calls were refused`);
});

test('an unknown command runs the external program, with the words that follow it', t => {
  const needsCommand = data => data.commands.length && !data.run && !data.commands.some(command => command.default);
  const words = fc.subarray(['--help', '--', '-a', 'build', 'two words', '']);
  const property = fc.property(specs.filter(needsCommand), words, (data, rest) => {
    const {code, stdout} = toolOf({...data, external: 'tool-'})({expected: []}, ['plugin', ...rest]);
    t.deepEqual({code, stdout}, {code: 5, stdout: `plugin: ${rest.join(' ')}\n`}, `seed ${seed}`);
  });
  fc.assert(property, {seed, numRuns: 5});
});

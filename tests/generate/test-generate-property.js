// From end to end: a random spec, generated and run with a random valid argv, gives back exactly the values put in.
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import fc from 'fast-check';
import test from 'tape-six';
import {buildDefinitions} from '../../ts/generate/definitions.ts';
import {createClient} from '../../ts/index.ts';
import {project} from '../support/generator-support.js';
import {callsOf, specs, spell} from '../support/spec-arbitrary.js';
import {seed} from '../support/support.js';

/** Prints, with a NUL after each: its own path, args_command, and for each key in KEYS a count and the values. */
const handler = ({path, function: name}) => `${name}() {
  local key values
  printf '%s\\0' '${path.join(' ')}' "$args_command"
  for key in $KEYS; do
    args::values "$key" values
    printf '%s\\0' "\${#values[@]}" \${values[@]+"\${values[@]}"}
  done
}`;

const cases = specs.chain(data =>
  fc.tuple(
    fc.constant(data),
    fc.array(fc.tuple(callsOf(data), fc.infiniteStream(fc.nat())), {minLength: 3, maxLength: 3}),
  ),
);

test('a generated tool holds the values it was given, typed by hand or passed by the client', t => {
  let compared = 0;
  const property = fc.property(cases, ([data, calls]) => {
    const {dir, spec, entry, tool} = project(data);
    for (const each of buildDefinitions(spec).handlers) writeFileSync(join(dir, each.file), handler(each));
    for (const [call, choices] of calls) {
      const expected = [
        call.path,
        call.path,
        ...call.expected.flatMap(([, values]) => [String(values.length), ...values]),
        '',
      ];
      const pick = items => items[choices.next().value % items.length];
      for (const argv of [spell(call, pick), createClient(data, entry).argv(call.path, call.values)]) {
        const {code, stdout, stderr} = tool(argv, {cwd: dir, env: {KEYS: call.expected.map(([key]) => key).join(' ')}});
        if (!isDeepStrictEqual([code, stderr, stdout.split('\0')], [0, '', expected]) || existsSync(join(dir, 'x')))
          throw new Error(JSON.stringify({argv, code, stderr, actual: stdout.split('\0'), expected}));
        compared += Object.keys(call.values).length;
      }
    }
  });
  const details = fc.check(property, {seed, numRuns: 30, endOnFailure: true});
  t.notOk(details.failed, `seed ${seed} ${details.errorInstance?.message ?? ''}`);
  t.ok(compared > 100, `${compared} values were compared`);
});

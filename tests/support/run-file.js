// Runs one test file of any kind in a process of its own, for tests/run.js.
import {runCli} from '../../ts/testing/run-cli.ts';
import {runSuite} from '../../ts/testing/suite.ts';
import {needsInterpreter} from './pace.js';
import {bash, bashVersion, root} from './support.js';

/** A bound on a hang, far above what any file needs. */
const timeout = Number(process.env.TEST_TIMEOUT || 900) * 1000;

/** Marks tape-six's events among all else that a file prints. */
const prefix = `tape-six-${process.pid}:`;

const runBash = (file, take, print) =>
  runSuite(
    file,
    {bash, cwd: root, timeout},
    {
      result: ({expected, actual, ...result}) =>
        take({...result, expected: JSON.stringify(expected), actual: JSON.stringify(actual)}),
      output: print,
    },
  );

const runTape = async (file, take, print) => {
  const env = {TAPE6_JSONL: '1', TAPE6_JSONL_PREFIX: prefix};
  const {code, signal, stdout, stderr} = await runCli(process.execPath, ['--import', 'tsx', file], {
    cwd: root,
    env,
    timeout,
  });
  let [hasEnded, hasFailed] = [false, false];
  for (const line of stdout.split('\n')) {
    const event = line.startsWith(prefix) ? JSON.parse(line.slice(prefix.length)) : {type: 'stdout', name: line};
    if (event.type === 'assert') {
      const directive = event.skip ? 'skip' : event.todo ? 'todo' : undefined;
      hasFailed ||= event.fail && !directive;
      take({...event, ok: !event.fail, directive, at: event.at ?? event.stackList?.find(at => at.includes(file))});
    } else if (event.type === 'end') hasEnded = event.test === 0;
    else if (event.type !== 'test' && event.name) print(event.name);
  }
  if (stderr) print(stderr);
  if (signal) take({name: `the file timed out, or died from ${signal}`});
  else if (!hasEnded) take({name: `the file stopped early, with status ${code}`});
  else if (code && !hasFailed) take({name: `the file ended with status ${code}`});
};

/** Gives the number of passes, the failures, the reasons for skips and todos, and the other output. */
export const runFile = async file => {
  const outcome = {passed: 0, failures: [], skips: [], output: []};
  if (bashVersion < 4 && needsInterpreter(file)) return {...outcome, skips: ['needs Bash 4.0, and this is 3.2']};
  const take = result => {
    if (result.directive) outcome.skips.push(result.name);
    else if (result.ok) outcome.passed++;
    else outcome.failures.push(result);
  };
  const run = file.endsWith('.js') ? runTape : runBash;
  await run(file, take, text => outcome.output.push(text)).catch(error => take({name: error.message}));
  if (!outcome.passed && !outcome.failures.length && !outcome.skips.length) take({name: 'the file asserted nothing'});
  return outcome;
};

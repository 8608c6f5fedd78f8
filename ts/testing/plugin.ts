// options-bash/tape-six: adds t.bashSuite and t.runCli to tape-six.
import {registerTesterMethod, type Tester} from 'tape-six';
import {withAnySignal} from './processes.ts';
import {type CliResult, type RunCliOptions, runCli} from './run-cli.ts';
import {runSuite, type SuiteReporter, type SuiteResult, type SuiteSummary} from './suite.ts';
import type {SuiteOptions} from './suite-process.ts';

export type {CliResult, RunCliOptions, SuiteOptions, SuiteSummary};

declare module 'tape-six' {
  interface Tester {
    /**
     * Runs a test.sh suite or a .bats file, and reports each of its assertions as it arrives, and each case as a
     * nested test. A suite that dies, exits early, runs out of time or asserts nothing adds a failure that says so.
     */
    bashSuite(file: string | URL, options?: SuiteOptions): Promise<SuiteSummary>;

    /** Runs a program, with no shell in between. It asserts nothing, and rejects when the program cannot be started. */
    runCli(path: string | URL, args?: readonly string[], options?: RunCliOptions): Promise<CliResult>;
  }
}

/** What tape-six gives a plugin but does not declare. `reportAssertion` cannot carry a skip or a todo. */
interface PluginTester extends Tester {
  testNumber: number;
  reporter: {report(event: object): void};
}

function toEvent({name, ok, directive, at, operator = ok ? 'pass' : 'fail', expected, actual}: SuiteResult): object {
  const data = expected === undefined ? {expected: true, actual: ok} : {expected, actual};
  return {name, fail: !ok, skip: directive === 'skip', todo: directive === 'todo', at, operator, data};
}

const report = (tester: PluginTester, event: object): void =>
  tester.reporter.report({...event, test: tester.testNumber});

registerTesterMethod('bashSuite', async function (this: PluginTester, file: string | URL, options: SuiteOptions = {}) {
  // A nested test takes its time, and what follows a case waits for it.
  let queue: Promise<unknown> | undefined;
  const inTurn = (action: () => unknown): void => {
    if (queue) queue = queue.then(action);
    else action();
  };
  const reporter: SuiteReporter = {
    result: result => {
      const {name, results} = result;
      if (!results) return inTurn(() => report(this, toEvent(result)));
      queue ??= Promise.resolve();
      inTurn(() =>
        this.test(name, nested => {
          for (const each of results) report(nested as PluginTester, toEvent(each));
        }),
      );
    },
    output: line => inTurn(() => report(this, {type: 'stderr', name: line})),
  };
  const summary = await withAnySignal([this.signal, options.signal], signal =>
    runSuite(file, {...options, signal}, reporter),
  );
  await queue;
  return summary;
});

registerTesterMethod(
  'runCli',
  function (this: Tester, path: string | URL, args?: string[], options: RunCliOptions = {}) {
    return withAnySignal([this.signal, options.signal], signal => runCli(path, args, {...options, signal}));
  },
);

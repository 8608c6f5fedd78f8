// Turns a running suite into results: its assertions, and one more failure when it did not end as a suite should.
import {existsSync} from 'node:fs';
import {resolve} from 'node:path';
import {batsPlace, isBats, splitBatsTitle} from './bats.ts';
import {type StopReason, withAnySignal} from './processes.ts';
import {locate, toPath} from './run-cli.ts';
import {runSuiteProcess, type SuiteExit, type SuiteListener, type SuiteOptions} from './suite-process.ts';
import {type TapAssertion, type TapEvent, TapReader} from './tap.ts';

export interface SuiteResult {
  name: string;
  ok: boolean;
  directive?: 'skip' | 'todo';
  /** `FILE:LINE`, or the file alone for what concerns the whole suite. */
  at: string;
  operator?: string;
  expected?: string;
  actual?: string;
  /** For a case, its own results. */
  results?: SuiteResult[];
}

export interface SuiteSummary {
  passed: number;
  failed: number;
  skipped: number;
  todo: number;
}

export interface SuiteReporter {
  /** If this throws, the suite is ended and the error is passed on. */
  result(result: SuiteResult): void;
  /** A line that the suite or the code under test printed. */
  output(line: string): void;
}

/** Nothing marks the end of a bats result, so it is taken as complete after this many quiet milliseconds. */
const batsQuiet = 250;

function defaultTimeout({env}: SuiteOptions): number {
  const seconds = {...process.env, ...env}.TEST_TIMEOUT || '300';
  if (!/^[1-9]\d*$/.test(seconds))
    throw new RangeError(`TEST_TIMEOUT must be a whole number of seconds above 0, not '${seconds}'`);
  return Number(seconds) * 1000;
}

function toResult(file: string, assertion: TapAssertion): SuiteResult {
  const {ok, name, reason, details, notes} = assertion;
  const {at = file, operator, expected, actual, stderr} = details;
  const title = name && reason ? `${name} (${reason})` : name || reason;
  return {
    name: [title, ...notes, ...(stderr ? [`stderr: ${stderr.trimEnd()}`] : [])].join('\n'),
    ok,
    // A failure is not excused by a name that reads like a skip.
    directive: !ok && assertion.directive === 'skip' ? undefined : assertion.directive,
    at: isBats(file) ? batsPlace(file, assertion) : at,
    operator,
    expected,
    actual,
    ...(assertion.subtest && {results: assertion.subtest.map(each => toResult(file, each))}),
  };
}

/** One run of one suite. */
class SuiteRun {
  readonly summary: SuiteSummary = {passed: 0, failed: 0, skipped: 0, todo: 0};
  /** Aborted, with the error, when the reporter throws. */
  readonly broken = new AbortController();
  stopped: StopReason | undefined;
  readonly #file: string;
  readonly #reporter: SuiteReporter;
  readonly #reader: TapReader;
  #planned: number | undefined;
  /** How many results it has given. A case is one. */
  #given = 0;
  #quiet: NodeJS.Timeout | undefined;

  constructor(file: string, reporter: SuiteReporter) {
    this.#file = file;
    this.#reporter = reporter;
    this.#reader = isBats(file) ? new TapReader((title, ok) => splitBatsTitle(file, title, ok)) : new TapReader();
  }

  read(line: string): void {
    clearTimeout(this.#quiet);
    this.#handle(this.#reader.read(line));
    if (isBats(this.#file)) this.#quiet = setTimeout(() => this.flush(), batsQuiet);
  }

  flush(): void {
    clearTimeout(this.#quiet);
    this.#handle(this.#reader.flush());
  }

  fail(problem: string): void {
    this.#report({name: `the suite ${problem}`, ok: false, at: this.#file});
  }

  /** What is wrong with the way the suite ended, unless one of its own results has said so. */
  problem({code, signal}: SuiteExit): string | undefined {
    const total = this.#given;
    if (signal) return `died from signal ${signal}`;
    if (this.#planned === undefined) return code ? `died with status ${code}` : 'exited early, before test::done';
    if (total !== this.#planned) return `planned ${this.#planned} results and gave ${total}`;
    if (total === 0) return 'asserted nothing';
    return code && !this.summary.failed ? `died with status ${code}` : undefined;
  }

  #handle(events: TapEvent[]): void {
    try {
      for (const event of events) {
        if (event.type === 'plan') this.#planned = event.count;
        else if (event.type === 'output') this.#reporter.output(event.text);
        else if (event.type === 'bail-out') this.fail(`bailed out: ${event.reason}`);
        // What a suite says of its end, once it is being ended, is not the cause.
        else if (!this.stopped || event.details.at) this.#report(toResult(this.#file, event));
      }
    } catch (error) {
      this.broken.abort(error);
    }
  }

  #report(result: SuiteResult): void {
    this.broken.signal.throwIfAborted();
    this.#given++;
    for (const {ok, directive} of result.results ?? [result])
      this.summary[directive === 'skip' ? 'skipped' : (directive ?? (ok ? 'passed' : 'failed'))]++;
    this.#reporter.result(result);
  }
}

/** Runs a test.sh suite or a .bats file, and reports each result as it arrives. */
export async function runSuite(
  path: string | URL,
  options: SuiteOptions,
  reporter: SuiteReporter,
): Promise<SuiteSummary> {
  const given = toPath(path);
  const file = locate(given.includes('/') ? given : `./${given}`, resolve(toPath(options.cwd ?? '.')));
  const run = new SuiteRun(file, reporter);
  if (!existsSync(file)) {
    run.fail(`cannot be run: there is no file ${file}`);
    return run.summary;
  }
  const {timeout = defaultTimeout(options)} = options;
  const listener: SuiteListener = {
    stdout: line => run.read(line),
    stderr: line => reporter.output(line),
    stopping: reason => {
      run.flush();
      run.stopped = reason;
    },
  };
  const exit = await withAnySignal([run.broken.signal, options.signal], signal =>
    runSuiteProcess(file, {...options, timeout, signal}, listener),
  );
  run.flush();
  run.broken.signal.throwIfAborted();
  const problem = run.stopped
    ? {timeout: `timed out after ${timeout} ms`, abort: 'was aborted'}[run.stopped]
    : run.problem(exit);
  if (problem) run.fail(problem);
  return run.summary;
}

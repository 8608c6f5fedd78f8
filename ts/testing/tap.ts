// Reads TAP a line at a time, as test.sh and bats write it. Any text is accepted: what is not TAP is passed on as output.
import {parse} from 'yaml';

export interface TapTitle {
  name: string;
  directive?: 'skip' | 'todo';
  reason: string;
}

export interface TapAssertion extends TapTitle {
  type: 'assertion';
  ok: boolean;
  /** The text fields of its YAML block. */
  details: Record<string, string>;
  /** The comment lines that follow a failure. */
  notes: string[];
  /** For a case, its own assertions. */
  subtest?: TapAssertion[];
}

export type TapEvent =
  TapAssertion | {type: 'plan'; count: number} | {type: 'bail-out'; reason: string} | {type: 'output'; text: string};

/** Splits a description at the first unescaped "# SKIP" or "# TODO". */
function splitDirective(text: string): TapTitle {
  const unescaped = (name: string) => name.trim().replace(/\\([\\#])/g, '$1');
  for (const match of text.matchAll(/\\.|# ?(skip|todo)\b/gi)) {
    if (!match[1]) continue;
    const directive = match[1].toLowerCase() === 'skip' ? 'skip' : 'todo';
    return {
      name: unescaped(text.slice(0, match.index)),
      directive,
      reason: text.slice(match.index + match[0].length).trim(),
    };
  }
  return {name: unescaped(text), reason: ''};
}

/** The text fields of a YAML block. One that cannot be read has none, and its assertion stands. */
function readDetails(lines: string[]): Record<string, string> {
  try {
    const value: unknown = parse(lines.join('\n'), {schema: 'failsafe', maxAliasCount: 0, logLevel: 'error'});
    if (!value || typeof value !== 'object') return {};
    return Object.fromEntries(Object.entries(value).filter(([, field]) => typeof field === 'string'));
  } catch {
    return {};
  }
}

function readAll(lines: string[]): TapAssertion[] {
  const reader = new TapReader();
  return [...lines.flatMap(line => reader.read(line)), ...reader.flush()].filter(event => event.type === 'assertion');
}

export class TapReader {
  /** The last assertion, held back because its details may follow. */
  #held: TapAssertion | undefined;
  #block: string[] | undefined;
  /** The lines of a subtest whose own result is still to come, without their indentation. */
  #subtest: string[] | undefined;
  readonly #split: (title: string, ok: boolean) => TapTitle;

  /** `split` reads what follows a result's number. */
  constructor(split: (title: string, ok: boolean) => TapTitle = splitDirective) {
    this.#split = split;
  }

  /** Takes one line, and gives the events that are now complete. */
  read(line: string): TapEvent[] {
    if (line.startsWith('# Subtest: ')) {
      this.#subtest = [];
      return this.flush();
    }
    if (this.#subtest && line.startsWith('    ')) {
      this.#subtest.push(line.slice(4));
      return [];
    }
    if (this.#block && line === '  ...') return this.flush();
    if (this.#block && (line === '' || line.startsWith('  '))) {
      this.#block.push(line.slice(2));
    } else if (this.#held && line === '  ---') {
      this.#block = [];
    } else if (this.#held?.ok === false && line.startsWith('#')) {
      this.#held.notes.push(line.replace(/^# ?/, ''));
    } else {
      return [...this.flush(), ...this.#start(line)];
    }
    return [];
  }

  /** Gives the assertion that is held back, if any. Call it at the end of the input. */
  flush(): TapEvent[] {
    const held = this.#held;
    if (held && this.#block) held.details = readDetails(this.#block);
    this.#held = this.#block = undefined;
    return held ? [held] : [];
  }

  #start(line: string): TapEvent[] {
    const point = /^(not )?ok(?: \d+)?(?: -)?(?: |$)/.exec(line);
    if (point) {
      this.#held = {
        type: 'assertion',
        ok: !point[1],
        ...this.#split(line.slice(point[0].length), !point[1]),
        details: {},
        notes: [],
        ...(this.#subtest && {subtest: readAll(this.#subtest)}),
      };
      this.#subtest = undefined;
      return [];
    }
    const plan = /^1\.\.(\d+)(?: |$)/.exec(line);
    if (plan) return [{type: 'plan', count: Number(plan[1])}];
    if (line.startsWith('Bail out!')) return [{type: 'bail-out', reason: line.slice('Bail out!'.length).trim()}];
    return /^TAP version \d+$/.test(line) ? [] : [{type: 'output', text: line}];
  }
}

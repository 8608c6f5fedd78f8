// The pieces of a built file. Each file that would be sourced becomes a part, and each source command a call for it.
import {randomBytes} from 'node:crypto';
import {UserError} from '../spec/problem.ts';
import {placeOf, type SourceCommand, scan} from './syntax.ts';

export interface Input {
  /** Where it is from: its identity, and what messages name. */
  file: string;
  /** What the built file calls it. It holds no path of the machine that built it. */
  name: string;
  code: string;
  /** It has an include guard: only the first load runs it. */
  once?: boolean;
  /** It may ask BASH_SOURCE whether it was sourced, and under eval the answer would be no. */
  asksSource?: boolean;
  /** The input that one of its source commands loads, or nothing to leave the command as it is. */
  resolve: (source: SourceCommand) => Input | undefined;
}

export interface Part {
  name: string;
  code: string;
  /** What stands for the part's place in the built file, until that is known. */
  address: string;
  /** A command that does what sourcing the input would. */
  load: string;
  /** The parts that it loads whenever it runs. */
  eager: Part[];
}

/** Random, so that no input holds it. It never reaches the output. */
const token = randomBytes(8).toString('hex');

export const addressPattern = new RegExp(`@${token}:(\\d+)@`, 'g');

/** Descriptors above 9 are rarely a script's own. */
const descriptor = 217;

export class Parts {
  readonly list: Part[] = [];
  readonly #byFile = new Map<string, Part>();
  readonly #inlined = new Set<string>();

  get files(): string[] {
    return [...this.#inlined, ...this.#byFile.keys()];
  }

  /** Adds an input and all that it sources. `evaluate` keeps a `return` in it as a return from the built file. */
  add(input: Input, evaluate = false): Part {
    const known = this.#byFile.get(input.file);
    if (known) return known;
    const {sources, returns} = scan(input.file, input.code);
    const address = `@${token}:${this.list.length}@`;
    const run =
      (returns || input.asksSource) && !evaluate
        ? `source /dev/fd/${descriptor} ${descriptor}<<<"$built_code"`
        : 'eval "$built_code"';
    const load = `{ built::get ${address}${input.once ? ' once' : ''} && ${run}; }`;
    const part: Part = {name: input.name, code: '', address, load, eager: []};
    this.list.push(part);
    this.#byFile.set(input.file, part);
    part.code = this.#rewrite(input, sources, (target, {eager}) => {
      const loaded = this.add(target);
      if (eager) part.eager.push(loaded);
      return loaded.load;
    });
    return part;
  }

  /** The code of an input that always runs first, with what it always sources written in place. */
  inline(input: Input): string {
    this.#inlined.add(input.file);
    return this.#rewrite(input, scan(input.file, input.code).sources, (target, {eager}) =>
      eager ? this.inline(target) : this.add(target).load,
    );
  }

  #rewrite(input: Input, sources: SourceCommand[], replace: (target: Input, source: SourceCommand) => string): string {
    let code = '';
    let done = 0;
    for (const source of sources) {
      const target = source.start < done ? undefined : input.resolve(source);
      if (!target) continue;
      if (source.hasArguments) {
        const place = placeOf(input.file, input.code, source.start);
        throw new UserError(`${place}: cannot inline a file that is sourced with arguments or variables`);
      }
      code += input.code.slice(done, source.start) + (this.#inlined.has(target.file) ? ':' : replace(target, source));
      done = source.end;
    }
    return code + input.code.slice(done);
  }
}

// Bounds on a spec, far above real use, so that a runaway one is refused at once.
import type {Problem} from './problem.ts';

export const limits = {
  bytes: 8_000_000,
  tokens: 1_500_000,
  values: 1_000_000,
  aliases: 10_000,
  commandDepth: 16,
  nameLength: 64,
  /** Checking stops after this many. */
  faults: 1000,
};

/** Each level of commands is a list and a mapping; below the last are an option list, an option and its names. */
export const maxNesting = 2 * limits.commandDepth + 4;

export const tooDeep = `nested too deeply: the limit is ${limits.commandDepth} levels of commands`;

export const tooManyAliases = `too many aliases: the limit is ${limits.aliases}`;

/** Finds what is too large or too deep in data whose parts may be shared or circular. */
export const checkSize = (data: unknown): Problem | undefined => {
  let values = 0;
  let characters = 0;
  const at: (string | number)[] = [];
  const visit = (value: unknown): Problem | undefined => {
    if (typeof value === 'string') characters += value.length;
    if (++values > limits.values || characters > limits.bytes) {
      const most = `${limits.values} values and ${limits.bytes} characters`;
      return {at: [], message: `the spec is too large: the limit is ${most}, counting each use of an alias`};
    }
    if (typeof value !== 'object' || value === null) return undefined;
    if (at.length >= maxNesting) return {at: at.slice(0, 2), message: tooDeep};
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      at.push(key);
      const problem = visit(Reflect.get(value, key));
      if (problem) return problem;
      at.pop();
    }
    return undefined;
  };
  return visit(data);
};

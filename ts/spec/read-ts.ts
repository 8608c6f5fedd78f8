// Runs a TypeScript spec. `options-bash` resolves to this package, so the project needs no node_modules.
import {resolve} from 'node:path';
import {createJiti} from 'jiti';
import * as api from '../index.ts';
import {type Source, UserError} from './problem.ts';

/** The first line of what a spec threw, led by its place when that is known. */
const describe = (error: unknown, file: string, filename: string): string => {
  const {message = String(error), stack = ''} = Object(error) as Partial<Error>;
  const syntax = /^(?:ParseError: |\w+: )?(.*?)\s*\n (.*):(\d+):(\d+)$/s.exec(message);
  if (syntax) return `${syntax[2] === filename ? file : syntax[2]}:${syntax[3]}:${Number(syntax[4]) + 1}: ${syntax[1]}`;
  const line = /^:\d+/.exec(stack.split(filename)[1] ?? '')?.[0] ?? '';
  return `${file}${line}: ${message.split('\n')[0]}`;
};

/** Imports are found from `home`, which is where the file is or will be. */
export const readTs = async (text: string, file: string, home: string): Promise<Source> => {
  const filename = resolve(home);
  const jiti = createJiti(filename, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    virtualModules: {'options-bash': api},
  });
  let exported: {default?: unknown};
  try {
    exported = Object(await jiti.evalModule(text, {filename, async: true}));
  } catch (error) {
    throw new UserError(describe(error, file, filename));
  }
  if (exported.default === undefined)
    throw new UserError(`${file}: there is no default export; write "export default defineCli({...})"`);
  return {data: exported.default};
};

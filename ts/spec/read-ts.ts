// Runs a TypeScript spec. `options-bash` resolves to this package, so the project needs no node_modules.
import {resolve} from 'node:path';
import {compileFunction} from 'node:vm';
import {type Source, UserError} from './problem.ts';

/** The first line of what a spec threw, led by its place when that is known. */
const describe = (error: unknown, file: string, filename: string): string => {
  const {message = String(error), stack = ''} = Object(error) as Partial<Error>;
  const syntax = /^(?:ParseError: |\w+: )?(.*?)\s*\n (.*):(\d+):(\d+)$/s.exec(message);
  if (syntax) return `${syntax[2] === filename ? file : syntax[2]}:${syntax[3]}:${Number(syntax[4]) + 1}: ${syntax[1]}`;
  const line = /^:\d+/.exec(stack.split(filename)[1] ?? '')?.[0] ?? '';
  return `${file}${line}: ${message.split('\n')[0]}`;
};

const stringsAndComments = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g;
const literalSpec =
  /^\s*import\s*\{\s*defineCli\s*\}\s*from\s*(['"])options-bash\1;?\s*export default defineCli(\(.*\));?\s*$/s;

/** Most specs are one literal, which JavaScript reads as it is. That saves compiling, the larger part of a run. */
const readLiteral = (text: string): unknown => {
  const code = text.replace(stringsAndComments, found => (found.startsWith('/') ? ' ' : found));
  const literal = literalSpec.exec(code)?.[2];
  if (!literal || !/^\([\w\s{}[\],:.+-]*\)$/.test(literal.replace(stringsAndComments, ''))) return undefined;
  try {
    return compileFunction(`return ${literal}`)();
  } catch {
    return undefined;
  }
};

/** Imports are found from `home`, which is where the file is or will be. */
export const readTs = async (text: string, file: string, home: string): Promise<Source> => {
  const data = readLiteral(text);
  if (data) return {data};
  const filename = resolve(home);
  const {createJiti} = await import('jiti');
  const jiti = createJiti(filename, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    virtualModules: {'options-bash': await import('../index.ts')},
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

// From a script to the same script with its block.
import {spawnSync} from 'node:child_process';
import {writeBlock} from '../block/write.ts';
import {Library, partPath} from '../build/library.ts';
import {packageRoot} from '../generate/package.ts';
import {pageOf} from '../model/help.ts';
import {type Model, resolveModel, type Scope} from '../model/resolve.ts';
import {quote} from '../shell/quote.ts';
import {UserError} from '../spec/problem.ts';
import {type Declarations, readDeclarations} from './declarations.ts';
import {blockFaults, type Review, reviewScript} from './review.ts';
import {readScript, type Script, withBlock} from './script.ts';

/** The library lays out each page as a pipe gets it, so that there is one layout. */
const layOutHelp = ({spec, scopes}: Model): Map<Scope, string> => {
  const pages = scopes.map(
    scope => `args::_lay_page ${pageOf(spec, scope).flat().map(quote).join(' ')}\nprintf '%s\\0' "$args_page_text"`,
  );
  const input = [
    `source ${quote(`${packageRoot}/deps.sh`)}`,
    '_module::load runtime/help-layout',
    `args_program_help_style=${spec.helpStyle ?? 'grid'}`,
    ...pages,
  ];
  const options = {
    input: input.join('\n'),
    encoding: 'utf8',
    env: {PATH: process.env.PATH, LC_ALL: 'C'},
    maxBuffer: Infinity,
  } as const;
  const {status, stdout, stderr, error} = spawnSync('bash', ['--norc', '-s'], options);
  if (status !== 0)
    throw new UserError(`options-bash: laying out help needs Bash 3.2 or newer: ${error?.message ?? stderr}`);
  const texts = stdout.split('\0');
  return new Map(scopes.map((scope, index) => [scope, texts[index] ?? '']));
};

/** The runtime's checks are POSIX sh but for their names. */
const runtimeOf = (names: string[]): string => {
  const library = new Library(packageRoot);
  const pieces = ['types', 'decimals'].flatMap(part => {
    const {pieces, source} = library.unit(partPath(`runtime/${part}`));
    return pieces.map(piece => ({...piece, text: source.slice(piece.remarks(), piece.span)}));
  });
  const wanted = new Set(names);
  for (const name of wanted)
    for (const callee of pieces.find(piece => piece.name === name)?.calls() ?? []) wanted.add(callee);
  const texts = pieces.flatMap(({name = '', text}) => (wanted.has(name) ? text : []));
  return texts.join('\n').replace(/\bargs(::_|_)/g, '_args_');
};

export interface Embedded extends Review {
  declarations: Declarations;
  model: Model;
  /** The script as it should be. */
  content: Buffer;
}

export const embedBlock = (script: Script): Embedded => {
  const declarations = readDeclarations(script);
  const model = resolveModel(declarations.spec);
  const faults = blockFaults(model, declarations, script);
  if (faults.length) throw UserError.listing(faults);
  const pages = declarations.usage ? undefined : layOutHelp(model);
  const code = writeBlock(model, {
    hasArrays: script.isBash,
    usage: declarations.usage,
    helpOf: scope => pages?.get(scope) ?? '',
    runtimeOf,
  });
  const content = withBlock(script, code, declarations.end);
  const review = reviewScript(model, declarations, readScript(script.file, content));
  return {declarations, model, content, ...review, warnings: [...declarations.warnings, ...review.warnings]};
};

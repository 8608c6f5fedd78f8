// Compares the names that the author's code reads, with args::get and its like, to those that each command has.
import {join} from 'node:path';
import type {SyntaxNode} from 'unbash';
import {chainOf, keyOf, type Model, resolveModel, type Scope, spellingsOf, valuesOf} from '../model/resolve.ts';
import {commandsIn, covers, type Found, mentionsOf, nodesOf, Source} from '../shell/syntax.ts';
import {handlerFile, handlerFunction} from '../spec/layout.ts';
import {isRunnable, type Spec} from '../spec/model.ts';
import {show, suggest, UserError} from '../spec/problem.ts';
import {sharedFiles, sourceReader} from './sources.ts';

/** By function, the position of the name among its arguments. */
const readers: Record<string, number> = {has: 0, get: 0, values: 0, pair: 0, origin: 0, get_to: 1, origin_to: 1};

interface Read {
  /** Nothing when it is computed. */
  name?: string;
  place: string;
  /** The commands whose code can reach it. */
  scopes: Set<Scope>;
  /** It may run before the parse, or store into what is no variable. */
  isRisky?: boolean;
  /** It cannot end the tool: it looks into args_options, or takes its name from there. */
  isSafe?: boolean;
}

/** A function, or what a file does outside its functions. */
interface Body {
  reads: Read[];
  mentions: Set<string>;
}

const literal = (node: SyntaxNode | undefined): string | undefined =>
  node?.type === 'Word' && !/[$`*]/.test(node.text) ? node.value : undefined;

const bodyOf = (source: Source, nodes: Found[]): Body => {
  const read = (node: SyntaxNode, name?: string): Read => ({name, place: source.placeOf(node), scopes: new Set()});
  // A reader that is only named, as in a trap or a variable, may be given any name.
  const verbs = new Set<SyntaxNode | undefined>(commandsIn(nodes).map(({node}) => node.name));
  const named = nodes.flatMap(({node}) =>
    node.type === 'Word' && !verbs.has(node) && /^[^$]*args::(has|get|values|pair|origin|["']?$)/.test(node.text)
      ? read(node)
      : [],
  );
  const keyLoops = nodes.flatMap(({node}) =>
    node.type === 'For' && node.wordlist?.map(({text}) => text).join() === '"${!args_options[@]}"' ? node : [],
  );
  const calls = commandsIn(nodes).flatMap(({node, words: [verb = '', ...words]}) => {
    if (verb === 'cli::show') return node.args.slice(0, words.indexOf('--')).map(word => read(word, literal(word)));
    const position =
      verb.startsWith('args::') && Object.hasOwn(readers, verb.slice(6)) ? readers[verb.slice(6)] : undefined;
    if (position === undefined) return [];
    const variable = /_to$|values$/.test(verb) ? words[1 - position] : 'none';
    const isRisky = !/^[A-Za-z_]\w*$/.test(variable ?? '');
    const isKey = keyLoops.some(loop => covers(loop, node.pos) && node.args[position]?.text === `"$${loop.name.text}"`);
    return {...read(node, literal(node.args[position])), isRisky, isSafe: isKey && !isRisky};
  });
  const lookups = nodes.flatMap(({node}) => {
    if (node.type !== 'ParameterExpansion' || node.parameter !== 'args_options') return [];
    return {...read(node, /^["']?(-[\w.-]+|[\w-]+)["']?$/.exec(node.index?.text ?? '')?.[1]), isSafe: true};
  });
  return {reads: [...calls, ...named, ...lookups], mentions: mentionsOf(nodes)};
};

interface File {
  top: Body;
  functions: Map<string, Body>;
}

const readFile = (source: Source): File => {
  const functions = source.nodes.flatMap(({node, isTop}) =>
    node.type === 'Function' && isTop ? [[node.name.value, bodyOf(source, nodesOf(node.body))] as const] : [],
  );
  // The name in a definition is no call.
  const names = new Set<SyntaxNode>(source.nodes.flatMap(({node}) => (node.type === 'Function' ? node.name : [])));
  return {
    top: bodyOf(
      source,
      source.nodes.filter(({node, isTop}) => isTop && !names.has(node)),
    ),
    functions: new Map(functions),
  };
};

const entryPoints = (scope: Scope): string[] => [
  handlerFunction(scope.command),
  ...chainOf(scope).flatMap(({command}) => command.before ?? []),
  ...valuesOf(scope).flatMap(({part}) =>
    [part.validate, part.complete, part.defaultFrom, part.choicesFrom].flatMap(name => name ?? []),
  ),
];

/** The reads in the files' top levels and in the named functions, and in all that those lead to. */
const readsFrom = (files: File[], roots: string[]): Read[] => {
  const functions = new Map(files.flatMap(file => [...file.functions]));
  const bodies = new Set([...files.map(({top}) => top), ...roots.flatMap(name => functions.get(name) ?? [])]);
  for (const {mentions} of bodies) {
    for (const name of mentions) {
      const named = name.endsWith('*')
        ? [...functions.keys()].filter(each => each.startsWith(name.slice(0, -1)))
        : [name];
      for (const body of named.flatMap(each => functions.get(each) ?? [])) bodies.add(body);
    }
  }
  return [...bodies].flatMap(({reads}) => reads);
};

const namesOf = (scope: Scope): string[] => valuesOf(scope).flatMap(spellingsOf);

interface Analysis {
  model: Model;
  reads: Read[];
  /** Every word of the author's code. Nothing when some of it cannot be seen, or defines options itself. */
  words?: Set<string>;
}

const analyze = (dir: string, spec: Spec): Analysis => {
  const model = resolveModel(spec);
  const [read, shared] = [sourceReader(dir), sharedFiles(dir, spec)];
  const files = new Map<string, File>();
  const words = new Set<string>();
  let isOpaque = false;
  const load = (path: string): File => {
    const source = new Source(join(dir, path));
    for (const {node} of source.nodes)
      if (node.type === 'Word') for (const word of node.value.split(/[\s=]/)) words.add(word);
    const file = readFile(source);
    files.set(path, file);
    return file;
  };
  try {
    for (const scope of model.scopes.filter(({command}) => isRunnable(command))) {
      const loaded = read([...shared, handlerFile(scope.command)]);
      isOpaque ||= [...loaded.values()].some(file => file.isOpaque);
      const own = [...loaded.keys()].map(path => files.get(path) ?? load(path));
      const hooks = own.flatMap(({functions}) => [...functions.keys()].filter(name => name.startsWith('args::')));
      for (const each of readsFrom(own, [...entryPoints(scope), ...hooks])) each.scopes.add(scope);
    }
    for (const early of readsFrom(
      [...read(shared).keys()].flatMap(path => files.get(path) ?? []),
      [],
    ))
      early.isRisky = true;
  } catch (error) {
    // A file that cannot be read has its own report.
    if (error instanceof UserError) return {model, reads: []};
    throw error;
  }
  if (['option', 'flag', 'param', 'positional', 'env', 'parse'].some(name => words.has(`args::${name}`)))
    return {model, reads: []};
  const reads = [...files.values()]
    .flatMap(({top, functions}) => [top, ...functions.values()])
    .flatMap(body => body.reads);
  return {model, reads, words: isOpaque ? undefined : words};
};

const suits = ({name = ''}: Read, scope: Scope): boolean => namesOf(scope).includes(name);

/** True unless every name that the code reads is known to be one that its command has. */
export const hasDoubtfulReads = (dir: string, spec: Spec): boolean => {
  const {reads, words} = analyze(dir, spec);
  const areDoubtful = (read: Read): boolean =>
    !read.isSafe && (read.isRisky || !read.scopes.size || [...read.scopes].some(scope => !suits(read, scope)));
  return !words || words.has('cli::run') || words.has('cli::call') || reads.some(areDoubtful);
};

/** Lines that start with a path below `dir`. A helper that suits one of its callers is taken to know the others apart. */
export const reviewReads = (dir: string, spec: Spec): {unknown: string[]; unread: string[]} => {
  const {model, reads, words} = analyze(dir, spec);
  const unknown = reads.flatMap(read => {
    const scopes = read.scopes.size ? [...read.scopes] : model.scopes;
    if (read.name === undefined || scopes.some(scope => suits(read, scope))) return [];
    const owner =
      scopes.length === 1
        ? show([spec.name, ...(scopes[0]?.command.path ?? [])].join(' '))
        : 'any command that reads it';
    return `${read.place}: ${show(read.name)} is not an option or a positional of ${owner}${suggest(read.name, scopes.flatMap(namesOf))}`;
  });
  const computed = reads.filter(({name}) => name === undefined).flatMap(({scopes}) => [...scopes]);
  const unread = model.values.flatMap(value => {
    const {role, isBuiltin, part, owner} = value;
    const hasOtherUse = isBuiltin || part.config || part.deprecated || part.validate || spec.external;
    if (!words || (role !== 'flag' && role !== 'param') || hasOtherUse) return [];
    const isNeeded = model.values.some(({needs}) => needs.some(({name}) => value.names.includes(name)));
    const isNamed =
      spellingsOf(value).some(name => words.has(name)) || reads.some(({name = ''}) => value.names.includes(name));
    if (isNeeded || isNamed || computed.some(scope => valuesOf(scope).some(other => other.part === part))) return [];
    return `${join(dir, isRunnable(owner) ? handlerFile(owner) : 'common.sh')}: nothing reads the option ${keyOf(value)}`;
  });
  return {unknown, unread};
};

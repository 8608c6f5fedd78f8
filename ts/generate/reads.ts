// Compares the names that the author's code reads, with args::get and its like, to those that each command has.
import {join} from 'node:path';
import type {SyntaxNode} from 'unbash';
import {keyOf, type Model, optionsAt, type Scope, spellingsOf, type Value, valuesOf} from '../model/resolve.ts';
import {commandsIn, covers, type Found} from '../shell/syntax.ts';
import {handlerFile, layout} from '../spec/layout.ts';
import {isRunnable, type Spec} from '../spec/model.ts';
import {show, suggest} from '../spec/problem.ts';
import {type ProjectBody, type ProjectCode, readProjectCode} from './reach.ts';

/** By function, the position of the name among its arguments, and that of the variable which it sets. */
const readers = new Map<string, {name: number; variable?: number}>([
  ['args::has', {name: 0}],
  ['args::get', {name: 0}],
  ['args::pair', {name: 0}],
  ['args::origin', {name: 0}],
  ['args::values', {name: 0, variable: 1}],
  ['args::get_to', {name: 1, variable: 0}],
  ['args::origin_to', {name: 1, variable: 0}],
]);

interface Read {
  node: SyntaxNode;
  /** Nothing when it is computed. */
  name?: string;
  /** A call ends the tool at a name that its command lacks. A look into args_options only finds nothing. */
  kind: 'call' | 'call with a known key' | 'lookup';
  /** It stores into something that may be no variable. */
  hasDoubtfulTarget?: boolean;
}

const literal = (node: SyntaxNode | undefined): string | undefined =>
  node?.type === 'Word' && !/[$`*]/.test(node.text) ? node.value : undefined;

const callsIn = (nodes: Found[]): Read[] => {
  const keyLoops = nodes.flatMap(({node}) =>
    node.type === 'For' && node.wordlist?.map(({text}) => text).join() === '"${!args_options[@]}"' ? node : [],
  );
  return commandsIn(nodes).flatMap(({node, words: [verb = '', ...words]}): Read[] => {
    if (verb === 'cli::show') {
      const names = words.includes('--') ? node.args.slice(0, words.indexOf('--')) : node.args;
      return names.map(word => ({node: word, name: literal(word), kind: 'call'}));
    }
    const reader = readers.get(verb);
    if (!reader) return [];
    const word = node.args[reader.name];
    const isKey = keyLoops.some(loop => covers(loop, node.pos) && word?.text === `"$${loop.name.text}"`);
    const hasDoubtfulTarget = reader.variable !== undefined && !/^[A-Za-z_]\w*$/.test(words[reader.variable] ?? '');
    return [{node, name: literal(word), kind: isKey ? 'call with a known key' : 'call', hasDoubtfulTarget}];
  });
};

/** A reader that is only named, as in a trap or a variable, may be given any name. */
const mentionsIn = (nodes: Found[]): Read[] => {
  const verbs = new Set<SyntaxNode | undefined>(commandsIn(nodes).map(({node}) => node.name));
  return nodes.flatMap(({node}) =>
    node.type === 'Word' && !verbs.has(node) && /^[^$]*args::(has|get|values|pair|origin|["']?$)/.test(node.text)
      ? {node, kind: 'call' as const}
      : [],
  );
};

/** The subscript with which a piece of syntax looks into args_options. */
const subscriptOf = (node: SyntaxNode): string | undefined => {
  const inText = (text: string) => /^["']?args_options\[(.*)\]/.exec(text)?.[1];
  if (node.type === 'ParameterExpansion')
    return node.parameter === 'args_options' ? (node.index?.text ?? '') : undefined;
  if (node.type === 'TestUnary') return inText(node.operand.text);
  return node.type === 'ArithmeticWord' ? inText(node.value) : undefined;
};

const lookupsIn = (nodes: Found[]): Read[] =>
  nodes.flatMap(({node}) => {
    const subscript = subscriptOf(node);
    return subscript === undefined
      ? []
      : {node, name: /^["']?([\w.-]+)["']?$/.exec(subscript)?.[1], kind: 'lookup' as const};
  });

type PlacedRead = Read & {body: ProjectBody};

const readsOf = ({bodies}: ProjectCode): PlacedRead[] =>
  bodies.flatMap(body =>
    [...callsIn(body.nodes), ...mentionsIn(body.nodes), ...lookupsIn(body.nodes)].map(read => ({...read, body})),
  );

const mentions = ({bodies}: ProjectCode, ...names: string[]): boolean =>
  bodies.some(body => names.some(name => body.mentions.has(name)));

/** Such code may have names that the spec does not. */
const definesOptions = (code: ProjectCode): boolean =>
  mentions(code, ...['option', 'flag', 'param', 'positional', 'env', 'parse'].map(name => `args::${name}`));

const namesOf = (scope: Scope): string[] => valuesOf(scope).flatMap(spellingsOf);

const suits = ({name = '', kind}: Read, scope: Scope): boolean =>
  (kind === 'lookup' ? valuesOf(scope).map(keyOf) : namesOf(scope)).includes(name);

/** True unless every name that the code reads is known to be one that its command has. */
export const hasDoubtfulReads = (dir: string, spec: Spec): boolean => {
  const code = readProjectCode(dir, spec);
  if (!code || definesOptions(code) || mentions(code, 'cli::run', 'cli::call')) return true;
  const isDoubtful = (read: PlacedRead): boolean => {
    const {isEarly, isReached, scopes} = read.body;
    return read.kind === 'call' && (isEarly || !isReached || scopes.some(scope => !suits(read, scope)));
  };
  return (
    [...code.loaded.values()].some(({files}) => files.some(({isOpaque}) => isOpaque)) ||
    readsOf(code).some(read => read.hasDoubtfulTarget || isDoubtful(read))
  );
};

/** A helper that suits one of its callers is taken to know the others apart. */
const unknownName = (read: PlacedRead, {spec}: Model): string[] => {
  const {name, node, body} = read;
  const [first, ...others] = body.scopes;
  if (name === undefined || !first || body.scopes.some(scope => suits(read, scope))) return [];
  const place = body.source.placeOf(node);
  const named = body.scopes.flatMap(valuesOf).find(({names}) => names.includes(name));
  if (named) return [`${place}: args_options has ${show(name)} under its first name, ${show(keyOf(named))}`];
  const owner = others.length ? 'any command that reads it' : show([spec.name, ...first.command.path].join(' '));
  const hint = suggest(name, body.scopes.flatMap(namesOf));
  return [`${place}: ${show(name)} is not an option or a positional of ${owner}${hint}`];
};

/**
 * The options that have no effect unless some code reads them. Others serve the parser, or can be told from the options that
 * they exclude.
 */
export const optionsToRead = ({scopes, values}: Model): Value[] => {
  const referenced = new Set(
    scopes.flatMap(scope => {
      const references = [...scope.options.flatMap(({needs}) => needs), ...scope.oneOf.flatMap(({members}) => members)];
      return optionsAt(scope, references).map(({part}) => part);
    }),
  );
  return values.filter(({role, isBuiltin, part}) => {
    const hasOtherUse = isBuiltin || part.config || part.deprecated || part.validate || referenced.has(part);
    return (role === 'flag' || role === 'param') && !hasOtherUse;
  });
};

const unreadOptions = (code: ProjectCode, reads: PlacedRead[]): Value[] => {
  /** By command, the names that its code reads. One that is computed is undefined. */
  const names = new Map([...code.loaded.keys()].map(scope => [scope, new Set<string | undefined>()]));
  for (const {name, body} of reads) for (const scope of body.scopes) names.get(scope)?.add(name);
  const read = new Set(
    [...names].flatMap(([scope, own]) => {
      const readsAny = own.has(undefined) || code.loaded.get(scope)?.isOpaque;
      const values = valuesOf(scope).filter(value => readsAny || spellingsOf(value).some(name => own.has(name)));
      return values.map(({part}) => part);
    }),
  );
  const immediates = commandsIn(code.bodies.flatMap(({nodes}) => nodes)).flatMap(({words}) =>
    words[0] === 'args::immediate' ? words : [],
  );
  return optionsToRead(code.model).filter(
    ({part, names}) => !read.has(part) && !names.some(name => immediates.includes(name)),
  );
};

/** Lines that start with a path below `dir`. */
export const reviewReads = (dir: string, spec: Spec): {unknown: string[]; unread: string[]} => {
  const code = readProjectCode(dir, spec);
  if (!code || definesOptions(code)) return {unknown: [], unread: []};
  const reads = readsOf(code);
  // An external command is handed the options of the top.
  const unread = unreadOptions(code, reads).filter(({owner}) => owner.parent || !spec.external);
  return {
    unknown: reads.flatMap(read => unknownName(read, code.model)),
    unread: unread.map(value => {
      const file = isRunnable(value.owner) ? handlerFile(value.owner) : layout.common;
      return `${join(dir, file)}: nothing reads the option ${keyOf(value)}`;
    }),
  };
};

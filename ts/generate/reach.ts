// Follows the calls in the author's code, to learn which commands can reach each function.
import {join} from 'node:path';
import {chainOf, type Model, resolveModel, type Scope, valuesOf} from '../model/resolve.ts';
import {commandsIn, type Found, type FoundCommand, mentionsOf, nodesOf, Source} from '../shell/syntax.ts';
import {handlerFile, handlerFunction} from '../spec/layout.ts';
import {isRunnable, type Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {type AuthorFile, projectPath, sharedFiles, sourceReader} from './sources.ts';

/** A function, or what a file does outside its functions. */
export interface Body {
  name?: string;
  nodes: Found[];
  mentions: Set<string>;
}

/** The top level comes first. A function that is defined inside another is part of that one, as far as `keeps` allows. */
export const bodiesOf = (nodes: Found[], keeps: (found: Found) => boolean = () => true): Body[] => {
  const functions = nodes.flatMap(({node, isTop}) => (node.type === 'Function' && isTop ? node : []));
  // The name in a definition is no call.
  const top = nodes.filter(({node, isTop}) => isTop && !functions.some(({name}) => name === node));
  return [
    {nodes: top},
    ...functions.map(({name, body}) => ({name: name.value, nodes: nodesOf(body).filter(keeps)})),
  ].map(body => ({
    ...body,
    mentions: mentionsOf(body.nodes),
  }));
};

/** The top levels, the named functions, and all that those may call. */
export const reachedFrom = <Each extends Body>(bodies: Each[], roots: string[]): Set<Each> => {
  const functions = new Map(bodies.flatMap(body => (body.name ? [[body.name, body] as const] : [])));
  const named = (name: string): Each[] => {
    if (name.endsWith('*')) return bodies.filter(body => body.name?.startsWith(name.slice(0, -1)));
    if (name.startsWith('*')) return bodies.filter(body => body.name?.endsWith(name.slice(1)));
    const body = functions.get(name);
    return body ? [body] : [];
  };
  const reached = new Set([...bodies.filter(({name}) => !name), ...roots.flatMap(named)]);
  for (const {nodes, mentions} of reached) {
    // A mention is made of word characters, and a function's name may have others.
    const verbs = commandsIn(nodes).map(({words: [verb = '']}) => verb);
    for (const body of [...mentions, ...verbs].flatMap(named)) reached.add(body);
  }
  return reached;
};

/** Whether a command may define functions or variables that cannot be seen. The files that describe a system hold neither. */
export const hidesCode = ({node, words: [verb, ...words]}: FoundCommand): boolean => {
  if (verb === 'eval') return true;
  const file = node.args.find(({text}) => text !== '--')?.text ?? '';
  return (
    (verb === 'source' || verb === '.') &&
    !projectPath(file) &&
    !/^\/(etc|usr\/lib)\/[\w-]*release$/.test(words[0] ?? '')
  );
};

export interface ProjectBody extends Body {
  /** The path of its file in the project. */
  path: string;
  source: Source;
  /** The commands that can reach it. For a function that nothing is seen to call, those that load its file. */
  scopes: Scope[];
  isReached: boolean;
  /** It may run before the command line is parsed. */
  isEarly: boolean;
}

/** What one command has loaded by the time that its handler runs. */
export interface Loaded {
  files: AuthorFile[];
  /** Some of it may define functions unseen. */
  isOpaque: boolean;
}

export interface ProjectCode {
  model: Model;
  bodies: ProjectBody[];
  loaded: Map<Scope, Loaded>;
}

const entryPoints = (scope: Scope): string[] => [
  handlerFunction(scope.command),
  // The hooks of the parser.
  'args::*',
  ...chainOf(scope).flatMap(({command}) => command.before ?? []),
  ...valuesOf(scope).flatMap(({part}) =>
    [part.validate, part.complete, part.defaultFrom, part.choicesFrom].flatMap(name => name ?? []),
  ),
];

/** An `eval` that starts with an assignment is taken to define no function. */
const hidesFunctions = (command: FoundCommand): boolean =>
  hidesCode(command) &&
  !(command.words[0] === 'eval' && /^((local|declare|export) (-\w+ )?)?[\w${}]+\+?=/.test(command.words[1] ?? ''));

const followCalls = (dir: string, spec: Spec): ProjectCode => {
  const model = resolveModel(spec);
  const [read, shared] = [sourceReader(dir), sharedFiles(dir, spec)];
  const files = new Map<string, ProjectBody[]>();
  const bodiesIn = (path: string): ProjectBody[] => {
    if (!files.has(path)) {
      const source = new Source(join(dir, path));
      const start = {path, source, isReached: false, isEarly: false};
      files.set(
        path,
        bodiesOf(source.nodes).map(body => ({...body, ...start, scopes: []})),
      );
    }
    return files.get(path) ?? [];
  };

  const loaded = new Map<Scope, Loaded>();
  const loaders = new Map<string, Scope[]>();
  for (const scope of model.scopes.filter(({command}) => isRunnable(command))) {
    const own = read([...shared, handlerFile(scope.command)]);
    const bodies = [...own.keys()].flatMap(bodiesIn);
    const isOpaque = bodies.some(({name, source}) => !name && source.commands.some(hidesFunctions));
    loaded.set(scope, {files: [...own.values()], isOpaque});
    for (const path of own.keys()) loaders.set(path, [...(loaders.get(path) ?? []), scope]);
    for (const body of reachedFrom(bodies, entryPoints(scope))) body.scopes.push(scope);
  }
  for (const body of reachedFrom([...read(shared).keys()].flatMap(bodiesIn), [])) body.isEarly = true;
  const bodies = [...files.values()].flat();
  for (const body of bodies) {
    body.isReached = body.scopes.length > 0;
    if (!body.isReached) body.scopes = loaders.get(body.path) ?? [];
  }
  return {model, bodies, loaded};
};

/** Nothing comes back when a file cannot be read, which has a report of its own. */
export const readProjectCode = (dir: string, spec: Spec): ProjectCode | undefined => {
  try {
    return followCalls(dir, spec);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
};

// Compares the variables that a script reads to those that its block sets.
import type {SyntaxNode} from 'unbash';
import {scriptVariable} from '../block/variables.ts';
import {type Body, reachedFrom} from '../generate/reach.ts';
import {optionsToRead} from '../generate/reads.ts';
import {type Model, type Scope, type Value, valuesOf} from '../model/resolve.ts';
import {commandsIn} from '../shell/syntax.ts';
import {show, suggest} from '../spec/problem.ts';

/** A finding at an offset of the script. */
export interface Remark {
  pos: number;
  text: string;
}

const identifierIn = (text: string): string[] => /^[A-Za-z_]\w*/.exec(text) ?? [];

const readBy = (node: SyntaxNode): string[] => {
  if (node.type === 'ParameterExpansion') return node.operation?.type === 'Names' ? [] : [node.parameter];
  if (node.type === 'SimpleExpansion') return [node.text.slice(1)];
  return node.type === 'ArithmeticWord' ? identifierIn(node.value) : [];
};

/** `[[ -v name ]]` and `[[ name -gt 1 ]]` read a variable without a `$`, and so may another shell that is given quoted text. */
const mayBeReadBy = (node: SyntaxNode): string[] => {
  if (node.type === 'TestUnary') return [node.operand.text];
  if (node.type === 'TestBinary') return [node.left.text, node.right.text];
  return node.type === 'SingleQuoted' ? (node.text.match(/(?<=\$\{?)\w+/g) ?? []) : readBy(node);
};

const setBy = (node: SyntaxNode): string[] => {
  const target = (operand: SyntaxNode): string[] =>
    operand.type === 'ArithmeticWord' ? identifierIn(operand.value) : [];
  if (node.type === 'Assignment' || node.type === 'FileDescriptorVariable') return [node.name];
  if (node.type === 'For' || node.type === 'Select' || node.type === 'Coproc') return [node.name?.text ?? ''];
  if (node.type === 'ParameterExpansion') return node.operation?.operator.endsWith('=') ? [node.parameter] : [];
  if (node.type === 'ArithmeticUnary') return /^(\+\+|--)$/.test(node.operator) ? target(node.operand) : [];
  return node.type === 'ArithmeticBinary' && /^([^=!<>]?|<<|>>)=$/.test(node.operator) ? target(node.left) : [];
};

const takesNames = /^(read|readarray|mapfile|getopts|let|local|declare|typeset|export|readonly|unset|wait|trap)$/;

/** The names that are given to a builtin or a function of the script, which may read them or set them. */
const namesPassed = (bodies: Body[]): string[] =>
  commandsIn(bodies.flatMap(({nodes}) => nodes)).flatMap(({words}) => {
    const [verb = '', ...rest] = words[0] === 'command' || words[0] === 'builtin' ? words.slice(1) : words;
    if (verb === 'printf') return rest[0] === '-v' ? identifierIn(rest[1] ?? '') : [];
    if (verb === 'trap' || verb === 'let') return rest.join(' ').match(/\w+/g) ?? [];
    if (takesNames.test(verb)) return rest.flatMap(identifierIn);
    return bodies.some(({name}) => name === verb) ? rest.filter(word => /^\w+$/.test(word)) : [];
  });

/** A name in capitals may come from the environment, as may those of proxies. */
const isOwnName = (name: string): boolean => /^_?[a-z]\w*$/.test(name) && !/^args_command$|_proxy$/.test(name);

/** The commands that can reach each function. */
const callersOf = ({scopes}: Model, bodies: Body[]): Map<Body, Scope[]> => {
  const callers = new Map<Body, Scope[]>();
  const handlers = scopes.flatMap(({command}) => (typeof command.run === 'string' ? command.run : []));
  const ofHandlers = reachedFrom(bodies, handlers);
  // A function that no handler leads to may be a callback, which any command can call.
  const others = bodies.flatMap(body => (ofHandlers.has(body) ? [] : (body.name ?? [])));
  for (const scope of scopes) {
    const {run} = scope.command;
    for (const body of reachedFrom(bodies, [...others, ...(typeof run === 'string' ? [run] : [])]))
      callers.set(body, [...(callers.get(body) ?? []), scope]);
  }
  return callers;
};

/** The reads that will find nothing. `bodies` is the script's own code, and `blockAt` where its block starts. */
export const findUnknownVariables = (model: Model, bodies: Body[], blockAt: number): Remark[] => {
  const assigned = new Set([
    ...bodies.flatMap(({nodes}) => nodes.flatMap(({node}) => setBy(node))),
    ...namesPassed(bodies),
  ]);
  const declared = new Map(
    model.values.filter(({isBuiltin}) => !isBuiltin).map(value => [scriptVariable(value), value]),
  );
  const callers = callersOf(model, bodies);
  const faultOf = (name: string, pos: number, body: Body): string | undefined => {
    const value = declared.get(name);
    if (assigned.has(name) || value?.role === 'variable') return undefined;
    if (!value)
      return isOwnName(name) ? `nothing declares or sets $${name}${suggest(name, declared.keys())}` : undefined;
    if (!body.name) return pos < blockAt ? `$${name} is read above the block, which sets it` : undefined;
    const scopes = callers.get(body) ?? model.scopes;
    if (scopes.some(scope => valuesOf(scope).some(each => scriptVariable(each) === name))) return undefined;
    return `$${name} belongs to ${show(value.owner.path.join(' ') || model.spec.name)}, which does not call ${body.name}`;
  };
  const remarks = bodies
    .flatMap(body =>
      body.nodes.flatMap(({node}) =>
        readBy(node).map(name => ({pos: node.pos, text: faultOf(name, node.pos, body) ?? ''})),
      ),
    )
    .filter(({text}) => text)
    .sort((a, b) => a.pos - b.pos);
  return remarks.filter(({text}, index) => remarks.findIndex(other => other.text === text) === index);
};

/** The options that have no effect. */
export const findUnreadOptions = (model: Model, bodies: Body[]): Value[] => {
  const nodes = bodies.flatMap(body => body.nodes);
  const readsAny =
    nodes.some(({node}) => node.type === 'ParameterExpansion' && node.prefix === '!' && !node.index) ||
    commandsIn(nodes).some(({words}) => /^set (-\w*a|-o allexport)/.test(words.join(' ')));
  const read = new Set([...nodes.flatMap(({node}) => mayBeReadBy(node)), ...namesPassed(bodies)]);
  return optionsToRead(model).filter(value => !readsAny && !read.has(scriptVariable(value)) && !value.part.call);
};

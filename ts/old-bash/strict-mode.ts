// Strict mode on Bash 3.2: `set -u` takes an empty array for unset, and `set -e` heeds only simple commands. Tests on a
// newer Bash show neither.
import type {Statement, SyntaxNode} from 'unbash';
import {readableParts} from '../generate/show.ts';
import {covers, type Source} from '../shell/syntax.ts';
import {allCommands, keyOf, type Spec} from '../spec/model.ts';

/** The names that have no value in some run. */
const optionalNames = ({root}: Spec): Set<string> =>
  new Set(
    allCommands(root)
      .flatMap(readableParts)
      .filter(part => ['required', 'default', 'defaultFrom'].every(key => !Reflect.get(part, key)))
      .flatMap(part => ('names' in part ? part.names : keyOf(part))),
  );

const isConditional = ({command}: Statement): boolean =>
  command.type === 'AndOr' || (command.type === 'If' && !command.else);

/** The arrays that start as `()` and only grow under a condition, as a list of options does. */
const conditionalLists = ({nodes}: Source): string[] => {
  const conditions = nodes.flatMap(({node}) => (node.type === 'Statement' && isConditional(node) ? node : []));
  const assignments = nodes.flatMap(({node}) => (node.type === 'Assignment' ? node : []));
  return assignments
    .filter(start => start.text === `${start.name}=()`)
    .filter(start => {
      const others = assignments.filter(other => other !== start && other.name === start.name);
      return (
        others.length && others.every(({pos}) => conditions.some(each => covers(each, pos) && each.pos > start.pos))
      );
    })
    .map(({name}) => name);
};

/** A file that counts or guards an array is trusted with it. */
const emptyLists = (source: Source, optional: Set<string>): string[] => {
  const {code, commands, nodes} = source;
  if (/\bset \+(\w*u|o nounset)/.test(code)) return [];
  const lists = new Set([
    ...commands.flatMap(({words: [verb, name = '', list = '']}) =>
      verb === 'args::values' && optional.has(name) ? list : [],
    ),
    ...conditionalLists(source),
  ]);
  return nodes.flatMap(({node}) => {
    if (node.type !== 'ParameterExpansion') return [];
    const warning = (safe: string) =>
      `${source.placeOf(node)}: Bash 3.2 stops at ${node.text} when it is empty. Instead, use ${safe}`;
    if (node.text === '${@}' || node.text === '${*}') return warning(`$${node.parameter}`);
    const list = /^\$\{(\w+)\[[@*]\]\}$/.exec(node.text)?.[1];
    if (!list || !lists.delete(list) || new RegExp(`\\{#${list}\\[|\\{${list}\\[[@*]\\]\\+`).test(code)) return [];
    return warning(node.text.includes('*') ? `\${${list}[*]-}` : `\${${list}[@]+"\${${list}[@]}"}`);
  });
};

/** The form of a statement that is there to succeed or fail, and whose failure does not stop Bash 3.2. */
const unwatchedForm = ({command, background}: Statement, code: string): string | undefined => {
  const node = command.type === 'Redirected' ? command.command : command;
  if (background) return undefined;
  if (node.type === 'Subshell') return '( ... )';
  if (node.type === 'TestCommand' && !code.slice(node.pos, node.end).includes('=~')) return '[[ ... ]]';
  const isComparison =
    node.type === 'ArithmeticCommand' &&
    node.expression?.type === 'ArithmeticBinary' &&
    /^([<>]=?|[=!]=)$/.test(node.expression.operator);
  return isComparison ? '(( ... ))' : undefined;
};

/** The statements after which more code runs, without a look at their status. */
const followedStatements = (node: SyntaxNode, code: string): Statement[] => {
  if (node.type === 'For' || node.type === 'While' || node.type === 'ArithmeticFor')
    return node.body.commands.slice(-1);
  if (node.type !== 'CompoundList' && node.type !== 'Script') return [];
  return node.commands.filter((_, index) => {
    const next = node.commands[index + 1];
    return next && !/\$\?|^(return|exit)$/.test(code.slice(next.pos, next.end).trim());
  });
};

const ignoredFailures = (source: Source): string[] =>
  /\bset \+(\w*e|o errexit)/.test(source.code)
    ? []
    : source.nodes
        .flatMap(({node}) => followedStatements(node, source.code))
        .flatMap(statement => {
          const form = unwatchedForm(statement, source.code);
          return form
            ? `${source.placeOf(statement)}: Bash 3.2 goes on when ${form} fails. Add "|| exit" after it`
            : [];
        });

/** A warning for each place where strict mode would stop Bash 3.2 and no newer one, or the reverse. */
export const strictModeWarnings = (sources: Source[], spec: Spec): string[] => {
  if (spec.strict === false) return [];
  const optional = optionalNames(spec);
  return sources.flatMap(source => [...emptyLists(source, optional), ...ignoredFailures(source)]);
};

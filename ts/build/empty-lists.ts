// Before Bash 4.4, `set -u` takes an empty array for unset. Tests on a newer Bash never show that.
import {readableParts} from '../generate/show.ts';
import type {Source} from '../shell/syntax.ts';
import {allCommands, keyOf, type Spec} from '../spec/model.ts';

/** The names that have no value in some run. */
const optionalNames = ({root}: Spec): Set<string> =>
  new Set(
    allCommands(root)
      .flatMap(readableParts)
      .filter(part => ['required', 'default', 'defaultFrom'].every(key => !Reflect.get(part, key)))
      .flatMap(part => ('names' in part ? part.names : keyOf(part))),
  );

const warningsIn = (source: Source, optional: Set<string>): string[] => {
  const {code} = source;
  const lists = new Set(
    source.commands.flatMap(({words: [verb, name = '', list]}) =>
      verb === 'args::values' && optional.has(name) ? [list] : [],
    ),
  );
  if (!lists.size || /\bset \+(\w*u|o nounset)/.test(code)) return [];
  return source.nodes.flatMap(({node}) => {
    const list = node.type === 'ParameterExpansion' && /^\$\{(\w+)\[[@*]\]\}$/.exec(node.text)?.[1];
    if (!list || !lists.delete(list) || new RegExp(`\\{#${list}\\[|\\{${list}\\[[@*]\\]\\+`).test(code)) return [];
    const safe = node.text.includes('*') ? `\${${list}[*]-}` : `\${${list}[@]+"\${${list}[@]}"}`;
    return `${source.placeOf(node)}: Bash 3.2 stops at ${node.text} when it is empty. Instead, use ${safe}`;
  });
};

/** A warning for each array that args::values may leave empty. A file that counts or guards one is trusted with it. */
export const emptyListWarnings = (sources: Source[], spec: Spec): string[] => {
  const optional = optionalNames(spec);
  return sources.flatMap(source => warningsIn(source, optional));
};

// Before Bash 4.4, `set -u` takes an empty array for unset. Tests on a newer Bash never show that.
import type {Source} from './syntax.ts';

/** The arrays that the code starts empty, or has args::values fill. */
const possiblyEmpty = (source: Source): Set<string> =>
  new Set([
    'args_cleaned',
    ...source.commands.flatMap(({words: [verb, , list]}) => (verb === 'args::values' && list) || []),
    ...Array.from(source.code.matchAll(/\b(\w+)=\(\)/g), ([, name = '']) => name),
  ]);

/** A warning for the first expansion of each such array. Code that counts or guards one is trusted with it. */
export const emptyListWarnings = (source: Source): string[] => {
  const {code} = source;
  const unsafe = possiblyEmpty(source);
  if (/\bset \+(\w*u|o nounset)/.test(code)) return [];
  return source.nodes.flatMap(({node}) => {
    const name = node.type === 'ParameterExpansion' && /^\$\{(\w+)\[[@*]\]\}$/.exec(node.text)?.[1];
    if (!name || !unsafe.delete(name) || new RegExp(`\\{#${name}\\[|\\{${name}\\[[@*]\\]\\+`).test(code)) return [];
    const safe = node.text.includes('*') ? `\${${name}[*]-}` : `\${${name}[@]+"\${${name}[@]}"}`;
    return `${source.placeOf(node)}: Bash 3.2 stops at ${node.text} when it is empty. Instead, use ${safe}`;
  });
};

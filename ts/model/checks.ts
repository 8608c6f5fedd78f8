// What a value must be, and how an error words that.
import {storedForm, types} from '../spec/types.ts';
import type {Value} from './resolve.ts';

/** A call of args::_check_RULE, with what follows the value. */
export interface Check {
  rule: string;
  parameters: string[];
  /** What an error says was expected. */
  expected: string;
}

/** The first 20, as args::_join gives them. */
export const joinChoices = (choices: readonly unknown[] = []): string =>
  [...choices.slice(0, 20).map(choice => String(choice) || "''"), ...(choices.length > 20 ? ['...'] : [])]
    .join(', ')
    .replaceAll('\x1b', '?');

/** What an error says that an option lacks. */
export const wantedBy = ({part}: Value): string => joinChoices(part.choices) || `<${part.value}>`;

export const typeCheckOf = ({part: {type, min, max, stdin}}: Value): Check | undefined => {
  if (!type) return undefined;
  const {expected, examples} = types[type];
  const bounds = [min, max].map(bound => (bound === undefined ? '' : storedForm(String(bound), type)));
  let range = examples ? ` such as ${examples}` : '';
  if (min !== undefined) range = max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
  else if (max !== undefined) range = ` of at most ${max}`;
  return {
    rule: type,
    parameters: bounds.slice(0, bounds.findLastIndex(Boolean) + 1),
    expected: expected + range + (stdin ? ', or - for standard input' : ''),
  };
};

export const patternCheckOf = ({part: {pattern, hint}}: Value): Check | undefined =>
  pattern ? {rule: 'pattern', parameters: [pattern], expected: hint ?? `a match of ${pattern}`} : undefined;

export const isPath = ({part: {type, config}}: Value): boolean => !!config || !!(type && types[type].isPath);

/** It may need a function of the author's or a question, and so waits until the other values are known. */
export const isLate = ({part, shadowedBy}: Value): boolean =>
  !shadowedBy && !!(part.defaultFrom || part.choicesFrom || part.prompt);

/** Two options of which one can take over what was typed for the other. */
export const areAlike = (first: Value, second: Value): boolean =>
  first.role === second.role &&
  first.part.type === second.part.type &&
  first.part.choices?.join('\n') === second.part.choices?.join('\n');

// Finds the parser that argbash wrote into a script, and what its owner has changed there since. Owners often remove the
// comments around it, so it is known by its statements.
import type {Command, Statement} from 'unbash';
import {commandsIn, covers, nodesOf, type Span} from '../../shell/syntax.ts';
import {type Macro, variableOf} from './argbash-macros.ts';
import type {Rewrite} from './rewrite.ts';

/** The arms of the parser's `case` that take one option. Its span and its code are those of the first. */
export interface Arm extends Span {
  names: string[];
  code: string;
  items: Span[];
}

export interface Default {
  statement: Statement;
  word: string;
}

export interface Parser {
  /** The function parse_commandline, or the bare loop of argbash before 2.6. */
  loop: Statement;
  /** All that the block replaces, the loop included, but for the defaults and the call of parse_commandline. */
  statements: Statement[];
  /** By variable, the assignment that it starts with. */
  defaults: Map<string, Default>;
  arms: Arm[];
  help?: Statement;
  /** Statements among argbash's own that use its variables, but that were edited. They are kept. */
  edited: Statement[];
}

/** The functions that a script with ARGBASH_PREPARE calls itself, after parse_commandline. */
export const laterSteps = ['handle_passed_args_count', 'assign_positional_args'];

const ownVariable =
  /^_(key|val2?|next|positional\w*|last_positional|required_args_string|our_args|shift_for|args_\w+|supplied_arg_\w+)$/i;
const ownCommand = /^(test|shift|break|local|set --|exit [01]|eval "|getopts|print_help$|printf '%s' )/;
const ownFailure =
  /(die|echo) "(Missing value|The short option|FATAL ERROR: (Not enough|There were|Got an)|Error during)/;
const ownValue = /^\(?("(on|off|\$(2|_val2?|OPTARG|\{_key#.*\}|\(.*\)))"|\$\(\(_arg_\w+ \+ 1\)\))\)?$/;

const functionName = ({command}: Statement): string => (command.type === 'Function' ? command.name.value : '');

/** The functions that serve parse_commandline. Those that check a type have the names that the macros give them. */
const functionsOf = (macros: Macro[]): string[] => [
  ...laterSteps,
  'begins_with_short_option',
  'evaluate_strictness',
  ...macros.flatMap(({name, parameters}) => (name.startsWith('ARG_TYPE_GROUP') ? (parameters[0] ?? []) : [])),
];

/** Whether argbash writes such a command. `variables` are those of the script that it may set there. */
const isOwnCommand = (script: Rewrite, node: Command, functions: string[], variables?: string[]): boolean => {
  const text = script.textOf(node);
  if (node.name) return functions.includes(node.name.text) || ownCommand.test(text) || ownFailure.test(text);
  return node.prefix.every(
    part =>
      part.type === 'Assignment' &&
      (ownVariable.test(part.name) ||
        ((variables?.includes(part.name) ?? part.name.startsWith('_arg_')) &&
          ownValue.test(script.textOf(part.value)))),
  );
};

/** argbash gives an option further arms, for a value that is attached and for a cluster. */
const readArms = (script: Rewrite, loop: Statement): Arm[] => {
  const items = nodesOf(loop).flatMap(({node}) =>
    node.type === 'Case' && /_key|^"\$1"$/.test(script.textOf(node.word)) ? node.items : [],
  );
  const variableIn = (code: string) => /^\s*(_arg_\w+)\+?=/m.exec(code)?.[1];
  const hasLong = (names: string[]): boolean => names.some(name => name.startsWith('--'));
  const arms: Arm[] = [];
  for (const {pattern, body, pos, end} of items) {
    // The POSIX parser uses getopts, whose patterns are bare letters.
    const patterns = pattern.map(({value}) => value.replace(/^\w$/, '-$&').replace(/=?\*$/, ''));
    const [names, code] = [patterns.filter(name => /^--?[^-*]/.test(name)), script.textOf(body).trim()];
    const isSame = (arm: Arm): boolean =>
      names.some(name => arm.names.includes(name)) ||
      (hasLong(names) !== hasLong(arm.names) && !!variableIn(code) && variableIn(code) === variableIn(arm.code));
    const arm = arms.find(isSame);
    if (arm) Object.assign(arm, {names: [...new Set([...arm.names, ...names])], items: [...arm.items, {pos, end}]});
    else if (names.length) arms.push({pos, end, names, code, items: [{pos, end}]});
  }
  return arms;
};

const defaultsBefore = (script: Rewrite, loop: Statement): Map<string, Default> =>
  new Map(
    script.tree.commands.flatMap(statement => {
      const {command} = statement;
      const [part, ...others] = command.type === 'Command' && !command.name ? command.prefix : [];
      const isPlain = part?.type === 'Assignment' && !others.length && !part.append && !part.index;
      return isPlain && part.name.startsWith('_arg_') && statement.pos < loop.pos
        ? [[part.name, {statement, word: script.textOf(part.value)}] as const]
        : [];
    }),
  );

/** Nothing comes back for a template, which has only the macros. */
export const findParser = (script: Rewrite, macros: Macro[]): Parser | undefined => {
  const all = script.tree.commands;
  const loop =
    all.find(statement => functionName(statement) === 'parse_commandline') ??
    all.find(statement => /^while test \$# -gt 0\s+do\s+_key=/.test(script.textOf(statement)));
  if (!loop) return undefined;
  const functions = functionsOf(macros);
  const isAboutParser = (statement: Statement): boolean =>
    statement.command.type === 'Function'
      ? statement === loop || functions.includes(functionName(statement))
      : (script.textOf(statement).match(/\w+/g) ?? []).some(word => functions.includes(word) || ownVariable.test(word));
  // Without its closing comment, the parser ends at the first statement that is not about it.
  const isOther = (statement: Statement): boolean =>
    statement.pos > loop.pos &&
    !isAboutParser(statement) &&
    !functionName(statement) &&
    !script.textOf(statement).startsWith('parse_commandline ');
  const closing = script.lines.find(({text}) => text.startsWith('### END OF CODE GENERATED BY'));
  const end = (closing ?? all.find(isOther))?.pos ?? Infinity;
  const isInPlace = (statement: Statement): boolean => {
    const text = script.textOf(statement);
    if (functionName(statement) || laterSteps.some(name => text.startsWith(name))) return true;
    return statement.pos < loop.pos ? /^_(positionals|supplied_arg_\w+|args_\w+)=/.test(text) : statement.pos < end;
  };
  const isOwn = (statement: Statement): boolean =>
    statement === loop ||
    statement.command.type === 'Function' ||
    commandsIn(nodesOf(statement)).every(({node}) => isOwnCommand(script, node, functions));
  const candidates = all.filter(statement => isAboutParser(statement) && isInPlace(statement));
  return {
    loop,
    statements: candidates.filter(isOwn),
    edited: closing ? candidates.filter(statement => !isOwn(statement)) : [],
    defaults: defaultsBefore(script, loop),
    arms: readArms(script, loop),
    help: all.find(statement => functionName(statement) === 'print_help'),
  };
};

/** The macro that would have written an arm, for an option that a wrapped script or the owner has added. */
export const macroOfArm = (script: Rewrite, {help}: Parser, {names, code, pos}: Arm): Macro | undefined => {
  const long = names.findLast(name => name.startsWith('--'))?.slice(2);
  if (!long) return undefined;
  const variable = variableOf(long);
  const kinds: [string, boolean][] = [
    ['REPEATED', code.includes(`${variable}+=(`)],
    ['INCREMENTAL', code.includes(`${variable}=$((`)],
    ['BOOLEAN', code.includes(`${variable}="on"`)],
    ['SINGLE', code.includes(`${variable}="$`)],
    ['ACTION', /\bexit( \d+)?$/.test(code)],
  ];
  const [kind] = kinds.find(([, matches]) => matches) ?? [];
  const row = script.textOf(help ?? {pos, end: pos}).match(/(?<=["']|\\t)-[^:\n]*: .*(?=["'])/g);
  const description = row?.find(text => text.split(/[ ,:]/).includes(`--${long}`))?.replace(/^[^:]*: /, '');
  const parameters = [long, '', description ?? ''];
  return kind ? {name: `ARG_OPTIONAL_${kind}`, parameters, pos, end: pos, isInferred: true} : undefined;
};

/** Reports each command in the parser that argbash does not write. The code of the `handled` arms is accounted for. */
export const noteEdits = (script: Rewrite, parser: Parser, macros: Macro[], handled: Arm[]): void => {
  const {loop, statements, arms, edited} = parser;
  const functions = functionsOf(macros);
  const steps = statements.filter(statement => statement === loop || laterSteps.includes(functionName(statement)));
  for (const {node} of commandsIn(steps.flatMap(nodesOf))) {
    const arm = arms.find(({items}) => items.some(item => covers(item, node.pos)));
    const variables = arm?.names.flatMap(name => (name.startsWith('--') ? variableOf(name.slice(2)) : []));
    if (
      (arm && handled.includes(arm)) ||
      isOwnCommand(script, node, functions, variables?.length ? variables : undefined)
    )
      continue;
    script.note(node, `this was added to argbash's parser, and is left out: ${script.textOf(node).split('\n', 1)[0]}`);
  }
  for (const statement of edited)
    script.note(statement, "this part of argbash's parser was edited, so it is kept, after the block and its checks");
};

/** Reports a positional, or a least count of them, that the parser has and the macros do not. */
export const notePositionals = (script: Rewrite, {loop, statements}: Parser, macros: Macro[]): void => {
  const code = statements.map(statement => script.textOf(statement)).join('\n');
  const positionals = macros.filter(({name}) => /^ARG_(POSITIONAL_(SINGLE|MULTI|INF)|LEFTOVERS)$/.test(name));
  const declared = positionals.map(({name, parameters}) =>
    variableOf(name === 'ARG_LEFTOVERS' ? 'leftovers' : (parameters[0] ?? '')),
  );
  for (const variable of (code.match(/_positional_names\+?=.*/g) ?? []).join(' ').match(/_arg_\w+/g) ?? [])
    if (!declared.includes(variable))
      script.note(loop, `the positional ${variable} is in the generated parser and in no macro, and is left out`);

  const requiredBy = ({name, parameters: [, , third, ...others]}: Macro): number => {
    if (name === 'ARG_POSITIONAL_SINGLE') return third ? 0 : 1;
    return (Number(third) || 0) - (name === 'ARG_POSITIONAL_MULTI' ? others.length : 0);
  };
  const required = positionals.reduce((sum, macro) => sum + requiredBy(macro), 0);
  const checked = Number(/_positionals.* -(?:ge|lt) (\d+)/.exec(code)?.[1] ?? 0);
  if (checked !== required)
    script.note(
      loop,
      `the generated parser needed ${checked} positionals, and the block needs ${required}, as the macros say`,
    );
};

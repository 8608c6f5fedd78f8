// Refuses what the schema allows but cannot work.
import {checkNames} from './check-names.ts';
import {checkKeys, checkValues} from './check-values.ts';
import {
  allCommands,
  type Command,
  collects,
  type Flag,
  isParam,
  keyOf,
  negationsOf,
  type OneOf,
  type Option,
  optionsOf,
  type Positional,
  type Spec,
  valuedParts,
} from './model.ts';
import {type Report, type Reporter, show, suggest} from './problem.ts';

const checkFlag = (flag: Flag, report: Report): void => {
  if (flag.negatable && !negationsOf(flag).length)
    report([...flag.at, 'negatable'], 'a negatable flag needs a long name, to make --no-NAME from');
};

const notAnOption = (name: string, visible: Map<string, Option>): string =>
  `${show(name)} is not an option of this command or one above it${suggest(name, visible.keys())}`;

const checkRelations = (option: Option, visible: Map<string, Option>, report: Report): void => {
  const needed = new Set(option.needs?.map(name => visible.get(name)));
  for (const key of ['needs', 'conflicts'] as const)
    for (const [index, name] of (option[key] ?? []).entries()) {
      const at = [...option.at, key, index];
      const other = visible.get(name);
      if (!other) report(at, notAnOption(name, visible));
      else if (other === option) report(at, `${show(name)} is this option itself`);
      else if (key === 'needs') continue;
      else if (needed.has(other))
        report(at, `${show(name)} is also in "needs", so ${keyOf(option)} could never be used`);
      else if (isParam(other) && other.required)
        report(at, `${show(name)} is required, so ${keyOf(option)} could never be used`);
      else if (isParam(option) && option.required)
        report(at, `${keyOf(option)} is required, so ${name} could never be used`);
    }
};

const checkOneOf = ({names, at}: OneOf, visible: Map<string, Option>, report: Report): void => {
  if (names.length < 2) report([...at, 'names'], 'it takes two options or more to choose one of');
  const members = names.map(name => visible.get(name));
  for (const [index, name] of names.entries()) {
    const [option, place] = [members[index], [...at, 'names', index]];
    if (!option) report(place, notAnOption(name, visible));
    else if (members.indexOf(option) < index) report(place, `${show(name)} is listed twice`);
    else if (isParam(option) && option.required)
      report(place, `${show(name)} is required, so the others could never be used`);
    else if (option.needs?.some(other => members.includes(visible.get(other))))
      report(place, `${show(name)} needs another of these, so it could never be used`);
  }
};

const checkOptions = (command: Command, report: Report): void => {
  const visible = new Map(optionsOf(command).flatMap(option => option.names.map(name => [name, option] as const)));
  for (const option of command.options) {
    if (!isParam(option)) checkFlag(option, report);
    checkKeys(option, isParam(option) ? 'param' : 'flag', report);
    checkRelations(option, visible, report);
  }
  for (const oneOf of command.oneOf) checkOneOf(oneOf, visible, report);
};

/** It must be plain which word is whose. One that repeats takes what the required ones after it leave. */
const checkOrder = (positionals: Positional[], report: Report): void => {
  const after = (positional?: Positional) => (positional ? positionals.slice(positionals.indexOf(positional) + 1) : []);
  const optional = positionals.find(({required, repeat}) => !required && !repeat);
  for (const {at} of after(optional).filter(({required}) => required))
    report([...at, 'required'], `a required positional cannot follow the optional ${show(optional?.name)}`);
  for (const positional of positionals.slice(0, -1))
    for (const key of ['forward', 'passthrough'] as const)
      if (positional[key]) report([...positional.at, key], `only the last positional can have "${key}"`);

  const repeating = positionals.find(({repeat}) => repeat);
  if (!repeating) return;
  const second = after(repeating).find(collects);
  if (second) report(second.at, `only one positional can collect values, and ${show(repeating.name)} does`);
  else if (after(repeating).some(({required}) => !required))
    report([...repeating.at, 'repeat'], 'the positionals after one that repeats must be required');
};

const checkDefaultCommand = (command: Command, report: Report): void => {
  const [first, ...others] = command.commands.filter(child => child.default);
  if (!first) return;
  for (const other of others)
    report([...other.at, 'default'], `${show(first.names[0])} is already the default command`);
  if (command.run !== undefined)
    report(
      [...command.at, 'run'],
      `this handler would never run, because ${show(first.names[0])} is the default command`,
    );
};

const hasVariables = ({options, positionals, environment}: Command): boolean =>
  environment.length > 0 || [...options, ...positionals].some(({env}) => env);

export const checkSpec = (spec: Spec, {report, warn}: Reporter): void => {
  const context = {report, warn, edition: spec.edition};
  checkNames(spec, report);
  if (spec.dotenv && !allCommands(spec.root).some(hasVariables))
    warn(['dotenv'], 'this file can set nothing, because the spec has no "env" or "environment"');
  if (spec.registerCompletion && spec.completion === false)
    report(['registerCompletion'], '"completion" is false, so there is nothing to register; remove one of the two');
  for (const command of allCommands(spec.root)) {
    checkOptions(command, report);
    for (const part of command.positionals) checkKeys(part, 'positional', report);
    for (const part of command.environment) checkKeys(part, 'variable', report);
    for (const [index, {code, at}] of command.exitCodes.entries())
      if (command.exitCodes.findIndex(other => other.code === code) < index)
        report([...at, 'code'], `${code} is listed twice`);
    for (const part of valuedParts(command)) checkValues(part, context);
    checkOrder(command.positionals, report);
    checkDefaultCommand(command, report);
    if (command.expose && !command.commands.length)
      report([...command.at, 'expose'], '"expose" lists subcommands, and this command has none');
  }
};

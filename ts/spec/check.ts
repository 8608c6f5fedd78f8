// Refuses what the schema allows but cannot work.
import {checkNames} from './check-names.ts';
import {checkValues} from './check-values.ts';
import {
  allCommands,
  type Command,
  type Flag,
  isParam,
  keyOf,
  negationsOf,
  type Option,
  optionsOf,
  type Spec,
} from './model.ts';
import {type Report, show, suggest} from './problem.ts';

const checkFlag = (flag: Flag, report: Report): void => {
  if (flag.negatable && !negationsOf(flag).length)
    report([...flag.at, 'negatable'], 'a negatable flag needs a long name, to make --no-NAME from');
};

const checkRelations = (option: Option, visible: Map<string, Option>, report: Report): void => {
  const needed = new Set(option.needs?.map(name => visible.get(name)));
  for (const key of ['needs', 'conflicts'] as const)
    for (const [index, name] of (option[key] ?? []).entries()) {
      const at = [...option.at, key, index];
      const other = visible.get(name);
      if (!other)
        report(at, `${show(name)} is not an option of this command or one above it${suggest(name, visible.keys())}`);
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

const checkOptions = (command: Command, report: Report): void => {
  const options = optionsOf(command);
  const visible = new Map(options.flatMap(option => option.names.map(name => [name, option] as const)));
  for (const option of command.options) {
    if (isParam(option)) checkValues(option, report);
    else checkFlag(option, report);
    checkRelations(option, visible, report);
  }
};

const checkPositionals = ({positionals}: Command, report: Report): void => {
  const optional = positionals.findIndex(({required}) => !required);
  for (const [index, positional] of positionals.entries()) {
    checkValues(positional, report);
    if (positional.required && optional >= 0 && optional < index)
      report(
        [...positional.at, 'required'],
        `a required positional cannot follow the optional ${show(positionals[optional]?.name)}`,
      );
    if (positional.repeat && positionals.slice(index + 1).some(({required}) => !required))
      report([...positional.at, 'repeat'], 'the positionals after one that repeats must be required');
    for (const key of ['forward', 'passthrough'] as const)
      if (positional[key] && index < positionals.length - 1)
        report([...positional.at, key], `only the last positional can have "${key}"`);
  }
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

export const checkSpec = (spec: Spec, report: Report): void => {
  checkNames(spec, report);
  for (const command of allCommands(spec.root)) {
    checkOptions(command, report);
    checkPositionals(command, report);
    checkDefaultCommand(command, report);
  }
};

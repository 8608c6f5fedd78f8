// Refuses what the schema allows but cannot work.
import {checkNames} from './check-names.ts';
import {type Context, checkValues} from './check-values.ts';
import {
  allCommands,
  type Command,
  collects,
  type Flag,
  isParam,
  keyOf,
  negationsOf,
  type Option,
  optionsOf,
  type Positional,
  positionalsOf,
  type Spec,
  variablesOf,
} from './model.ts';
import {type Report, type Reporter, show, showPath, suggest} from './problem.ts';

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

const checkOptions = (command: Command, context: Context): void => {
  const {report} = context;
  const options = optionsOf(command);
  const visible = new Map(options.flatMap(option => option.names.map(name => [name, option] as const)));
  for (const option of command.options) {
    if (isParam(option)) checkValues(option, context);
    else checkFlag(option, report);
    checkRelations(option, visible, report);
  }
};

const checkPositionals = ({positionals}: Command, context: Context): void => {
  const {report} = context;
  // One that repeats takes what the required ones after it leave, so it may be optional itself.
  const optional = positionals.find(({required, repeat}) => !required && !repeat);
  const [collector, ...rivals] = positionals.filter(collects);
  const follows = (positional: Positional, other?: Positional) => other && indexOf(other) < indexOf(positional);
  for (const positional of positionals) {
    const {at, required} = positional;
    checkValues(positional, context);
    if (required && follows(positional, optional))
      report([...at, 'required'], `a required positional cannot follow the optional ${show(optional?.name)}`);
    for (const key of ['forward', 'passthrough'] as const)
      if (positional[key] && positional !== positionals.at(-1))
        report([...at, key], `only the last positional can have "${key}"`);
  }
  if (!collector?.repeat) return;
  if (rivals[0]) report(rivals[0].at, `only one positional can collect values, and ${show(collector.name)} does`);
  else if (positionals.some(other => !other.required && follows(other, collector)))
    report([...collector.at, 'repeat'], 'the positionals after one that repeats must be required');
};

const indexOf = ({at}: Positional): number => Number(at.at(-1));

/** Bash sets these itself, whatever the environment says. */
const bashVariables =
  /^(BASH(PID|OPTS|_VERSI(ON|NFO))?|E?UID|PPID|GROUPS|SHELLOPTS|IFS|OPT(IND|ERR)|LINENO|S?RANDOM|SECONDS|_)$/;

const checkVariables = (command: Command, context: Context): void => {
  const {report} = context;
  for (const variable of command.environment) {
    const {name, at} = variable;
    checkValues(variable, context);
    if (bashVariables.test(name)) report([...at, 'name'], `${show(name)} is set by Bash itself`);
    if (/^(args_|cli_|_[a-z])/.test(name)) report([...at, 'name'], `${show(name)} has a prefix that the library uses`);
  }
  const variables = new Map(variablesOf(command).map(variable => [variable.name, variable]));
  for (const positional of positionalsOf(command)) {
    const variable = variables.get(positional.name);
    if (!variable) continue;
    const [own, other] = command.environment.includes(variable) ? [variable, positional] : [positional, variable];
    if (own === variable || command.positionals.includes(positional))
      report([...own.at, 'name'], `${show(own.name)} is already used at ${showPath(other.at)}.name`);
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

const hasVariables = ({options, positionals, environment}: Command): boolean =>
  environment.length > 0 || [...options, ...positionals].some(({env}) => env);

export const checkSpec = (spec: Spec, {report, warn}: Reporter): void => {
  const context = {report, warn, edition: spec.edition};
  checkNames(spec, report);
  if (spec.dotenv && !allCommands(spec.root).some(hasVariables))
    warn(['dotenv'], 'this file can set nothing, because the spec has no "env" or "environment"');
  for (const command of allCommands(spec.root)) {
    checkOptions(command, context);
    checkPositionals(command, context);
    checkVariables(command, context);
    checkDefaultCommand(command, report);
    if (command.expose && !command.commands.length)
      report([...command.at, 'expose'], '"expose" lists subcommands, and this command has none');
  }
};

// Reads bashly.yml into a tree of commands. Older spellings of keys end here.
import {limits, tooDeep} from '../spec/limits.ts';
import {show} from '../spec/problem.ts';
import {Fields, isFalse, isNull, isTrue} from './fields.ts';
import type {CatchAll, Command, Dependency, Flag, Input, Variable} from './model.ts';
import type {Notes} from './notes.ts';
import type {Tree} from './yaml.ts';

const readInput = (fields: Fields, key: string): Input => ({
  at: fields.at,
  key,
  help: fields.text('help') ?? fields.text('description'),
  defaults: fields.texts('default'),
  allowed: fields.texts('allowed'),
  validators: fields.texts('validate'),
  completions: fields.texts('completions'),
  required: fields.toggle('required'),
  repeatable: fields.toggle('repeatable'),
  unique: fields.toggle('unique'),
  private: fields.toggle('private'),
});

const readArg = (fields: Fields): Input => readInput(fields, fields.name('name'));

const readEnvironmentVariable = (fields: Fields): Input => readInput(fields, fields.name('name').toUpperCase());

const readFlag = (fields: Fields): Flag => {
  const names = [fields.text('long'), fields.text('short'), ...fields.texts('alias')].flatMap(name => name || []);
  if (!names.length) fields.notes.fault(fields.place, 'a flag needs "long" or "short"');
  return {
    ...readInput(fields, names[0] ?? ''),
    names,
    arg: fields.text('arg')?.replace(/^\s*$/, 'value'),
    negatable: fields.toggle('negatable'),
    conflicts: fields.texts('conflicts'),
    needs: fields.texts('needs'),
  };
};

/** A scalar as Ruby writes it into the script. */
const scalarOf = (tree: Tree, notes: Notes): string => {
  if (tree.kind !== 'text') return notes.fault(tree.place, 'a Bash array cannot hold a list or a mapping') ?? '';
  if (isTrue(tree) || isFalse(tree)) return String(isTrue(tree));
  if (isNull(tree)) return '';
  return tree.plain ? tree.text.replace(/^(-?\d+\.\d+?)0+$/, '$1') : tree.text;
};

const readVariable = (fields: Fields): Variable => {
  const tree = fields.value('value');
  const scalar = (item: Tree) => scalarOf(item, fields.notes);
  let value: Variable['value'] = '';
  if (tree?.kind === 'text') value = scalar(tree);
  if (tree?.kind === 'list') value = tree.items.map(scalar);
  if (tree?.kind === 'mapping') value = new Map([...tree.entries].map(([key, entry]) => [key, scalar(entry.value)]));
  const name = fields.name('name');
  if (!/^([A-Za-z_]\w*)?$/.test(name))
    fields.notes.fault(fields.at('name'), `name: ${show(name)} is not a name that Bash takes`);
  return {at: fields.at, name, value};
};

const readCatchAll = (command: Fields): CatchAll | undefined => {
  const tree = command.given('catch_all');
  if (!tree) return undefined;
  const at = () => command.at('catch_all');
  if (tree.kind === 'text')
    return {at, label: isTrue(tree) ? undefined : tree.text, required: false, catchesHelp: false};
  const fields = new Fields(tree, 'catch_all', command.notes);
  const [label, help] = [fields.text('label'), fields.text('help')];
  const catchAll = {at, label, help, required: fields.toggle('required'), catchesHelp: fields.toggle('catch_help')};
  fields.finish();
  return catchAll;
};

/** `command -v a b` finds either, so a blank separates alternatives too. */
const programsIn = (texts: string[]): string[] => texts.flatMap(text => text.trim().split(/\s+/));

const readDependency = (all: Fields, label: string): Dependency => {
  const at = () => all.at(label);
  const tree = all.given(label);
  if (tree?.kind !== 'mapping') return {at, label, programs: programsIn([label]), help: all.text(label)};
  const fields = new Fields(tree, 'a dependency', all.notes);
  const [programs, help] = [fields.texts('command'), fields.text('help')];
  fields.finish();
  return {at, label, programs: programsIn(programs.length ? programs : [label]), help};
};

const readDependencies = (command: Fields): Dependency[] => {
  const tree = command.given('dependencies');
  return (tree?.kind === 'list' ? command.list('dependencies') : [tree ?? []].flat()).flatMap(item => {
    if (item.kind === 'text') return {at: () => item.place, label: item.text, programs: programsIn([item.text])};
    const fields = new Fields(item, 'the dependencies', command.notes);
    return fields.keys.map(label => readDependency(fields, label));
  });
};

/** The earliest releases of bashly took a mapping of names to their help. */
const withNamedItems = (command: Fields, key: string): Tree[] => {
  const tree = command.given(key);
  if (tree?.kind !== 'mapping') return command.list(key);
  return [...tree.entries].map(([text, entry]): Tree => {
    const name = {...entry, value: {place: entry.place, kind: 'text', text, plain: false} as const};
    return {
      place: entry.place,
      kind: 'mapping',
      entries: new Map([
        ['name', name],
        ['help', entry],
      ]),
    };
  });
};

/** True for `true`, the text for any other, and nothing for false. */
const trueOrText = (fields: Fields, key: string): true | string | undefined => {
  const tree = fields.given(key);
  return tree && (isTrue(tree) || fields.text(key));
};

const readOwnKeys = (fields: Fields) => ({
  at: fields.at,
  name: fields.name('name'),
  aliases: [...fields.texts('alias'), ...fields.texts('short')],
  version: fields.text('version'),
  help: fields.text('help') ?? fields.text('description'),
  helpHeader: fields.text('help_header_override') ?? fields.text('header_override'),
  footer: fields.text('footer'),
  examples: fields.texts('examples'),
  group: fields.text('group'),
  private: fields.toggle('private'),
  expose: fields.toggle('expose', 'always') || fields.toggle('deep_help'),
  default: fields.toggle('default', 'force') ? trueOrText(fields, 'default') === true || ('force' as const) : undefined,
  extensible: trueOrText(fields, 'extensible'),
  filename: fields.text('filename'),
  function: fields.text('function'),
  argfile: fields.text('argfile'),
  filters: fields.texts('filters'),
  completions: fields.texts('completions'),
  catchAll: readCatchAll(fields),
  dependencies: readDependencies(fields),
});

const readPart = <Part>(tree: Tree, what: string, notes: Notes, read: (fields: Fields) => Part): Part => {
  const fields = new Fields(tree, what, notes);
  const part = read(fields);
  fields.finish();
  return part;
};

const readCommand = (fields: Fields, parent?: Command): Command => {
  const each = <Part>(trees: Tree[], what: string, read: (fields: Fields) => Part): Part[] =>
    trees.map(tree => readPart(tree, what, fields.notes, read));
  const own = readOwnKeys(fields);
  const command: Command = {
    ...own,
    path: parent ? [...parent.path, own.name] : [],
    parent,
    args: each(fields.list('args'), 'an argument', readArg),
    flags: each(fields.list('flags'), 'a flag', readFlag),
    environment: each(withNamedItems(fields, 'environment_variables'), 'a variable', readEnvironmentVariable),
    variables: each(fields.list('variables'), 'a variable', readVariable),
    commands: [],
  };
  if (command.path.length > limits.commandDepth) fields.notes.refuse(fields.place, tooDeep);
  command.commands = each(fields.list('commands'), 'a command', child => readCommand(child, command));
  return command;
};

export const readConfig = (top: Tree, notes: Notes): Command => {
  if (isNull(top)) notes.refuse(top.place, 'the file is empty; a bashly.yml needs at least a "name"');
  return readPart(top, 'a tool', notes, readCommand);
};

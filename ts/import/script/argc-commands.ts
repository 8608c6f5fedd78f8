// Turns one command of an argc script, or its top, into `#:` lines.
import {nodesOf} from '../../shell/syntax.ts';
import {commandName, functionName} from '../../spec/forms.ts';
import {type Context, namesOf, optionLine, positionalLines, variableLine} from './argc-parameters.ts';
import {type Command, type Parameter, readParameter, type Tag} from './argc-tags.ts';
import {type Attribute, attribute, declaration, hasSingleDash} from './declaration.ts';
import {type Rewrite, readsArguments} from './rewrite.ts';

export interface Translation {
  /** The value of args_command. */
  path: string;
  /** The function that argc called. */
  handler?: string;
  parameters: Parameter[];
  declarations: string[];
  /** Functions that the declarations name. */
  definitions: string[];
  /** The names of a command that hands on every word after its name, whatever it looks like. */
  wrapperNames?: string[];
  /** Runs between the block and the handler. */
  code: string[];
}

/** The values of a command's `@meta KEY VALUE` tags. */
export const metaOf = ({tags}: Command, key: string): string[] =>
  tags.flatMap(({name, text}) =>
    name === 'meta' && text.split(/\s/, 1)[0] === key ? text.slice(key.length).trim() : [],
  );

/** A function may end in underscores, so as not to hide a program of the command's name. */
const typedPathOf = ({name}: Command): string[] => (name ? name.split('::').map(word => word.replace(/_+$/, '')) : []);

/** The same, in the characters that a command's name may have. */
const pathOf = (command: Command): string[] =>
  typedPathOf(command).map(word => word.replace(/^\W+/, '').replace(/[^\w.:-]/g, '-'));

const isBelow = (command: Command, parent: Command): boolean =>
  command !== parent && `${pathOf(command).join(' ')} `.startsWith(parent.name && `${pathOf(parent).join(' ')} `);

/** The top, and the commands that have a function. Reports the others, and those that get another name. */
export const usableCommands = (script: Rewrite, commands: Command[]): Command[] =>
  commands.filter((command, index) => {
    const [tag] = command.tags;
    if (!index || !tag) return true;
    const [typed, name] = [typedPathOf(command).at(-1), pathOf(command).at(-1)];
    if (!name) script.note(tag, 'this @cmd has no function, and is left out');
    else if (name !== typed) script.note(tag, `a command cannot be named ${typed}, so it is ${name} now`);
    return !!name;
  });

export const findFunction = (script: Rewrite, name: string) =>
  script.keptNodes.findLast(({node}) => node.type === 'Function' && node.name.value === name)?.node;

const noteMeta = (script: Rewrite, {name, tags}: Command): void => {
  const known = /^(default-subcommand|require-tools|binname|inherit-flag-options|combine-shorts)$/;
  for (const tag of tags.filter(each => each.name === 'meta' || each.name === 'version')) {
    const key = tag.name === 'meta' ? (tag.text.split(/\s/, 1)[0] ?? '') : 'version';
    if (key === 'dotenv') script.note(tag, '@meta dotenv has no counterpart: the file is no longer read');
    else if (key === 'version' ? name : !known.test(key))
      script.note(tag, `@meta ${key} has no counterpart, and is left out`);
  }
};

const parametersOf = (script: Rewrite, tags: Tag[], version: string): Parameter[] =>
  tags
    .filter(({name}) => /^(flag|option|arg|env)$/.test(name))
    .flatMap(tag => readParameter(tag) ?? script.note(tag, `this @${tag.name} cannot be read, and is left out`) ?? [])
    // argc acts on these itself, and a tag only gives them their text.
    .filter(({name}) => !/^--?help$/.test(name) && !(version && /^--?version$/.test(name)));

const readsItsArguments = (script: Rewrite, name: string): boolean => {
  const definition = findFunction(script, name);
  return !!definition && nodesOf(definition).some(readsArguments);
};

/** argc lets a command that declares no positionals have any. They are declared for code that reads them. */
const readsPositionals = (script: Rewrite, handler?: string): boolean =>
  script.mentions('argc__(positionals|args)') || (!!handler && readsItsArguments(script, handler));

const noteChoiceArguments = (script: Rewrite, parameters: Parameter[]): void => {
  for (const {tag, choicesFrom} of parameters)
    if (choicesFrom && readsItsArguments(script, choicesFrom.name))
      script.note(tag, `argc passed the positionals to ${choicesFrom.name}, which now gets no arguments`);
};

const commandNames = (command: Command): string[] => {
  const name = pathOf(command).at(-1) ?? '';
  const aliases = command.tags.flatMap(tag => (tag.name === 'alias' ? tag.text.split(/\s*,\s*/) : []));
  const names = [name, name.startsWith('_') ? name : name.replaceAll('_', '-'), ...aliases];
  return [...new Set(names.filter(each => commandName.safeParse(each).success))];
};

const headLine = (command: Command, all: Command[], program: string[], attributes: Attribute[]): string => {
  const description = command.tags.findLast(({name}) => name === 'cmd' || name === 'describe')?.text ?? '';
  const [summary = '', ...rest] = description.split('\n');
  const details = rest.join('\n').trim();
  const own = [...attributes, !!details && attribute('details', details)];
  if (!command.name) {
    const options = all.flatMap(({tags}) => tags.filter(({name}) => name === 'flag' || name === 'option'));
    const names = options.flatMap(tag => readParameter(tag) ?? []).flatMap(namesOf);
    return declaration('program', [...program, summary], ...own, names.some(hasSingleDash) && 'single_dash=yes');
  }
  const parent = pathOf(command).slice(0, -1).join(' ');
  const isDefault = metaOf(command, 'default-subcommand').length > 0;
  return declaration(
    'command',
    [commandNames(command).join(', '), summary],
    !!parent && attribute('parent', parent),
    isDefault && 'default',
    ...own,
  );
};

/** `program` has the tool's name and version. */
export const translateCommand = (
  command: Command,
  all: Command[],
  program: [string, string],
  context: Context,
): Translation => {
  const {script} = context;
  noteMeta(script, command);
  const children = all.filter(other => isBelow(other, command));
  const name = children.length || !command.name ? [...typedPathOf(command), 'main'].join('::') : command.name;
  // A default command runs in place of its parent's main.
  const hasDefault = children.some(
    child => pathOf(child).length === pathOf(command).length + 1 && metaOf(child, 'default-subcommand').length,
  );
  const handler = !hasDefault && findFunction(script, name) ? name : undefined;

  const parameters = parametersOf(script, command.tags, program[1]);
  noteChoiceArguments(script, parameters);
  const ofTag = (...names: string[]) => parameters.filter(({tag}) => names.includes(tag.name));
  const takesDashes = !ofTag('flag', 'option').length && !children.length;
  const positionals = positionalLines(ofTag('arg'), takesDashes, context);
  // In a block, a command with no positionals would inherit those of its parent.
  const inherits = all.some(other => isBelow(command, other) && other.tags.some(tag => tag.name === 'arg'));
  const takesAny = !ofTag('arg').length && !children.length && (inherits || readsPositionals(script, handler));
  const [first, second] = ofTag('arg');
  const isWrapper = takesDashes && !!first?.takesRest && !second;
  const isNested = pathOf(command).length > 1;
  if (isWrapper && isNested) script.note(first.tag, `a first word that starts with a dash now needs "--" before it`);
  const run =
    !handler || functionName.safeParse(handler).success ? handler : `_argc_run_${handler.replace(/\W/g, '_')}`;
  const programs = metaOf(command, 'require-tools').flatMap(list => list.split(/[\s,]+/).filter(Boolean));
  return {
    path: pathOf(command).join(' '),
    handler,
    parameters,
    declarations: [
      headLine(command, all, program, [run && `run=${run}`]),
      ...programs.map(each => declaration('requires', [each])),
      ...ofTag('env').flatMap(parameter => variableLine(parameter, context) ?? []),
      ...ofTag('flag', 'option').flatMap(parameter => optionLine(parameter, context) ?? []),
      ...positionals.declarations,
      ...(takesAny
        ? [declaration('positional', ['args', ''], 'variable=argc__positionals', takesDashes ? 'forward' : 'repeat')]
        : []),
    ],
    definitions: run === handler ? [] : [`${run}() { ${handler} "$@"; }`],
    wrapperNames: isWrapper && !isNested ? commandNames(command) : undefined,
    code: positionals.code,
  };
};

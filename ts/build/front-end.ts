// What parses the command line of a built file: the compiled parser, or the interpreter for code that needs it.
import {writeParser} from '../compile/bash.ts';
import {type Code, caseOf, finish, lines, paragraphs} from '../compile/code.ts';
import {writeCompletion} from '../compile/completion.ts';
import {dropInheritedHooks, featuresOf} from '../compile/features.ts';
import {writeHelp, writeVersion} from '../compile/help.ts';
import {buildDefinitions, renderDefinitions} from '../generate/definitions.ts';
import {chainOf, type Model, type Scope} from '../model/resolve.ts';
import {mentionsOf} from '../shell/syntax.ts';
import {handlerFunction, layout} from '../spec/layout.ts';
import type {AuthoredFile} from './authored.ts';
import {partPath} from './library.ts';
import {Linker} from './linker.ts';
import type {Project} from './project.ts';
import {builtInModules, readers, usesOf} from './uses.ts';

export interface FrontEnd {
  linker: Linker;
  /** Files that are loaded before the author's. */
  startup: AuthoredFile[];
  /** What goes before the author's code, and what before the author's statements. */
  prologue?: string;
  state?: string;
  parser?: Code;
  /** Help, the version and completion, where the parse acts on them itself. Otherwise they follow the last `exit`. */
  immediates?: Code;
  deferred?: Code;
  /** The functions that it defines under public names. */
  defined: string[];
  parse: string;
  /** Calls a command's preconditions and its handler. */
  run: (scope: Scope) => Code;
  /** Whether the author's code may use a name. */
  mentions: (name: string) => boolean;
  /** Whether it may read a name that its command lacks, and nothing but the built file's own traps would end it. */
  mayMisread: boolean;
}

const compiledParts = ['run', 'ask', 'relations', 'settings'].map(name => `built/${name}`);

export const compiledFrontEnd = (project: Project, model: Model): FrontEnd => {
  const {authored, spec} = project;
  const uses = usesOf(project);
  const {state, functions, defersImmediates} = writeParser(model, uses);
  const features = featuresOf(model, uses);
  const unused = Object.entries(features).flatMap(([name, isUsed]) => (isUsed ? [] : name));
  const linker = new Linker(authored, builtInModules, unused);
  for (const part of [...compiledParts, 'runtime/help-layout', 'runtime/help-styles', 'completion/register'])
    linker.open(partPath(part));
  if (!uses.mayMisread) linker.override(partPath('built/trusting'));
  if (authored.hiddenCall) linker.follow(readers);

  const generates =
    ['generate', 'register'].some(name => uses.mentions(`args::completion::${name}`)) || !!spec.registerCompletion;
  const completes = generates || uses.mentions('args::option::completion') || spec.completion !== false;
  const handlers = new Map([
    ['help', () => writeHelp(model)],
    ['version', () => lines(writeVersion(model))],
    ['completion', () => completes && writeCompletion(model, authored.library.templates, generates)],
  ]);
  // The author's own function takes the place of ours, with all that ours would need.
  const ours = [...handlers].filter(([word]) => !uses.defines(`args::option::${word}`) || word === 'completion');
  const code = paragraphs(...ours.map(([, write]) => write()));
  const actions = model.top.options
    .filter(({isBuiltin}) => isBuiltin)
    .map(({id}): [string[], string] => [[id], `args::option::${id}`]);
  return {
    linker,
    startup: [],
    prologue: lines('shopt -u nocasematch', features.hooks && dropInheritedHooks).text,
    state: finish(state),
    parser: functions,
    ...(defersImmediates ? {deferred: paragraphs(code, caseOf('$_args_immediate', actions))} : {immediates: code}),
    defined: [
      ...ours.map(([word]) => `args::option::${word}`),
      'args::try_help',
      'args::on_options',
      'args::on_parse',
      'args::immediate',
    ],
    parse: '_args_parse "$@"',
    run: scope => ({
      text: [
        ...chainOf(scope).flatMap(({command}) => (command.before ? `args::_before ${command.before}` : [])),
        `args::_run ${handlerFunction(scope.command)}`,
      ].join('\n'),
      needs: ['args::_run', ...(chainOf(scope).some(({command}) => command.before) ? ['args::_before'] : [])],
    }),
    mentions: uses.mentions,
    mayMisread: uses.mayMisread,
  };
};

export const interpretedFrontEnd = ({spec, authored}: Project): FrontEnd => {
  const definitions = buildDefinitions({...spec, files: undefined});
  const help = `args::option::help() { source "$cli_lib/${partPath('help/print')}" && args::option::help; }`;
  const stubs = definitions.stubs.map(stub => (stub.name === 'args::option::help' ? {...stub, text: help} : stub));
  const code = `source "$cli_lib/args.sh"\n${renderDefinitions({...definitions, stubs}).replace(/^(#.*\n)+/, '')}`;
  const startup = [authored.add(layout.definitions, layout.definitions, code)];
  const linker = new Linker(authored);
  const mentions = mentionsOf(authored.files.flatMap(({source}) => source.nodes));
  return {
    linker,
    startup,
    defined: [],
    parse: 'args::parse "$@"',
    run: () => ({text: 'args::run', needs: ['args::parse', 'args::run']}),
    mentions: name => !!authored.hiddenCall || mentions.has(name),
    mayMisread: false,
  };
};

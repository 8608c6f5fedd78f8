// Puts a compiled tool together. Bash reads a script one command at a time and takes far longer to parse code than to run
// it, so the file is a series of stages, and each run ends at the first stage that has all it needs.
//
// The first stage reads a well-formed command line. In place of each function that would print, read a file or call the
// author's code it has a stub that asks for a second reading, which a later stage makes with the real ones.
import {type AuthoredFile, mentionsIn, modulesOf, withIncluded} from '../build/authored.ts';
import {Embedder} from '../build/embed.ts';
import {blocks, firstLines, heading, licence, lines} from '../build/file.ts';
import {partPath} from '../build/library.ts';
import {type Linker, linkerFor} from '../build/linker.ts';
import type {Project} from '../build/project.ts';
import {faultFunction, markOf, placeFunction, raiseFloor} from '../build/trace.ts';
import {armTrace} from '../generate/entry.ts';
import {defineAccess, misuseReporter, misuseStub} from './access.ts';
import {defineAnswer} from './answer.ts';
import {bashFunction, ifThen, indented, isFile, restoreLines, verbatim} from './bash.ts';
import {defineCommands} from './commands.ts';
import {defineCompletion} from './completion.ts';
import {
  anyFinder,
  bareHandlers,
  farReaching,
  finderFunctions,
  type Group,
  type Groups,
  groupHandlers,
  type Handler,
  lightFinder,
  mostPlainHandlers,
} from './groups.ts';
import {defineRunning} from './handlers.ts';
import {defineHelp, type Help, isPlainOutput} from './help.ts';
import {callsIn, Stages} from './link.ts';
import {defineMatching} from './match.ts';
import {readers, readsSoundly} from './reads.ts';
import {defineReports} from './reports.ts';
import {defineResolving} from './resolve.ts';
import {defineSettings} from './settings.ts';
import {dropHooks, startOf} from './start.ts';
import {Tool} from './tool.ts';
import {builtInModules, usesOf} from './uses.ts';
import {hasUsualReading, usualReading} from './usual.ts';
import {defineWalk, hookLists} from './walk.ts';

const runtimeParts = 'checks decimals messages suggest faults config outside ask help-layout trace subshell'.split(' ');

/** Help for subcommands comes before the messages, unless it is longer than this. */
const mostEarlyHelp = 12_000;

const guide =
  '# Bash parses only as far as it runs, so a run ends in the first section that can do what _args_next says.';

const printVersion = '[[ $_args_next != version ]] || args::option::version';

const parse = 'args::_walk "$@"\nargs::_settle';

const section = (title: string, ...code: (string | false | undefined)[]): string => {
  const text = blocks(...code);
  return text && `${heading(title)}\n\n${text}`;
};

class Program {
  readonly #project: Project;
  readonly #tool: Tool;
  readonly #linker: Linker;
  readonly #embedder: Embedder;
  readonly #stages: Stages;
  readonly #help: Help;
  readonly #startup: AuthoredFile[];
  /** The author's code may run in the midst of the parse, or use any part of the file, so one reading must do. */
  readonly #readsOnce: boolean;
  readonly #groups: Groups;
  /** Unless every handler is defined as it stands, the function that finds any. */
  readonly #finder?: string;
  #hasMisuseStub = false;
  /** The variables that the tool's commands set. */
  readonly #used: Set<string>;

  constructor(project: Project) {
    const {spec, authored, startup, handlers} = project;
    const tool = new Tool(spec, usesOf(project), authored.library);
    const used = defineCommands(tool);
    for (const define of [defineWalk, defineMatching, defineAnswer]) define(tool, used);
    for (const define of [defineResolving, defineSettings, defineReports, defineAccess, defineCompletion]) define(tool);
    if (spec.edition === 2) tool.define('rare', faultFunction);
    this.#used = used;
    this.#help = defineHelp(tool);

    this.#linker = linkerFor(authored, [...tool.functions.keys()], builtInModules);
    for (const part of runtimeParts) this.#linker.open(partPath(`runtime/${part}`));
    const isLarge = handlers.size > mostPlainHandlers;
    this.#embedder = new Embedder(this.#linker, authored.files, {
      inline: [...startup, ...(isLarge ? [] : bareHandlers(project))],
      handlers: new Set(handlers.values()),
      handlersAsText: isLarge,
      mark: spec.edition === 2 ? markOf : undefined,
    });

    this.#startup = withIncluded(startup);
    const early = mentionsIn(this.#startup);
    this.#readsOnce =
      hookLists(tool).length > 0 ||
      tool.uses.exportsAll ||
      [...farReaching, 'args::option::version'].some(name => early.has(name) || tool.uses.defines(name));
    this.#groups = groupHandlers(project);
    const isSplit = this.#groups.light.length + this.#groups.heavy.length > 1;
    if (isSplit || [...handlers.values()].some(file => this.#embedder.formOf(file) !== 'inline'))
      this.#finder = anyFinder;
    tool.define('common', ...finderFunctions(this.#groups, this.#embedder));
    tool.define('common', placeFunction(this.#embedder, this.#linker.namespaces));
    defineRunning(tool, used, this.#finder);
    [this.#project, this.#tool, this.#stages] = [project, tool, new Stages(tool, this.#linker)];
  }

  get text(): string {
    const {spec, authored} = this.#project;
    const stages = [
      this.#firstReading(),
      ...this.#groups.light.map(group => this.#handlers('The handlers', group)),
      this.#pipedHelp(),
      this.#stage('The version', printVersion),
      this.#secondReading(),
      ...this.#groups.heavy.map(group => this.#handlers('The handlers that need more of the library', group)),
      this.#stage('Help', '[[ $_args_next != help ]] || args::option::help', this.#help.unreachable),
      this.#stage('Completion', '[[ $_args_next != completion ]] || args::option::completion'),
    ];
    const code = blocks(...stages, licence(), this.#lastStage());
    return restoreLines(blocks(firstLines(spec.name), startOf(this.#tool, authored, code), code));
  }

  get #isHooked(): boolean {
    const {files} = this.#project.authored;
    return (
      this.#tool.uses.mentions('args::error::message') ||
      files.some(({source}) => source.code.includes('args::error::'))
    );
  }

  /** Takes the library code that some of the author's files can reach. */
  #takeFor(files: AuthoredFile[], without: string[] = []): string[] {
    const names = this.#project.authored.isOpenEnded ? ['*'] : mentionsIn(files);
    return this.#stages.take({names, modules: modulesOf(files), without});
  }

  /** Some commands of the top level, after the functions that they need. */
  #stage(title: string, commands: string, without: string[] = []): string {
    this.#stages.take({names: callsIn(commands), without});
    return section(title, this.#stages.write(), commands);
  }

  /** The trap, and the code that it calls. That only names _cli::fork, and does not call it. */
  #trace(): string {
    this.#stages.take({names: ['_trace::report'], without: ['_cli::fork']});
    const report = bashFunction(
      '_trace::report',
      'Few runs need this code, and Bash passes over text faster than it parses code.',
      `eval ${verbatim(`\n${this.#stages.write()}`)}`,
      '_trace::report "$@"',
    );
    return section('Saying where strict mode ended the tool', report, lines('_cli_files=()', armTrace.trimEnd()));
  }

  #reading(): string {
    if (this.#readsOnce) return ifThen(`[[ ${isFile} ]]`, parse);
    if (!hasUsualReading(this.#tool)) return ifThen(`[[ ${isFile} ]]`, '{ args::_walk "$@" && args::_settle; } || :');
    return lines(
      '# Whole names are read here. At any other word, the parser below starts over.',
      usualReading(this.#tool, this.#used),
    );
  }

  #firstReading(): string {
    const {spec, uses} = this.#tool;
    const trace = spec.edition === 2;
    const early = mentionsIn(this.#startup);
    const readsEarly = spec.edition === 1 && readers.some(name => early.has(name));
    this.#takeFor(this.#startup);
    if (spec.registerCompletion) this.#stages.take({names: ['args::completion::register']});
    if (trace) this.#stages.take({names: ['cli::_place']});
    if (readsEarly) this.#stages.take({names: ['args::_enter_top']});
    const reading = this.#reading();
    const left = this.#stages.take({names: callsIn(reading), rare: this.#readsOnce ? undefined : 'later'});
    const stubs = left.map(name => `${name}() { args::_put_off; }`);
    const code = section(
      'Reading the command line',
      guide,
      this.#stages.write(),
      stubs.length > 0 &&
        lines(
          '# These are defined further down, where the command line is read again if one was called.',
          'args::_put_off() { _args_next=again && return 1; }',
          '# shellcheck disable=SC2317 # Their callers are called by name.',
          '{',
          indented(...stubs),
          '}',
        ),
      (this.#isHooked || this.#linker.has('args::_say')) && dropHooks,
    );
    return blocks(
      code,
      trace && this.#trace(),
      readsEarly && '# A value may be read before the parse, and is then unset.\nargs::_enter_top',
      this.#embedder.take(this.#startup),
      ...this.#project.startup.map(file => file.source.tree.commands.length > 0 && this.#embedder.run(file)),
      section(
        'The run',
        lines(uses.mentions('cli::call') && '_cli_flags=$-', trace && raiseFloor, '_args_next=last', reading),
      ),
    );
  }

  /** Runs the handler, if it is one that `finder` knows. */
  #dispatch(finder?: string): string {
    const condition = `[[ $_args_next == run ]]${finder ? ` && ${finder}` : ''}`;
    return ifThen(condition, finder && 'eval "$_cli_load"', 'args::_run', 'exit');
  }

  #handlers(title: string, group: Group): string {
    const {handlers} = group;
    const {scopes, uses} = this.#tool;
    const scopeOf = new Map(scopes.map(scope => [scope.command, scope]));
    const isSound = ([command, file]: Handler): boolean => {
      const scope = scopeOf.get(command);
      return !!scope && readsSoundly(withIncluded([file]), scope);
    };
    const cannotMisuse =
      this.#groups.light.includes(group) &&
      !uses.mentions('cli::call') &&
      !uses.mentions('cli::run') &&
      handlers.every(isSound);
    const files = withIncluded(handlers.map(([, file]) => file));
    const hadHooks = this.#linker.has('args::_say');
    const left = this.#takeFor(files, cannotMisuse ? [misuseReporter] : []);
    if (this.#hasMisuseStub && !cannotMisuse) this.#stages.take({names: [misuseReporter]});
    const needsStub = left.includes(misuseReporter) && !this.#hasMisuseStub;
    this.#hasMisuseStub ||= needsStub;
    const dispatch = this.#dispatch(this.#finder && group.finder);
    this.#stages.take({names: callsIn(dispatch)});
    const code = blocks(this.#stages.write(), needsStub && misuseStub, this.#dropHooks(hadHooks));
    const bare = files.filter(file => this.#embedder.formOf(file) === 'inline' && !this.#startup.includes(file));
    return section(
      title,
      code,
      this.#embedder.take(files),
      ...bare.map(file => this.#embedder.run(file)),
      section('The call', dispatch),
    );
  }

  /** For the stage that brings the first code that calls a hook. Where the author has one, the first stage drops them. */
  #dropHooks(hadHooks: boolean): string | false {
    return !hadHooks && !this.#isHooked && this.#linker.has('args::_say') && dropHooks;
  }

  #pipedHelp(): string {
    const {functions, top, uses} = this.#tool;
    if (uses.defines('args::option::help')) return '';
    const print = (condition: string, name: string): string =>
      ifThen(`[[ $_args_next == help && ${condition} ]]`, name);
    const below = 'args::_print_command_help';
    const isShort = top.children.length > 0 && (functions.get(below)?.text.length ?? 0) <= mostEarlyHelp;
    return blocks(
      this.#stage('Help for a pipe', print(`-z $args_command && ${isPlainOutput}`, 'args::_print_top_help')),
      isShort && this.#stage("A command's help for a pipe", print(isPlainOutput, below)),
    );
  }

  #secondReading(): string {
    if (this.#readsOnce) return '';
    const hadHooks = this.#linker.has('args::_say');
    const reading = lines(ifThen('[[ $_args_next == again ]]', 'args::_forget', parse), printVersion);
    const dispatch = this.#groups.light.length > 0 && this.#dispatch(this.#finder && lightFinder);
    this.#stages.take({names: [...callsIn(lines(reading, dispatch)), ...this.#stages.putOff]});
    const commands = lines(this.#dropHooks(hadHooks), reading, dispatch);
    return section('Unusual command lines, and mistakes', this.#stages.write(), commands);
  }

  #lastStage(): string {
    const run = lines(
      parse,
      '[[ $_args_next == run ]] || args::_serve',
      this.#finder && `${this.#finder}\neval "$_cli_load"`,
      'args::_run',
    );
    return this.#stage('A tool that is piped or sourced runs here', run);
  }
}

export const compile = (project: Project): string => new Program(project).text;

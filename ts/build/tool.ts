// A project as one file, in reading order: the author's code, the parser, help and errors, the library's functions.
import {type Code, exactly, finish} from '../compile/code.ts';
import {armTrace, renderPreamble, strictSetting} from '../generate/entry.ts';
import {type Model, resolveModel} from '../model/resolve.ts';
import {oldBashFaults} from '../old-bash/faults.ts';
import {strictModeWarnings} from '../old-bash/strict-mode.ts';
import {quote} from '../shell/quote.ts';
import {indent} from '../shell/syntax.ts';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {Arranger} from './arrange.ts';
import {type Authored, mentionsIn, modulesOf} from './authored.ts';
import {fileFunction} from './data-files.ts';
import {type Built, blocks, heading, licence, lines, withHeader} from './file.ts';
import {compiledFrontEnd, type FrontEnd, interpretedFrontEnd} from './front-end.ts';
import {partPath} from './library.ts';
import {folderLines, type Project, readProject} from './project.ts';
import {builtInModules, interpreterNeed} from './uses.ts';

const refuseForOldBash = ({files, library}: Authored, need?: string): void => {
  const needsNewBash = (target: unknown): boolean =>
    typeof target === 'string' &&
    !/^args/.test(target) &&
    !builtInModules.includes(target) &&
    library.needsNewBash(target);
  const sources = files.map(({source}) => source);
  const faults = files.flatMap(({source, inclusions}) => [
    ...oldBashFaults(source, sources),
    ...inclusions.flatMap(({target, ...span}) =>
      needsNewBash(target) ? `${source.placeOf(span)}: ${target} needs Bash 4.0. Instead, use ansi.sh` : [],
    ),
  ]);
  if (need) faults.push(`${need}, which needs the interpreter and Bash 4.0. Instead, say it in the spec`);
  if (faults.length) throw new UserError(`${UserError.listing(faults).message}\nOr remove "bash" from the spec.`);
};

const about = `\
# It holds the tool's own code, then its parser, its errors and the library functions that it uses. It starts at "The run".`;

const strictMode = ({strict}: Spec): string | false => {
  if (strict !== undefined) return strict && 'set -euo pipefail';
  return `case \${OPTIONS_BASH_NO_STRICT-} in '' | 0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) set -euo pipefail ;; esac`;
};

/** Loads the handler's file, as the entry script does, and calls the handler. A command that is run again is not loaded again. */
const dispatch = (
  {handlers}: Project,
  {scopes}: Model,
  {run}: FrontEnd,
  arranger: Arranger,
  isRepeated: boolean,
): string => {
  const arms = scopes.flatMap(scope => {
    const file = handlers.get(scope.command);
    if (!file) return [];
    const load = arranger.statementsOf(file);
    const once = load && isRepeated ? `if [[ $_cli_loaded != ${quote(file.name)} ]]; then\n${indent(load)}\nfi` : load;
    return {path: scope.path, code: lines(once, isRepeated && `_cli_loaded=(${quote(file.name)})`, run(scope).text)};
  });
  if (arms.every(({code}) => code === arms[0]?.code)) return arms[0]?.code ?? ':';
  const armOf = ({path, code}: (typeof arms)[number]): string =>
    code.includes('\n') ? `${exactly(path)})\n${indent(code)}\n  ;;` : `${exactly(path)}) ${code} ;;`;
  // The arms are indented as the body of a whole statement, so that the parser can tell their code from their data.
  return indent(`case $args_command in\n${arms.map(armOf).join('\n')}\nesac`).replace(/^ {2}| {2}(?=esac$)/g, '');
};

/** Should the tool have replaced its own file, Bash reads no further. */
const end = `\
_cli_status=$?
[[ \${BASH_SOURCE[0]:-$0} == "$0" ]] || return "$_cli_status" 2>/dev/null || :
exit "$_cli_status"`;

/** The author's first statement removes the trap of the strict-mode report, as an imported project's does. */
const turnsOffTrace = ({startup: [first]}: Project): boolean =>
  first?.source.tree.commands[0]?.command.type === 'Command' &&
  first.source.commands[0]?.words.join(' ') === 'trap - ERR';

const isAboutErrors = (path: string): boolean =>
  /\/(reports|messages|errors|suggest|faults|trace|place|help-\w+)\.sh$/.test(path);

const assemble = (project: Project, model: Model, front: FrontEnd, isCompiled: boolean): string => {
  const {dir, spec, authored, handlers} = project;
  const {linker, parser, immediates, deferred, mentions} = front;
  const isEdition2 = spec.edition === 2;
  const isTraced = isEdition2 && !turnsOffTrace(project);
  const calls = mentions('cli::call') || mentions('cli::run');
  // Where a name may be wrong, the tool is to end with status 2 even from a subshell.
  const expectsMisuse = isEdition2 && front.mayMisread;
  const trapsExit = expectsMisuse || mentions('trap') || (isEdition2 && !isCompiled);
  for (const part of ['trace', 'subshell', 'misuse', 'exit-trap']) linker.open(partPath(`runtime/${part}`));
  const isMarked = isTraced || expectsMisuse || (isEdition2 && !isCompiled);
  if (isMarked) linker.override(partPath('built/place'));

  const codes = [parser, immediates, ...model.scopes.map(front.run)].filter((code): code is Code => !!code);
  linker.follow(mentionsIn(authored.files), modulesOf(authored.files));
  if (authored.hiddenCall) linker.followWhole(modulesOf(authored.files));
  linker.follow([
    ...codes.flatMap(({needs}) => needs),
    ...(isTraced ? ['_trace::report'] : []),
    ...(calls ? ['_cli::subshell'] : []),
    ...(expectsMisuse ? ['args::_exit_misused'] : []),
    ...(trapsExit ? ['_cli::guard_exit_traps'] : []),
  ]);
  const [errors, library] = [isCompiled && linker.write(isAboutErrors), linker.write()];
  linker.follow(deferred?.needs ?? []);
  const {defined, called} = linker.names;
  const startup = [...front.startup, ...project.startup];
  const arranger = new Arranger(linker, authored.files, {
    startup,
    handlers: [...handlers.values()],
    others: {defined: new Set([...defined, ...front.defined]), called},
    hasHiddenCall: !!authored.hiddenCall,
    isMarked,
  });

  const run = dispatch(project, model, front, arranger, calls);
  const again = `\
# cli::call COMMAND... [ARGUMENT...]
cli::call() { _cli::subshell "\${_cli_flags[0]}" cli::run "$@"; }

# cli::run COMMAND... [ARGUMENT...]
cli::run() {
${indent(lines(front.parse, run))}
}`;
  const main = calls ? 'cli::run "$@"' : run;
  return blocks(
    lines(
      renderPreamble(spec.name, spec.bash ?? '4.0').trimEnd(),
      strictMode(spec),
      front.prologue,
      isMarked && '_cli_lines=() _cli_streams=()',
    ),
    arranger.definitions,
    spec.files && lines(heading('The data files'), fileFunction(dir, spec)),
    parser && blocks(heading('The parser'), finish(parser)),
    immediates && blocks(heading('Help'), finish(immediates)),
    errors,
    library,
    heading('The run'),
    lines(
      front.state,
      linker.mentions('_module_strict') && strictSetting(spec),
      folderLines(authored),
      trapsExit && '_cli::guard_exit_traps',
      (expectsMisuse || (isEdition2 && !isCompiled)) && 'trap : EXIT',
      expectsMisuse && 'trap args::_exit_misused URG',
      isTraced && armTrace.trimEnd(),
    ),
    calls && lines(again, `_cli_loaded=('') _cli_flags=("$-")`),
    ...startup.map(file => arranger.statementsOf(file)),
    lines(
      calls ? '_cli_flags=("$-")' : front.parse,
      deferred
        ? `if [[ -z \${_args_immediate-} ]]; then\n${indent(lines(main, end))}\nfi`
        : `{\n${indent(lines(main, end))}\n}`,
    ),
    deferred &&
      blocks(
        heading('Help, the version and completion, which only a run that asks for them reads'),
        linker.write(),
        heading('The pages and scripts'),
        finish(deferred),
      ),
    licence(),
  );
};

export const buildProject = (dir: string, spec: Spec): Built => {
  const project = readProject(dir, spec);
  const {authored} = project;
  const sources = authored.files.map(({source}) => source);
  const need = interpreterNeed(authored);
  if (spec.bash) refuseForOldBash(authored, need);
  const model = resolveModel(spec);
  const code = assemble(project, model, need ? interpretedFrontEnd(project) : compiledFrontEnd(project, model), !need);
  const modules = modulesOf(authored.files).filter(path => !builtInModules.includes(path));
  const notes = [
    need && `${need}, so the tool is not compiled, and the modules are inlined`,
    authored.hiddenCall && modules.length > 0 && `${authored.hiddenCall}, so all of ${modules.join(', ')} is built in`,
  ];
  return {
    text: withHeader(spec.name, about, code),
    files: [...sources.map(({file}) => file), ...authored.library.files],
    warnings: [...authored.warnings, ...(spec.bash ? strictModeWarnings(sources, spec) : [])],
    note: notes.filter(Boolean).join('\nnote: ') || undefined,
  };
};

// A project as one file that carries the interpreter, for an author's code that needs it.
import {buildDefinitions, renderDefinitions} from '../generate/definitions.ts';
import {armTrace, renderPreamble} from '../generate/entry.ts';
import {quote} from '../generate/quote.ts';
import {layout} from '../spec/layout.ts';
import {mentionsIn, modulesOf} from './authored.ts';
import {Embedder} from './embed.ts';
import {blocks, firstLines, heading, licence, lines} from './file.ts';
import {partPath} from './library.ts';
import {linkerFor} from './linker.ts';
import {folderLines, lastRun, type Project} from './project.ts';
import {mentionsOf, Source} from './syntax.ts';
import {markOf, placeFunction, raiseFloor} from './trace.ts';

const helpStub = {
  name: 'args::option::help',
  text: `args::option::help() { source "$cli_lib/${partPath('help/print')}" && args::option::help; }`,
};

const definitionsOf = ({spec}: Project): string => {
  const definitions = buildDefinitions(spec);
  const stubs = definitions.stubs.map(stub => (stub.name === helpStub.name ? helpStub : stub));
  return `source "$cli_lib/args.sh"\n${renderDefinitions({...definitions, stubs}).replace(/^(#.*\n)+/, '')}`;
};

/** As internal.sh/project/entry.sh. */
const call = `\
# cli::call COMMAND... [ARGUMENT...]
cli::call() { _cli::subshell "\${_cli_flags[0]}" cli::run "$@"; }

# cli::run ARGUMENT...
cli::run() {
  local _running=\${_cli_loaded[0]-}
  unset -v OPTIONS_BASH_COMPLETE
  args::parse "$@"
  cli::_find_handler
  [[ \${_cli_loaded[0]} == "$_running" ]] || eval "\${_cli_loaded[0]}"
  args::run
}`;

export const interpretedText = (project: Project): string => {
  const {spec, authored, handlers} = project;
  const definitions = authored.add(layout.definitions, layout.definitions, definitionsOf(project));
  const startup = [definitions, ...project.startup];
  const isTraced = spec.edition === 2;
  const linker = linkerFor(authored);
  for (const part of ['runtime/trace', 'runtime/subshell']) linker.open(partPath(part));
  const embedder = new Embedder(linker, authored.files, {
    inline: startup,
    handlers: new Set(handlers.values()),
    mark: isTraced ? markOf : undefined,
  });
  const mentions = mentionsIn(authored.files);

  const findHandler = lines(
    '# Leaves in _cli_loaded the code that loads the handler.',
    'cli::_find_handler() {',
    '  case $args_command in',
    ...[...handlers].map(
      ([{path}, file]) => `    ${quote(path.join(' '))}) _cli_loaded=(${embedder.loaderWord(file)}) ;;`,
    ),
    '  esac',
    '}',
  );
  const own = blocks(
    heading('Handlers'),
    findHandler,
    (authored.isOpenEnded || mentions.has('cli::call') || mentions.has('cli::run')) && call,
    isTraced && placeFunction(embedder, linker.namespaces),
    isTraced && `_cli_files=()\nunset -v _cli_load\n${armTrace.trimEnd()}`,
  );
  const run = lines(
    heading('The run'),
    '_cli_flags=("$-")',
    isTraced && raiseFloor,
    'args::parse "$@"',
    'cli::_find_handler',
    lastRun('eval "${_cli_loaded[0]}"; args::run'),
  );
  linker.follow(
    [...mentions, ...mentionsOf(new Source('', blocks(own, run)).nodes), ...(authored.isOpenEnded ? ['*'] : [])],
    modulesOf(authored.files),
  );
  return blocks(
    firstLines(spec.name),
    lines(renderPreamble(spec.name).trimEnd(), folderLines(authored)),
    linker.write(),
    licence(),
    embedder.take(authored.files),
    own,
    ...startup.map(file => embedder.run(file)),
    run,
  );
};

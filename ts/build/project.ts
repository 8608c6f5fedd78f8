// A project as one file that carries the interpreter.
import {join} from 'node:path';
import {renderPreamble} from '../generate/entry.ts';
import {quote} from '../generate/quote.ts';
import {handlerFile, layout} from '../spec/layout.ts';
import {allCommands, isRunnable, type Spec} from '../spec/model.ts';
import {Authored, mentionsIn, modulesOf, withIncluded} from './authored.ts';
import {Embedder} from './embed.ts';
import {type Built, blocks, firstLines, heading, licence, lines, unexported} from './file.ts';
import {Library} from './library.ts';
import {linkerFor} from './linker.ts';

export const buildProject = (dir: string, spec: Spec): Built => {
  const authored = new Authored(new Library(join(dir, layout.vendor)), dir);
  const startup = [
    authored.add('the interpreter', 'entry', 'source "$cli_lib/args.sh"'),
    ...[layout.definitions, layout.common].map(name => authored.add(name)),
  ];
  const handlers = allCommands(spec.root)
    .filter(isRunnable)
    .map(command => ({key: command.path.join(' '), file: authored.add(handlerFile(command))}));
  const linker = linkerFor(authored);
  const embedder = new Embedder(linker, authored.files, startup);
  const mentions = authored.isOpenEnded ? ['*'] : [...mentionsIn(authored.files), 'args::parse', 'args::run'];
  const text = blocks(
    firstLines(spec.name),
    renderPreamble(spec.name).trimEnd(),
    `cli_root=\${BASH_SOURCE[0]:-.}\n[[ $cli_root == /* ]] || cli_root=$PWD/$cli_root\ncli_root=\${cli_root%/*} cli_lib=\${cli_root%/*}/${layout.vendor}`,
    unexported(blocks(linker.take(mentions, modulesOf(authored.files)), embedder.take(withIncluded(authored.files)))),
    ...startup.map(file => embedder.run(file)),
    licence(),
    lines(
      heading('The run'),
      '{',
      '  args::parse "$@"',
      '  case $args_command in',
      ...handlers.map(({key, file}) => `    ${quote(key)}) ${embedder.loadCommand(file)} ;;`),
      '  esac',
      '  args::run',
      '  cli_status=$?',
      '  [[ ${BASH_SOURCE[0]:-$0} == "$0" ]] || return "$cli_status"',
      '  exit "$cli_status"',
      '}',
    ),
  );
  return {
    text: `${text}\n`,
    files: [...authored.files.map(({source}) => source.file), ...authored.library.files],
    warnings: authored.warnings,
  };
};

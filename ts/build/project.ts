// What a build reads of a project, whether it then compiles it or not.
import {join} from 'node:path';
import {packageRoot} from '../generate/package.ts';
import {sharedFiles} from '../generate/sources.ts';
import {handlerFile, layout} from '../spec/layout.ts';
import {allCommands, type Command, isRunnable, type Spec} from '../spec/model.ts';
import {Authored, type AuthoredFile, mentionsIn} from './authored.ts';
import {lines} from './file.ts';
import {Library} from './library.ts';

export interface Project {
  dir: string;
  spec: Spec;
  authored: Authored;
  /** The files that load before the command line is parsed, in order. */
  startup: AuthoredFile[];
  handlers: Map<Command, AuthoredFile>;
}

export const readProject = (dir: string, spec: Spec): Project => {
  const authored = new Authored(new Library(spec.vendor === 'used' ? packageRoot : join(dir, layout.vendor)), dir);
  const startup = sharedFiles(dir, spec).map(name => authored.add(name));
  const commands = allCommands(spec.root).filter(isRunnable);
  return {
    dir,
    spec,
    authored,
    startup,
    handlers: new Map(commands.map(command => [command, authored.add(handlerFile(command))])),
  };
};

/** The built file's folder stands for the project's, if the author's code asks for that. */
export const folderLines = ({files, isOpenEnded}: Authored): string | false => {
  const mentions = mentionsIn(files);
  return (
    (isOpenEnded || mentions.has('cli_root') || mentions.has('cli_lib')) &&
    lines(
      'cli_root=${BASH_SOURCE[0]:-tool}',
      '[[ $cli_root == /* ]] || cli_root=$PWD/${cli_root#./}',
      'cli_root=${cli_root%/*}',
      `export -n cli_root cli_lib="$cli_root/${layout.vendor}"`,
    )
  );
};

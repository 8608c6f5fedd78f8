// A hand-written script as one file, with the modules that it sources.
import {basename} from 'node:path';
import {renderPreamble} from '../generate/entry.ts';
import {packageRoot} from '../generate/package.ts';
import {oldBashFaults} from '../old-bash/faults.ts';
import {UserError} from '../spec/problem.ts';
import {Arranger} from './arrange.ts';
import {Authored, mentionsIn, modulesOf} from './authored.ts';
import {type Built, blocks, heading, licence, lines, withHeader} from './file.ts';
import {Library, partPath} from './library.ts';
import {Linker} from './linker.ts';

/** The built file has a `#!` line of its own, so the script's options become a command. */
const shellOptions = (code: string): string => {
  const options = /^#!.*\bbash((?: +(?:-[abefhkmtuvxBCEPT]*o +\w+|-[abefhkmtuvxBCEPT]+))+)/.exec(code)?.[1];
  return options ? `set${options}` : '';
};

export const buildScript = (path: string): Built => {
  const authored = new Authored(new Library(packageRoot));
  const name = basename(path).replace(/[^\w.+-]/g, '_');
  const script = authored.add(name, path);
  const modules = modulesOf([script]);
  if (!modules.length) throw new UserError([...authored.warnings, `${path}: sources no module by its name`].join('\n'));

  const linker = new Linker(authored);
  const trapsExit = script.source.commands.some(
    ({words}) => words[0] === 'trap' && /\b(EXIT|0)\b/i.test(words.slice(2).join(' ')),
  );
  linker.open(partPath('runtime/exit-trap'));
  linker.follow(mentionsIn([script]), modules);
  if (trapsExit) linker.follow(['_cli::guard_exit_traps', '_cli::end_script']);
  if (authored.hiddenCall) linker.followWhole(modules);
  const arranger = new Arranger(linker, [], {startup: [], handlers: [], others: linker.names, isMarked: false});
  // The comment that a script opens with, often its copyright, stays at the top.
  const [, comment = '', code = ''] =
    /^(?:#!.*\n)?((?:[ \t]*(?:#.*)?\n)*)([\s\S]*)$/.exec(arranger.codeOf(script)) ?? [];
  const needsNewBash =
    authored.isOpenEnded ||
    oldBashFaults(script.source).length > 0 ||
    modules.some(path => authored.library.needsNewBash(path));
  const text = blocks(
    renderPreamble(name, needsNewBash ? '4.0' : '3.2').trimEnd(),
    linker.write(),
    licence(),
    lines(shellOptions(script.source.code), trapsExit && '_cli::guard_exit_traps', heading(name), code),
    trapsExit && '_cli::end_script && :',
  );
  const note = `${script.source.placeOf(script.inclusions[0] ?? {pos: 0})}: only a project's spec can be compiled, so the modules are inlined`;
  return {
    text: withHeader(name, comment.trim(), text),
    files: [path, ...authored.library.files],
    warnings: authored.warnings,
    note,
  };
};

// Builds a project: compiled, or else with the interpreter.
import {compile} from '../compile/program.ts';
import {builtInModules, interpreterNeed} from '../compile/uses.ts';
import {layout} from '../spec/layout.ts';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import type {Authored} from './authored.ts';
import {emptyListWarnings} from './empty-lists.ts';
import type {Built} from './file.ts';
import {interpretedText} from './interpreted.ts';
import {oldBashFaults} from './old-bash.ts';
import {readProject} from './project.ts';
import {quietShellCheck} from './shellcheck.ts';

const refuseForOldBash = ({files, library}: Authored, need?: string): void => {
  const faults = files.flatMap(({source, inclusions}) => [
    ...oldBashFaults(source),
    ...inclusions.flatMap(({target, ...span}) =>
      typeof target === 'string' &&
      !/^args/.test(target) &&
      !builtInModules.includes(target) &&
      library.needsNewBash(target)
        ? `${source.placeOf(span)}: ${target} needs Bash 4.0. Instead, use ansi.sh`
        : [],
    ),
  ]);
  if (need) faults.push(`${need}, which needs the interpreter and Bash 4.0. Instead, say it in the spec`);
  if (faults.length) throw new UserError(`${UserError.listing(faults).message}\nOr remove "bash" from the spec.`);
};

export const buildProject = (dir: string, spec: Spec): Built => {
  const project = readProject(dir, spec);
  const {authored} = project;
  const sources = authored.files.map(({source}) => source);
  const need = interpreterNeed(authored);
  if (spec.bash) refuseForOldBash(authored, need);
  const text = need ? interpretedText(project) : compile(project);
  return {
    text: `${quietShellCheck(
      text,
      authored.files.filter(({name}) => name !== layout.definitions),
    )}\n`,
    files: [...sources.map(({file}) => file), ...authored.library.files],
    warnings: [...authored.warnings, ...(spec.bash ? emptyListWarnings(sources, spec) : [])],
    note: need && `${need}, so the tool is not compiled, and the modules are inlined`,
  };
};

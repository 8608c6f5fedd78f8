// options-bash import
import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {type Embedded, embedBlock} from '../embed/block.ts';
import {readScript} from '../embed/script.ts';
import {createProject, unusedFolder} from '../generate/create.ts';
import {packageRoot} from '../generate/package.ts';
import {renderSpec} from '../generate/spec-file.ts';
import {nameFromFolder} from '../generate/starter.ts';
import {convert} from '../import/convert.ts';
import {Folder, isWithin} from '../import/folder.ts';
import {convertArgbash, isArgbash} from '../import/script/argbash.ts';
import {convertArgc, isArgc} from '../import/script/argc.ts';
import {quote} from '../shell/quote.ts';
import type {Format} from '../spec/load.ts';
import {UserError} from '../spec/problem.ts';
import {createScript} from './embed.ts';

/** The real path of the nearest folder that exists, from a path upward. */
const realAncestor = (path: string): string => (existsSync(path) ? realpathSync(path) : realAncestor(dirname(path)));

const importScript = (source: string, out: string): void => {
  const text = readFileSync(source, 'latin1');
  const convertScript = isArgbash(text) ? convertArgbash : isArgc(text) ? convertArgc : undefined;
  if (!convertScript)
    throw new UserError(
      `${source}: has neither argbash's macros nor argc's tags. For a bashly project, give its folder`,
    );
  const converted = convertScript(text.replaceAll('\r\n', '\n'), nameFromFolder(basename(source)));
  const notes = converted.notes.sort((a, b) => a.line - b.line).map(note => `${source}:${note.line}: ${note.text}`);
  const script = readScript(out, Buffer.from(converted.text, 'latin1'));
  let embedded: Embedded;
  try {
    embedded = embedBlock(script);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    createScript(out, Buffer.from(converted.text, 'latin1'));
    throw new UserError(
      [
        ...notes,
        error.message,
        `${out} has the declarations but no parser. Mend those lines, and run "options-bash embed".`,
      ].join('\n'),
    );
  }
  createScript(out, embedded.content);
  console.log(
    `Imported ${source} as ${out}. Help and errors are worded differently now, and an unknown option is always an error.`,
  );
  if (notes.length) console.log(['These differ too, or need a hand:', '', ...notes].join('\n'));
};

export const importProject = async (
  source: string,
  {out, format = 'yaml'}: {out: string; format?: Format},
): Promise<void> => {
  const isScript = statSync(source, {throwIfNoEntry: false})?.isFile() && !/\.ya?ml$/.test(source);
  if (isScript) return importScript(source, out);
  const folder = new Folder(source);
  const dir = unusedFolder(out);
  if (isWithin(realAncestor(resolve(dir)), folder.root))
    throw new UserError(`${dir}: is inside ${source}, which import leaves untouched. Choose a folder outside it.`);
  const {data, spec, files, handlers} = convert(folder);
  createProject(dir, {spec, format, text: await renderSpec(data, format), files});

  const entry = quote(join(dir, spec.name).replace(/^(?=-|[^/]*$)/, './'));
  const notes = folder.notes.lines();
  const lines = [
    `Imported ${spec.name} into ${dir}, with ${handlers.carried} of ${handlers.all} handlers. Try: ${entry} --help`,
    `Help and errors are worded differently now. What differs for every tool is in ${join(packageRoot, 'wiki/bashly.md')}`,
    ...(notes.length ? ['These differ too, or need a hand:', '', ...notes] : []),
  ];
  console.log(lines.join('\n'));
};

// The lib folder of an imported project: the adapter, and the author's library in the order that bashly gave it.
import {readPackageFile} from '../generate/package.ts';
import type {GeneratedFile} from '../generate/write.ts';
import {directive} from './handlers.ts';
import {wordsOf} from './script.ts';
import type {LibraryFile} from './sources.ts';

/** It has to be loaded first. */
const adapterName = '00-bashly.sh';

/** The adapter, without the functions that the project's code does not use. Each follows a comment with its name. */
export const adapterFile = (code: string): GeneratedFile => {
  const [head = '', ...functions] = readPackageFile('ts/import/adapter.sh').split(/\n(?=# (?:bashly::|inspect_args))/);
  const words = wordsOf(code);
  const used: string[] = [];
  // A function calls only those above it.
  for (const text of functions.toReversed()) {
    if (!words.has(/[\w:]+/.exec(text)?.[0] ?? '')) continue;
    used.unshift(text);
    for (const word of wordsOf(text)) words.add(word);
  }
  return {path: `lib/${adapterName}`, text: [head, ...used].join('\n')};
};

/** A file of lib/ itself, or one that sources the files of a folder. */
interface Entry {
  name: string;
  text: string;
}

const pathOf = ({name}: LibraryFile): string => `lib/${name.replace(/[^\w.+/-]+/g, '-')}.sh`;

const entriesOf = (library: LibraryFile[]): Entry[] => {
  const entries: Entry[] = [];
  let openFolder: string | undefined;
  for (const file of library) {
    const [name = '', below] = pathOf(file).slice('lib/'.length).split('/');
    if (below && name !== openFolder) entries.push({name: `${name}.sh`, text: `${directive}\n`});
    openFolder = below && name;
    const last = entries.at(-1);
    if (below && last) last.text += `source "$cli_root/${pathOf(file)}"\n`;
    else entries.push({name, text: file.script.code});
  }
  return entries;
};

/** A project loads lib/*.sh by name, so numbers are added if the order would change. */
export const libraryFiles = (library: LibraryFile[]): GeneratedFile[] => {
  const entries = entriesOf(library);
  const names = entries.map(({name}) => name);
  const isAscending = names.every((name, index) => (names[index - 1] ?? adapterName) < name);
  // macOS does not tell upper from lower case in file names.
  const keepsOrder = isAscending && new Set(names.map(name => name.toLowerCase())).size === names.length;
  const digits = Math.max(2, String(names.length).length);
  const prefix = (index: number) => (keepsOrder ? '' : `${String(index + 1).padStart(digits, '0')}-`);
  return [
    ...entries.map(({name, text}, index) => ({path: `lib/${prefix(index)}${name}`, text})),
    ...library.filter(({name}) => name.includes('/')).map(file => ({path: pathOf(file), text: file.script.code})),
  ];
};

// Finds where the author's files and the spec have drifted apart.
import {existsSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import {callbacksOf} from '../spec/check-names.ts';
import {handlerFile, handlerFunction, layout, specFiles, testFile} from '../spec/layout.ts';
import {allCommands, isRunnable, type Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {harmfulProbes, probeLine} from './author-files.ts';
import {findLostCalls, findLostFiles} from './calls.ts';
import {filesMatching} from './data-files.ts';
import {libraryFunctions} from './package.ts';
import {readProjectFile} from './project.ts';
import {readProjectCode} from './reach.ts';
import {type AuthorFile, sharedFiles, sourceReader} from './sources.ts';

interface Finding {
  /** Starts with a path in the project. */
  text: string;
  /** The tool cannot work like this. */
  isFault: boolean;
}

/** A finding unless one of the files defines the function. Where they may do so unseen, it is no fault. */
const expectFunction = (files: AuthorFile[], name: string, text: string): Finding[] => {
  if (files.some(({functions, damage}) => damage || functions.has(name)) || libraryFunctions().has(name)) return [];
  return [{text, isFault: !files.some(({isOpaque}) => isOpaque)}];
};

/** Node 20.0 has no recursive readdir. */
const filesUnder = (dir: string, folder: string): string[] =>
  (existsSync(join(dir, folder)) ? readdirSync(join(dir, folder), {withFileTypes: true}) : [])
    .flatMap(entry => (entry.isDirectory() ? filesUnder(dir, `${folder}/${entry.name}`) : `${folder}/${entry.name}`))
    .filter(path => path.endsWith('.sh'))
    .sort();

const findUnused = (dir: string, {root}: Spec, loaded: Map<string, AuthorFile>): Finding[] => {
  const handlers = [...(existsSync(join(dir, layout.main)) ? [layout.main] : []), ...filesUnder(dir, layout.commands)];
  const tests = new Set(allCommands(root).map(testFile));
  return [
    ...handlers
      .filter(path => !loaded.has(path))
      .map(path => `${path}: no command uses this handler; delete it if it is no longer wanted`),
    ...filesUnder(dir, layout.tests)
      .filter(path => path.startsWith(`${layout.tests}/test-cmd-`) && !tests.has(path))
      .map(path => `${path}: the command that it tests is not in the spec; delete it too`),
  ].map(text => ({text, isFault: false}));
};

/** A test is written once, and the spec may since have begun to hand its words to the handler. */
const findHarmfulTests = (dir: string, {root}: Spec): Finding[] =>
  allCommands(root).flatMap(command =>
    harmfulProbes(command).flatMap(word => {
      const path = testFile(command);
      const line = (readProjectFile(dir, path) ?? '').split('\n').indexOf(probeLine(command, word)) + 1;
      return line
        ? {text: `${path}:${line}: ${word} now reaches the handler, so this test runs it`, isFault: false}
        : [];
    }),
  );

/** Earlier projects have this path, which hides the types of an installed package. */
const findUntyped = (dir: string): Finding[] => {
  const script = 'node_modules/options-bash/dist/index.js';
  if (!existsSync(join(dir, script)) || !readProjectFile(dir, layout.tsconfig)?.includes(script)) return [];
  return [
    {text: `${layout.tsconfig}: change "index.js" to "index.d.ts", or the spec is not type-checked`, isFault: false},
  ];
};

/** The later definition wins, which may be a stub that hides the real code. */
const findDoubled = (files: Map<string, AuthorFile>, name: string, what: string): Finding[] => {
  const places = [...files].flatMap(([path, {definitions}]) =>
    definitions.filter(each => each.name === name).map(({line}) => `${path}:${line}`),
  );
  const text = `${places.at(-1)}: defines ${name}, ${what}, and so does ${places[0]}; keep one`;
  return places.length > 1 ? [{text, isFault: false}] : [];
};

/** The place where the spec names a function, to end a message with. */
const namedAt = (dir: string, name: string): string => {
  const places = specFiles.flatMap(file => {
    const lines = (readProjectFile(dir, file) ?? '').split('\n');
    const index = lines.findIndex(
      line => line.split(/[\s,"'{}]+/).includes(name) && /before|validate|complete|From/.test(line),
    );
    return index < 0 ? [] : ` (${file}:${index + 1})`;
  });
  return places[0] ?? '';
};

const inspect = (dir: string, spec: Spec): Finding[] => {
  const read = sourceReader(dir);
  const shared = sharedFiles(dir, spec);
  const commands = allCommands(spec.root).filter(isRunnable);
  const loaded = read([...shared, ...commands.map(handlerFile)]);
  const sharedCode = [...read(shared).values()];
  const code = readProjectCode(dir, spec);
  const callbacks = callbacksOf(spec.root);
  const dataFiles = (spec.files ?? []).flatMap(pattern => filesMatching(dir, pattern));
  return [
    ...[...loaded].flatMap(([path, {damage}]) =>
      damage ? {text: `${path}:${damage.line}: ${damage.reason}`, isFault: true} : [],
    ),
    ...callbacks.flatMap(({name, kind}) => {
      const text = `${layout.common}: does not define ${name}, the spec's "${kind}" function`;
      return expectFunction(sharedCode, name, text).map(finding => ({...finding, text: text + namedAt(dir, name)}));
    }),
    ...commands.flatMap(command => {
      const [path, name] = [handlerFile(command), handlerFunction(command)];
      const own = loaded.get(path);
      const text = `${path}: does not define its handler, ${name}`;
      return own ? expectFunction([...sharedCode, ...read([path]).values()], name, text) : [];
    }),
    ...commands.flatMap(command => {
      const files = read([...shared, handlerFile(command)]);
      return [
        ...callbacks.flatMap(({name, kind}) => findDoubled(files, name, `the spec's "${kind}" function`)),
        ...findDoubled(files, handlerFunction(command), 'a handler'),
      ];
    }),
    ...(code ? [...findLostCalls(code), ...findLostFiles(code, dataFiles)] : []).map(text => ({text, isFault: false})),
    ...findUnused(dir, spec, loaded),
    ...findHarmfulTests(dir, spec),
    ...findUntyped(dir),
  ];
};

const textsOf = (findings: Finding[]): string[] => [...new Set(findings.map(({text}) => text))];

/** Warnings, each starting with a path in the project. */
export const reviewProject = (dir: string, spec: Spec): string[] => textsOf(inspect(dir, spec));

/** The same, but fails when one of them means that the tool cannot work. */
export const refuseFaults = (dir: string, spec: Spec): string[] => {
  const findings = inspect(dir, spec);
  const faults = textsOf(findings.filter(({isFault}) => isFault));
  if (faults.length) throw UserError.listing(faults.map(text => join(dir, text)));
  return textsOf(findings);
};

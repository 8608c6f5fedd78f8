// From the folder of a bashly project to the contents of one of ours. It reads, and writes nothing.
import type {GeneratedFile} from '../generate/write.ts';
import type {Spec} from '../spec/model.ts';
import {commonFile} from './common.ts';
import {readConfig} from './config.ts';
import {Draft} from './draft.ts';
import type {Folder} from './folder.ts';
import {handlerFiles} from './handlers.ts';
import {adapterFile, libraryFiles} from './library.ts';
import {mapProject} from './mapped.ts';
import {readSettings} from './settings.ts';
import {readSources} from './sources.ts';
import {YamlReader} from './yaml.ts';

export interface Conversion {
  /** The spec as plain data, to be written in any format. */
  data: object;
  spec: Spec;
  files: GeneratedFile[];
  /** How many commands run a handler, and how many of those have their own from bashly. */
  handlers: {all: number; carried: number};
}

/** What differs is left in the folder's notes. */
export const convert = (folder: Folder): Conversion => {
  const {notes} = folder;
  const yaml = new YamlReader(folder);
  const settings = readSettings(folder, yaml);
  const root = readConfig(yaml.read(settings.configPath), notes);
  notes.refuseFaults();
  const sources = readSources(folder, settings, root, [...yaml.files.keys()]);
  const mapped = mapProject(root, new Draft(notes, settings, sources));
  const files = [commonFile(mapped), ...handlerFiles(mapped), ...libraryFiles(sources.library)];
  return {
    data: mapped.data,
    spec: mapped.spec,
    files: [adapterFile(files.map(({text}) => text).join('\n')), ...files],
    handlers: {all: mapped.runnables.length, carried: sources.handlers.size},
  };
};

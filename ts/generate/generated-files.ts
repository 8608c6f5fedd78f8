// The files that the generator owns, and rewrites whenever they differ.
import {layout} from '../spec/layout.ts';
import type {Format} from '../spec/load.ts';
import type {Spec} from '../spec/model.ts';
import {buildDefinitions, renderDefinitions} from './definitions.ts';
import {renderEntry} from './entry.ts';
import {generatedNotice, marks} from './guard.ts';
import {readPackageFile} from './package.ts';
import {renderShow} from './show.ts';
import {renderTesting} from './testing.ts';
import type {GeneratedFile} from './write.ts';

/** In the order to write them: a file comes before those that load it. */
export const generatedFiles = (spec: Spec, format: Format): GeneratedFile[] =>
  [
    format === 'ts'
      ? {path: layout.types, text: `// ${generatedNotice}\n${readPackageFile('ts/spec/define.ts')}`}
      : {path: layout.schema, text: readPackageFile('cli.schema.json'), replaces: /"registerCompletion":/},
    {path: layout.show, text: renderShow(spec)},
    {path: layout.testing, text: renderTesting(spec)},
    {path: layout.definitions, text: renderDefinitions(buildDefinitions(spec))},
    {path: spec.name, text: renderEntry(spec), executable: true},
  ].map(file => ({replaces: marks.generated, ...file}));

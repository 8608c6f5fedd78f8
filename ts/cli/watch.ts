// options-bash generate --watch
import {watch as watchFolder} from 'node:fs';
import {findSpec} from '../spec/load.ts';
import {reportError} from './errors.ts';
import {type GenerateOptions, generate} from './generate.ts';

/** Editors save in several steps; this is how long the folder must be quiet. */
const debounceMilliseconds = 60;

/** Watches the folder, not the file, because editors save by replacing the file. Runs until it is interrupted. */
export const watch = async (dir: string, options: GenerateOptions): Promise<void> => {
  const file = findSpec(dir);
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const run = () => {
    queue = queue
      .then(() => generate(dir, options))
      .catch(reportError)
      .then(() => console.log(`watching ${file}`));
  };
  watchFolder(dir, (_, name) => {
    if (name && !/^[^.].*\.([cm]?[jt]s|ya?ml|json)$/.test(name)) return;
    clearTimeout(timer);
    timer = setTimeout(run, debounceMilliseconds);
  });
  run();
};

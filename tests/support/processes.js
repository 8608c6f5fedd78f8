// For tests of what a timeout or an abort leaves running.
import {existsSync, readFileSync} from 'node:fs';
import {setTimeout as delay} from 'node:timers/promises';
import {run} from './support.js';

/** Waits for `condition`, and says whether it came true within 20 seconds. */
export const eventually = async condition => {
  for (const end = Date.now() + 20_000; Date.now() < end; await delay(25)) if (condition()) return true;
  return false;
};

/** The process ids that a script has written to `file`. */
export const readPids = file => (existsSync(file) && readFileSync(file, 'utf8').match(/\d+/g)) || [];

/** Whether `file` names processes, and they all end. A zombie has ended. */
export const allEnd = async file =>
  readPids(file).length > 0 &&
  eventually(() => !/^\s*[^Z\s]/m.test(run('ps', ['-o', 'stat=', '-p', readPids(file).join()]).stdout));

// What is special about bats: where the program is, and how its TAP differs.
import {existsSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import type {TapAssertion, TapTitle} from './tap.ts';

export const isBats = (file: string): boolean => file.endsWith('.bats');

/** The program of the `bats` package that `file` or the current folder can see, else the one on PATH. */
export function findBats(file: string): string {
  const folders = [file, join(process.cwd(), 'index.js')].flatMap(
    from => createRequire(from).resolve.paths('bats') ?? [],
  );
  return folders.map(folder => join(folder, 'bats/bin/bats')).find(existsSync) ?? 'bats';
}

/** The line of `file` that declares a test of this name, or 0. */
function lineOf(file: string, name: string): number {
  const declares = (line: string) =>
    line.includes('@test') && [`"${name}"`, `'${name}'`].some(text => line.includes(text));
  return existsSync(file) ? readFileSync(file, 'utf8').split('\n').findIndex(declares) + 1 : 0;
}

/**
 * bats escapes nothing and has no todos. It adds " # skip REASON" to the name of a skipped test, so where a name has
 * those words too, the file decides.
 */
export function splitBatsTitle(file: string, title: string, ok: boolean): TapTitle {
  const readings = [...title.matchAll(/ # skip(?= |$)/g)].map(
    ({0: mark, index}): TapTitle => ({
      name: title.slice(0, index),
      directive: 'skip',
      reason: title.slice(index + mark.length).trim(),
    }),
  );
  if (!ok || !readings[0] || lineOf(file, title)) return {name: title, reason: ''};
  return readings.findLast(({name}) => lineOf(file, name)) ?? readings[0];
}

/** bats names the line of a failure in its notes. Any other test is found by its name. */
export function batsPlace(file: string, {name, notes}: TapAssertion): string {
  const line = /in test file .*, line (\d+)\)/.exec(notes.join('\n'))?.[1] ?? lineOf(file, name);
  return line ? `${file}:${line}` : file;
}

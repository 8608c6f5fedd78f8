// The original's folder. Every read goes through here, so that no path or link leads out of it.
import {isUtf8} from 'node:buffer';
import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {isAbsolute, join, posix, relative, resolve, sep} from 'node:path';
import {readSpecText} from '../spec/decode.ts';
import {limits} from '../spec/limits.ts';
import {show, UserError} from '../spec/problem.ts';
import {Notes, type Place, startOf} from './notes.ts';

/** Whether a path is a folder or lies below it. Both are absolute. */
export const isWithin = (path: string, folder: string): boolean => {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
};

export class Folder {
  readonly dir: string;
  readonly root: string;
  readonly notes: Notes;

  constructor(dir: string) {
    const stats = statSync(dir, {throwIfNoEntry: false});
    if (!stats?.isDirectory())
      throw new UserError(`${dir}: ${stats ? 'is a file; give the folder of a bashly project' : 'no such folder'}`);
    this.dir = dir;
    this.root = realpathSync(dir);
    this.notes = new Notes(dir);
  }

  /** The plain form of a path that was named at a place. Refuses one that leads outside. */
  locate(path: string, place: Place = startOf(path)): string {
    const full = resolve(this.root, path);
    if (!isWithin(full, this.root) || (existsSync(full) && !isWithin(realpathSync(full), this.root)))
      this.notes.refuse(place, `${show(path)} leads out of the project's folder, and import reads nothing there`);
    return relative(this.root, full).replaceAll(sep, '/') || '.';
  }

  has(path: string, place?: Place): boolean {
    return existsSync(join(this.root, this.locate(path, place)));
  }

  readYaml(path: string): string {
    return readSpecText(join(this.dir, this.locate(path)));
  }

  /** A script with LF line ends and no byte-order mark. */
  readScript(path: string): string {
    const file = join(this.root, this.locate(path));
    const stats = statSync(file);
    if (!stats.isFile()) this.notes.refuse(startOf(path), 'is not a file');
    if (stats.size > limits.bytes) this.notes.refuse(startOf(path), `is larger than ${limits.bytes} bytes`);
    const bytes = readFileSync(file);
    if (bytes.includes(0) || !isUtf8(bytes)) this.notes.refuse(startOf(path), 'is not UTF-8 text; save it as UTF-8');
    return new TextDecoder().decode(bytes).replaceAll('\r\n', '\n');
  }

  /** The files below a folder that have an extension, in bashly's order. Like bashly, it enters no linked folder. */
  list(folder: string, extension: string, place?: Place): string[] {
    const start = this.locate(folder, place);
    if (!statSync(join(this.root, start), {throwIfNoEntry: false})?.isDirectory()) return [];
    return readdirSync(join(this.root, start), {withFileTypes: true})
      .filter(({name}) => !name.startsWith('.'))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(entry => {
        const path = posix.join(start, entry.name);
        if (entry.isDirectory()) return this.list(path, extension);
        return path.endsWith(`.${extension}`) ? [path] : [];
      });
  }
}

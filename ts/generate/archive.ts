// A release as one archive, with its installer. The same files give the same bytes.
import {buffer} from 'node:stream/consumers';
import {gzipSync} from 'node:zlib';
import {pack} from 'tar-stream';
import {readPackageFile} from './package.ts';
import type {GeneratedFile} from './write.ts';

export interface Archive {
  version: string;
  date: Date;
}

type File = GeneratedFile<string | Buffer>;

/** gzip records the kind of system that wrote it in this byte. */
const systemByte = 9;

export const packRelease = async (name: string, files: File[], {version, date}: Archive): Promise<File> => {
  const folder = [name, version.replace(/[^\w.+-]/g, '_')].filter(Boolean).join('-');
  const installer = {path: 'install.sh', text: readPackageFile('ts/generate/install.sh'), executable: true};
  const tar = pack();
  for (const {path, text, executable} of [...files, installer])
    tar.entry({name: `${folder}/${path}`, mode: executable ? 0o755 : 0o644, mtime: date, uid: 0, gid: 0}, text);
  tar.finalize();
  const text = gzipSync(await buffer(tar), {level: 9});
  text[systemByte] = 3;
  return {path: `${folder}.tar.gz`, text};
};

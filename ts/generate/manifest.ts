// The record of what the generator last wrote to a project.
import {createHash} from 'node:crypto';
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import * as z from 'zod';
import {toolName} from '../spec/forms.ts';
import {layout} from '../spec/layout.ts';
import {UserError} from '../spec/problem.ts';
import {cksum} from './cksum.ts';
import {packageVersion} from './package.ts';
import type {GeneratedFile} from './write.ts';

/** Format 2 has folders in `vendor`. A release that knows only format 1 stops at it, and changes nothing. */
const format = 2;

const manifestSchema = z.object({
  format: z.int(),
  /** The version of options-bash that wrote the project. */
  version: z.string(),
  entry: toolName,
  /** The SHA-256 of each vendored file. No step of a path is `..`, so that none leads out of the folder. */
  vendor: z.record(z.string().regex(/^(\w[\w.-]*\/)*\.?\w[\w.-]*$/), z.string()),
  /** The spec's file and its `cksum` without CRs, by which the tests know a stale project. */
  spec: z.string().optional(),
});

export type Manifest = z.output<typeof manifestSchema>;

/** A checkout may have changed the line ends, which is no edit. */
export const hash = (text: string): string => createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex');

export const manifestFile = (
  entry: string,
  library: ReadonlyMap<string, string>,
  specFile?: {path: string; bytes: Buffer},
): GeneratedFile => {
  const spec = specFile && `${specFile.path} ${cksum(Buffer.from(specFile.bytes.filter(byte => byte !== 0x0d)))}`;
  const vendor = Object.fromEntries([...library].map(([name, text]) => [name, hash(text)]));
  const text = `${JSON.stringify({format, version: packageVersion, entry, spec, vendor} satisfies Manifest, null, 2)}\n`;
  // The mark also fits a manifest that was cut short, or that has the leavings of a merge.
  return {path: layout.manifest, text, replaces: /^\s*\{?\s*$|"format":\s*\d+,|"vendor":\s*\{/};
};

const parseJson = (text: string): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
};

/** Nothing when the project has no manifest, or a damaged one: then no vendored file is known to be unedited. */
export const readManifest = (dir: string): Manifest | undefined => {
  const file = join(dir, layout.manifest);
  if (!existsSync(file)) return undefined;
  const data = parseJson(readFileSync(file, 'utf8'));
  if (Object(data).format > format)
    throw new UserError(`${file}: a newer options-bash made this project; this is ${packageVersion}, so update it`);
  return manifestSchema.safeParse(data).data;
};

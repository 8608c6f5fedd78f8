// What every built file has: its notice, and the headings of its sections.
import {packageVersion, readPackageFile} from '../generate/package.ts';
import {commentText} from '../generate/quote.ts';

export interface Built {
  text: string;
  /** The files that went into it. */
  files: string[];
  warnings: string[];
  /** Why the file was not compiled. */
  note?: string;
}

export const heading = (title: string): string => `# ---- ${commentText(title)}`;

/** The guard for writing knows a built file by its second line. */
export const firstLines = (name: string): string => `\
#!/usr/bin/env bash
# ${commentText(name)}, built by options-bash ${packageVersion}. The licence of the library's code is below.`;

/** It comes late, because Bash takes time to read even a comment. */
export const licence = (): string => `\
${heading('The licence of the options-bash code in this file')}
#
${readPackageFile('LICENSE').trimEnd().replace(/^/gm, '# ').replace(/ $/gm, '')}`;

/** Blocks of code with a blank line between them. Those that are absent leave no trace. */
export const blocks = (...items: (string | false | undefined)[]): string => items.filter(Boolean).join('\n\n');

export const lines = (...items: (string | false | undefined)[]): string => items.filter(Boolean).join('\n');

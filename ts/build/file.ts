// What every built file has: its notice, and the headings of its sections.
import {checksumLine} from '../generate/guard.ts';
import {packageVersion, readPackageFile} from '../generate/package.ts';
import {commentText} from '../shell/quote.ts';

export interface Built {
  text: string;
  /** The files that went into it. */
  files: string[];
  warnings: string[];
  /** Why the file was not compiled. */
  note?: string;
}

export const heading = (title: string): string => `# ---- ${commentText(title)}`;

/** The findings that ShellCheck has for code that is right, because it cannot follow a name that is computed or quoted. */
const misreadings =
  'SC1003,SC1090,SC1112,SC2015,SC2016,SC2034,SC2088,SC2119,SC2120,SC2128,SC2154,SC2178,SC2179,SC2209,SC2295,SC2317,SC2329';

/** Puts the header on a built file. The guard for writing knows the file by its second line, and an edit by its third. */
export const withHeader = (name: string, about: string, code: string): string => {
  const rest = `${lines(about, `# shellcheck disable=${misreadings}`)}\n\n${code}\n`;
  return `#!/usr/bin/env bash\n# ${commentText(name)}, built by options-bash ${packageVersion}.\n${checksumLine(rest)}\n${rest}`;
};

export const licence = (): string => `\
${heading('The licence of the options-bash code in this file')}
#
${readPackageFile('LICENSE').trimEnd().replace(/^/gm, '# ').replace(/ $/gm, '')}`;

/** Blocks of code with a blank line between them. Those that are absent leave no trace. */
export const blocks = (...items: (string | false | undefined)[]): string => items.filter(Boolean).join('\n\n');

export const lines = (...items: (string | false | undefined)[]): string => items.filter(Boolean).join('\n');

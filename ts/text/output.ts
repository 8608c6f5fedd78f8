import {replaceSequences} from './sequences.ts';

/** Where text goes. In Node: `{isTTY: process.stdout.isTTY, env: process.env}`. */
export type Destination = {isTTY?: boolean; env?: Readonly<Record<string, string | undefined>>};

/** Whether escape sequences may be written, by the rules of the Bash output functions. */
export const takesColor = ({isTTY = false, env = {}}: Destination): boolean =>
  [env.FORCE_COLOR, env.CLICOLOR_FORCE].some(value => value && value !== '0') ||
  (isTTY && env.TERM !== 'dumb' && !env.NO_COLOR);

/** What `ansi::print` writes for `text`, before its newline: no real sequences where color is not taken. */
export const forOutput = (text: string, destination: Destination): string =>
  takesColor(destination)
    ? text
    : replaceSequences(text, sequence => (sequence.startsWith('\\') ? sequence : '')).replace(/[\x0e\x0f]/g, '');

import {replaceSequences} from './sequences.ts';

/** Where text goes. In Node: `{isTTY: process.stdout.isTTY, env: process.env}`. */
export type Destination = {isTTY?: boolean; env?: Readonly<Record<string, string | undefined>>};

const isOn = (value = ''): boolean => !/^(|0|false|no|off)$/i.test(value);

/** Whether escape sequences may be written, by the rules of the Bash output functions. */
export const takesColor = ({isTTY = false, env = {}}: Destination): boolean => {
  if (env.FORCE_COLOR) return isOn(env.FORCE_COLOR);
  if (env.NO_COLOR) return false;
  return isOn(env.CLICOLOR_FORCE) || (isTTY && env.TERM !== 'dumb' && isOn(env.CLICOLOR || '1'));
};

/** What `ansi::print` writes for `text`, before its newline: no real sequences where color is not taken. */
export const forOutput = (text: string, destination: Destination): string =>
  takesColor(destination)
    ? text
    : replaceSequences(text, sequence => (sequence.startsWith('\\') ? sequence : '')).replace(/[\x0e\x0f]/g, '');

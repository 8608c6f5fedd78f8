// The first lines of a compiled tool: its shell, its modes and its state.
import type {Authored} from '../build/authored.ts';
import {lines} from '../build/file.ts';
import {folderLines} from '../build/project.ts';
import {renderPreamble} from '../generate/entry.ts';
import {quote} from '../generate/quote.ts';
import {handlerFunction} from '../spec/layout.ts';
import {isRunnable} from '../spec/model.ts';
import {wrapped} from './bash.ts';
import {registrationState} from './completion.ts';
import {prose} from './help-page.ts';
import type {Tool} from './tool.ts';
import {hookLists} from './walk.ts';

/** Those that the runtime reads, and those that the author's code does. */
const settingsOf = ({spec, uses}: Tool): string[] => {
  const {root} = spec;
  const always = {
    name: spec.name,
    url: spec.url,
    help_style: spec.helpStyle,
    error_status: spec.errorStatus?.toString(),
  };
  const onRequest = {
    version: spec.version,
    description: spec.description ?? '',
    url: spec.url ?? '',
    edition: spec.edition === 1 ? undefined : String(spec.edition),
    header: spec.header,
    details: root.details,
    footer: root.footer,
    abbreviations: spec.abbreviations === false ? 'no' : undefined,
    dotenv: spec.dotenv,
    external: spec.external,
    before: root.before,
    required_command: isRunnable(root) && root.commands.length ? 'no' : undefined,
    run: isRunnable(root) ? handlerFunction(root) : undefined,
  };
  const read = Object.entries(onRequest).filter(([key]) => uses.mentions(`args_program_${key}`));
  return Object.entries({...always, ...Object.fromEntries(read)}).flatMap(([key, value]) =>
    value === undefined ? [] : `args_program_${key}=${quote(prose(value))}`,
  );
};

/** A function of the environment must not pass for one of the author's. */
export const dropHooks = `unset -f args::error::{message,getopt,unknown_option,unknown_command,no_command}`;

/** Drops what the environment has under the tool's names. Listing them takes Bash less time than searching for them. */
const dropInherited = (code: string, {isOpenEnded}: Authored): string => {
  const own = /\b(args_(command|cleaned|options|result|words|problem|suggestion|on_error|program_\w+)|_cli_\w+)\b/g;
  const names = [...new Set(code.match(own))].sort();
  return wrapped(['unset -v "${!_args_@}"', ...(isOpenEnded ? ['"${!args_program_@}"'] : []), ...names]);
};

/** `code` is the rest of the file. */
export const startOf = (tool: Tool, authored: Authored, code: string): string => {
  const {spec, uses} = tool;
  const registers = spec.registerCompletion || uses.mentions('args::completion::register');
  const lists = hookLists(tool).map(([name, list]) => {
    const isFilled = name === 'args::on_options' && spec.registerCompletion;
    return `${list}=(${isFilled ? 'args::completion::register' : ''})`;
  });
  const state = wrapped([
    ...settingsOf(tool),
    "args_command=''",
    "args_result=''",
    "args_on_error=''",
    'args_words=()',
    ...lists,
  ]);
  return lines(
    renderPreamble(spec.name, spec.bash ?? '4.0').trimEnd(),
    'shopt -u nocasematch',
    dropInherited(lines(state, code), authored),
    '[[ ${OPTIONS_BASH_NO_STRICT:-0} != 0 ]] || set -euo pipefail',
    state,
    uses.map && 'declare -A args_options=()',
    registers && lines(...registrationState(tool)),
    folderLines(authored),
  );
};

// Finds out whether a handler could read a value wrongly. One that cannot needs no code to say so.
import type {Command} from 'unbash';
import type {AuthoredFile} from '../build/authored.ts';
import {type Scope, spellingsOf, visibleOptions} from './scope.ts';

/** The arguments that each function starts with. */
const signatures = new Map([
  ['args::has', ['name']],
  ['args::get', ['name']],
  ['args::get_to', ['variable', 'name']],
  ['args::values', ['name', 'variable']],
  ['args::origin', ['name']],
  ['args::origin_to', ['variable', 'name']],
]);

export const readers = [...signatures.keys()];

const isSound = ({name, args}: Command, names: Set<string>): boolean =>
  !!signatures.get(name?.text ?? '')?.every((role, index) => {
    const word = args[index]?.text.replace(/^(["'])(.*)\1$/, '$2') ?? '';
    return role === 'name' ? names.has(word) : /^[A-Za-z_]\w*$/.test(word);
  });

/** Whether every use of a reader in the files is a plain call with a name that the command has. */
export const readsSoundly = (files: AuthoredFile[], scope: Scope): boolean =>
  files.every(({source}) => {
    const uses = source.code.replace(/^\s*#.*/gm, '').match(/args::(?!fail\b|try_help\b)/g);
    if (!uses) return true;
    const names = new Set([...visibleOptions(scope), ...scope.positionals, ...scope.variables].flatMap(spellingsOf));
    return source.commands.filter(({node}) => isSound(node, names)).length === uses.length;
  });

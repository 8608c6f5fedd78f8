// Runs a project's definitions at build time, in the real args.sh, and keeps the tables that they fill.
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {renderPreamble} from '../generate/entry.ts';
import {quote} from '../generate/quote.ts';
import {UserError} from '../spec/problem.ts';

export interface Scope {
  /** The command's path, joined by spaces; empty for the top. */
  key: string;
  /** The statements that define what the scope holds. */
  calls: string;
}

/** Entries by table. A list's keys are its indexes. */
export type Tables = Map<string, Map<string, string>>;

const maps = 'args_aliases args_names args_descriptions args_option_has_arg args_option_arg_optional args_attributes';
const lists = ['args_keys', 'args_checked'];

/** Prints TABLE, KEY and VALUE for each entry, each ended by NUL, and then empties the tables. */
const dump = [...maps.split(' '), ...lists]
  .map(table => {
    const print = `printf '%s\\0' ${table} "$key" "\${${table}[$key]}"`;
    return `  if ((\${#${table}[@]})); then for key in "\${!${table}[@]}"; do ${print}; done; fi\n  ${table}=()`;
  })
  .join('\n');

const script = (library: string, scopes: Scope[]): string => `\
${renderPreamble('options-bash build')}
source ${quote(resolve(library, 'args.sh'))}
# As inside a define= function, where a definition belongs to args_scope.
_defining=1
dump() {
${dump}
  printf '%s\\0' end '' ''
}
${scopes.map(({key, calls}) => `args_scope=${quote(key)}\n${calls}\ndump`).join('\n')}
`;

const runBash = (code: string): string => {
  const folder = mkdtempSync(join(tmpdir(), 'options-bash-'));
  try {
    const file = join(folder, 'definitions.sh');
    writeFileSync(file, code);
    const env = {...process.env, BASH_ENV: '', OPTIONS_BASH_NO_STRICT: '0'};
    const {error, status, stdout, stderr} = spawnSync('bash', [file], {env, encoding: 'utf8', maxBuffer: Infinity});
    if (error) throw new UserError(`options-bash build: cannot run bash: ${error.message}`);
    if (status !== 0) throw new UserError(`options-bash build: the definitions do not load:\n${stderr.trimEnd()}`);
    return stdout;
  } finally {
    rmSync(folder, {recursive: true});
  }
};

/** What each scope's calls add to the tables, in the order given. */
export const computeTables = (library: string, scopes: Scope[]): Tables[] => {
  const words = runBash(script(library, scopes)).split('\0');
  const all: Tables[] = [];
  let tables: Tables = new Map();
  for (let index = 0; index + 3 < words.length; index += 3) {
    const [table = '', key = '', value = ''] = words.slice(index, index + 3);
    if (table === 'end') {
      all.push(tables);
      tables = new Map();
    } else tables.set(table, (tables.get(table) ?? new Map()).set(key, value));
  }
  return all;
};

/**
 * Assignments that add the entries. A map's are sorted, because each Bash lists them in an order of its own, and are
 * assigned one by one, because Bash 4.0 garbles a key with a space in a compound assignment.
 */
export const renderTables = (tables: Tables): string =>
  [...tables]
    .map(([table, entries]) => {
      if (lists.includes(table)) return `${table}+=(${[...entries.values()].map(quote).join(' ')})`;
      const sorted = [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
      return sorted.map(([key, value]) => `${table}[${quote(key)}]=${quote(value)}`).join(' ');
    })
    .join('\n');

// A generated project as one file.
import {existsSync} from 'node:fs';
import {dirname, join, posix} from 'node:path';
import {buildDefinitions, type Definitions} from '../generate/definitions.ts';
import {quote} from '../generate/quote.ts';
import {layout} from '../spec/layout.ts';
import type {Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {renderBundle} from './bundle.ts';
import {Library} from './library.ts';
import {type Input, type Part, Parts} from './parts.ts';
import {notInlined, placeOf, readCode} from './syntax.ts';
import {computeTables, renderTables, type Tables} from './tables.ts';

export interface Built {
  text: string;
  /** The files that went into it. */
  files: string[];
  warnings: string[];
}

const definingCall = /^args::(flag|param|positional|command|example) /;
const projectPath = /^\$\{?cli_(root|lib)\}?\/([^$`*?\\']+)$/;
const runTimePath = /^[^#\n]*?\$\{?(cli_root|cli_lib|BASH_SOURCE)\b/gm;

/** Reads a project's files, and notes where they still count on the project's folder. */
class ProjectFiles {
  readonly dir: string;
  readonly library: Library;
  readonly warnings = new Set<string>();

  constructor(dir: string) {
    this.dir = dir;
    this.library = new Library(join(dir, layout.vendor));
  }

  /** Code that may source the project's files: one of them, or code that the build makes. */
  input(name: string, code = readCode(join(this.dir, name))): Input {
    const file = join(this.dir, name);
    const resolve: Input['resolve'] = source => {
      const {word, start} = source;
      const [, base, rest = ''] = projectPath.exec(word.replaceAll('"', '')) ?? [];
      if (!base) {
        const module = this.library.named(word, dirname(file));
        if (!module) this.warnings.add(notInlined(file, code, source));
        return module;
      }
      const path = posix.join(base === 'lib' ? layout.vendor : '.', rest);
      if (!existsSync(join(this.dir, path))) throw new UserError(`${placeOf(file, code, start)}: there is no ${path}`);
      return posix.dirname(path) === layout.vendor ? this.library.input(posix.basename(path)) : this.input(path);
    };
    const unsourced = code.replace(/(?:source|\.) +"?\$\{?cli_(?:root|lib)\}?"?\/[^$`*?\\'\s;]+(?=[\s;]|$)/g, '');
    for (const {1: variable, index} of unsourced.matchAll(runTimePath))
      this.warnings.add(
        `${placeOf(file, unsourced, index)}: uses $${variable}, but the project's folder is not built in`,
      );
    return {file, name, code, resolve, asksSource: code.includes('BASH_SOURCE')};
  }
}

/** The tables of the top and of each command that defines something, by key. */
const scopeTables = (library: Library, {rootCalls, defines}: Definitions): Map<string, Tables> => {
  const scopes = [
    {key: '', calls: rootCalls.filter(call => definingCall.test(call)).join('\n')},
    ...defines.map(({path, name, text}) => ({key: path.join(' '), calls: `${text}\n${name}`})),
  ];
  const tables = computeTables(library.folder, scopes);
  return new Map(scopes.map(({key}, index) => [key, tables[index] ?? new Map()]));
};

const attributesOf = (tables: Tables): Map<string, string> => {
  const attributes = tables.get('args_attributes') ?? new Map<string, string>();
  tables.set('args_attributes', attributes);
  return attributes;
};

const renderScope = (key: string, tables: Tables): string => {
  const hasPositionals = attributesOf(tables).has(`${key} positionals`);
  return `${renderTables(tables)}${hasPositionals ? `\nargs_positional_scope=${quote(key)}` : ''}`;
};

/**
 * Adds a part for each command's handler and for its tables, and gives the first of each command. Two attributes
 * lead to them: "handler" is the command that loads the handler, and "scope" is the address of the tables.
 */
const addCommands = (
  parts: Parts,
  files: ProjectFiles,
  {handlers}: Definitions,
  scopes: Map<string, Tables>,
): Part[] => {
  const parentOf = (key: string): Tables => scopes.get(key.replace(/ ?[^ ]+$/, '')) ?? new Map();
  const byKey = new Map(handlers.map(({path, file}) => [path.join(' '), parts.add(files.input(file))]));
  for (const [key, {load}] of byKey) attributesOf(scopes.get(key) ?? parentOf(key)).set(`${key} handler`, load);
  // Innermost first, because a parent's tables hold the addresses of its commands.
  for (const [key, tables] of [...scopes].slice(1).reverse()) {
    const code = renderScope(key, tables);
    const part = parts.add({file: `\n${key}`, name: `the definitions of ${key}`, code, resolve: () => undefined});
    const handler = byKey.get(key);
    if (handler) part.eager.push(handler);
    byKey.set(key, part);
    attributesOf(parentOf(key)).set(`${key} define`, 'built::define').set(`${key} scope`, part.address);
  }
  return [...byKey.values()];
};

export const buildProject = (dir: string, spec: Spec): Built => {
  const files = new ProjectFiles(dir);
  const definitions = buildDefinitions(spec);
  const parts = new Parts();
  const parser = parts.inline(files.library.input('args.sh'));
  const stubs = definitions.stubs.map(({text}) => text).join('\n');
  const settings = definitions.rootCalls.filter(call => !definingCall.test(call)).join('\n');
  const main = parts.add(
    files.input(
      spec.name,
      `${stubs}\n${settings}\nsource "$cli_root/${layout.common}"
args::parse "$@"
eval "\${args_attributes["$args_command handler"]}"
args::run`,
    ),
    true,
  );

  const scopes = scopeTables(files.library, definitions);
  const commands = addCommands(parts, files, definitions, scopes);
  const head = `${parser}
${renderScope('', scopes.get('') ?? new Map())}
cli_root=\${built_file%/*} cli_lib=\${built_file%/*}/${layout.vendor}
built::define() { built::get "\${args_attributes["$args_scope scope"]}" && eval "$built_code"; }`;

  const text = renderBundle({name: spec.name, head, main, parts: parts.list, commands});
  return {text, files: parts.files, warnings: [...files.warnings]};
};

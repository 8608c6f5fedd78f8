// The table of a completion script. It mirrors internal.sh/completion/{table,syntax}.sh, which describe its contents.
import {prose} from '../model/help.ts';
import {
  defaultOf,
  type Model,
  optionNamed,
  ownOptions,
  type Scope,
  spellingsOf,
  type Value,
  visibleOptions,
} from '../model/resolve.ts';
import {isRunnable, type Spec} from '../spec/model.ts';
import {types} from '../spec/types.ts';

export const shells = ['bash', 'zsh', 'fish'] as const;
export type Shell = (typeof shells)[number];

export const scopeId = (path: string[]): string => ['top', ...path].join(',');

/** A value keeps the ID of its definition, whatever names it loses to a command. */
export const valueId = ({owner, role, part}: Value): string =>
  `${scopeId(owner.path)},${role === 'positional' ? `<${part.name}>` : part.names?.[0]}`;

export const shellWord = (shell: Shell, text: string): string => {
  if (/^[\w,.:/-]+$/.test(text)) return text;
  return `'${shell === 'fish' ? text.replace(/[\\']/g, '\\$&') : text.replaceAll("'", "'\\''")}'`;
};

/** One line, without styles or links. */
const flatten = (text: string): string =>
  !/[^ -~]/.test(text)
    ? text
    : text
        .replace(/\x1b([[(](\P{L}*\p{L})?|\][^\x07\x1b]*\x07?|.?)/gsu, (_, rest) => (/^[[(]$/.test(rest) ? rest : ''))
        .replace(/[\t\n\r\x07]/g, ' ');

class Table {
  readonly lines: string[] = [];
  /** The parts of the reader that it calls for. */
  readonly features = new Set<string>();
  readonly #shell: Shell;
  readonly #spec: Spec;

  constructor(shell: Shell, spec: Spec) {
    this.#shell = shell;
    this.#spec = spec;
  }

  addScope(scope: Scope): void {
    const own = [...ownOptions(scope), ...scope.positionals.filter(({owner}) => owner === scope.command)];
    for (const value of own) if (value.role !== 'flag') this.#addValue(value);
    const statements = [...this.#options(scope), ...this.#commands(scope), ...this.#positionals(scope)];
    this.#branch(scopeId(scope.command.path), scope.parent ? statements : [...statements, ...this.#program(scope)]);
  }

  #word(text: string): string {
    return shellWord(this.#shell, text);
  }

  #set(variable: string, operator: '=' | '+=' | '=()', ...words: string[]): string {
    const list = words.join(' ');
    if (this.#shell === 'fish') return `set ${operator === '+=' ? '-a ' : ''}${variable} ${list}`;
    return operator === '=' ? `${variable}=${list}` : `${variable}${operator.replace('()', '')}(${list})`;
  }

  #branch(id: string, statements: string[]): void {
    if (!statements.length) return;
    const body = statements.join('; ');
    if (this.#shell === 'fish') this.lines.push(`    case ${this.#word(id.replace(/[\\*?]/g, '\\$&'))}; ${body}`);
    else this.lines.push(`    ${this.#word(id)}) ${body} ;;`);
  }

  #menuEntry(name: string, description?: string): string {
    const text = this.#shell === 'bash' ? '' : flatten(prose(description));
    if (this.#shell !== 'zsh') return this.#word(name + (text && `\t${text}`));
    return this.#word(name.replace(/[\\:]/g, '\\$&') + (text && `:${text.replaceAll('\\', '\\\\')}`));
  }

  #addValue(value: Value): void {
    const {complete, choicesFrom, choices, secret, type, split} = value.part;
    let kind = type === 'dir' ? 'dir' : undefined;
    if (complete || choicesFrom) kind = 'call';
    else if (choices || secret || (type && !types[type].isPath)) kind = 'words';
    this.features.add(kind === 'call' || kind === 'words' ? kind : 'paths');
    if (split) this.features.add('split');
    const words = kind === 'words' && choices && this.#word(choices.join('\n')).replaceAll('\n', "' '");
    this.#branch(valueId(value), [
      ...(kind ? [this.#set('_kind', '=', kind)] : []),
      ...(words ? [this.#set('_words', '+=', words)] : []),
      ...(split ? [this.#set('_split', '=', this.#word(split))] : []),
    ]);
  }

  #options(scope: Scope): string[] {
    const isRelisted = scope.shadows;
    const options = isRelisted ? visibleOptions(scope) : ownOptions(scope);
    const [rows, menu]: [string[], string[]] = [[], []];
    for (const option of options) {
      const {optional, hidden, description} = option.part;
      const kind = optional === true ? 'optional' : optional || option.role;
      this.features.add(kind);
      if (option.names.some(name => /^-[^-]./.test(name))) this.features.add('single_dash');
      const details = `${kind} ${valueId(option)}${hidden ? ' hidden' : ''}`;
      for (const name of spellingsOf(option)) {
        rows.push(this.#word(`${name} ${details}`));
        if (!hidden) menu.push(this.#menuEntry(name, description));
      }
    }
    const operator = isRelisted ? '=()' : '+=';
    return rows.length ? [this.#set('_options', operator, ...rows), this.#set('_option_menu', operator, ...menu)] : [];
  }

  #commands(scope: Scope): string[] {
    const commands = scope.children.map(({command}) => command);
    if (!commands.length) return [];
    const rows = commands.flatMap(({names, path}) => names.map(name => this.#word(`${name} ${scopeId(path)}`)));
    const menu = commands.flatMap(({names, hidden, description}) =>
      hidden ? [] : names.map(name => this.#menuEntry(name, description)),
    );
    const statements = [this.#set('_commands', '+=', ...rows), this.#set('_command_menu', '+=', ...menu)];
    const fallback = defaultOf(scope);
    if (fallback) statements.push(this.#set('_default', '=', this.#word(scopeId(fallback.command.path))));
    else if (!isRunnable(scope.command)) statements.push(this.#set('_needs', '=', '1'));
    return statements;
  }

  #positionals({positionals, command, parent}: Scope): string[] {
    const kindOf = ({part, isList}: Value): string => (part.passthrough ? 'passthrough' : isList ? 'repeat' : 'one');
    const rows = positionals
      .filter(({owner}) => owner === command)
      .map(value => this.#word(`${kindOf(value)} ${valueId(value)}`));
    if (!rows.length && (command.noPositionals || (!parent && this.#spec.edition === 2))) rows.push('none');
    return [
      ...(rows.length ? [this.#set('_declared', '+=', ...rows)] : []),
      ...(positionals.some(({part}) => part.forward) ? [this.#set('_exact', '=', '1')] : []),
    ];
  }

  #program(top: Scope): string[] {
    const {name, edition, abbreviations, external} = this.#spec;
    const statements = [this.#set('_program', '=', this.#word(name))];
    if (edition === 2) statements.push(this.#set('_strict', '=', '1'));
    if (edition === 1 || external) this.features.add('paths');
    if (abbreviations === false) statements.push(this.#set('_exact', '=', '1'));
    if (
      optionNamed(top, '--help') &&
      top.children.length &&
      !top.children.some(({command}) => command.names.includes('help'))
    )
      statements.push(this.#set('_help', '=', this.#menuEntry('help', optionNamed(top, '--help')?.part.description)));
    if (!external) return statements;
    this.#branch('top,>', [this.#set('_declared', '+=', "'repeat top,<>'"), this.#set('_literal', '=', '1')]);
    return [...statements, this.#externalCommands(external)];
  }

  #externalCommands(prefix: string): string {
    const word = this.#word(prefix);
    const add = `_word=\${_word:${prefix.length}}; _command_menu+=("$_word"); _commands+=("$_word top,>")`;
    if (this.#shell === 'bash') return `while read -r _word; do ${add}; done < <(compgen -c -- ${word})`;
    if (this.#shell === 'zsh')
      return `for _word in \${(k)commands}; do [[ $_word == ${word}?* ]] || continue; ${add}; done`;
    return `for _name in $PATH/${word}*; set _name (string replace -r -- '.*/.{${prefix.length}}' '' $_name); set -a _command_menu $_name; set -a _commands "$_name top,>"; end`;
  }
}

/** The arms of the table's "case", each ended by a newline, and the parts of the reader that it calls for. */
export const tableOf = (shell: Shell, {spec, scopes}: Model): {arms: string; features: Set<string>} => {
  const table = new Table(shell, spec);
  for (const scope of scopes) table.addScope(scope);
  return {arms: table.lines.map(line => `${line}\n`).join(''), features: table.features};
};

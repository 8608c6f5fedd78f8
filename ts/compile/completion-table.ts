// The table of a completion script. It mirrors internal.sh/completion/{table,syntax}.sh, which describe its contents.
import {isRunnable, type Spec} from '../spec/model.ts';
import {prose} from './help-page.ts';
import {
  allScopes,
  defaultOf,
  optionNamed,
  ownOptions,
  type Scope,
  spellingsOf,
  type Value,
  visibleOptions,
} from './scope.ts';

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
    const {complete, choicesFrom, secret, type} = value.part;
    const choices = value.part.choices ?? (value.names.includes('--completion') ? shells : undefined);
    const kind = (name: string): string => this.#set('_kind', '=', name);
    const id = valueId(value);
    if (complete || choicesFrom) this.#branch(id, [kind('call')]);
    else if (choices) {
      const words = this.#word(choices.join('\n')).replaceAll('\n', "' '");
      this.#branch(id, [kind('words'), this.#set('_words', '+=', words)]);
    } else if (secret || type === 'int' || type === 'number') this.#branch(id, [kind('words')]);
    else if (type === 'dir') this.#branch(id, [kind('dir')]);
  }

  #options(scope: Scope): string[] {
    const isRelisted = ownOptions(scope).some(({shadows}) => shadows);
    const options = isRelisted ? visibleOptions(scope) : ownOptions(scope);
    const [rows, menu]: [string[], string[]] = [[], []];
    for (const option of options) {
      const {optional, hidden, description} = option.part;
      const details = `${optional ? 'optional' : option.role} ${valueId(option)}${hidden ? ' hidden' : ''}`;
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
    if (abbreviations === false) statements.push(this.#set('_exact', '=', '1'));
    if (top.children.length && !top.children.some(({command}) => command.names.includes('help')))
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

/** The arms of the table's "case", each ended by a newline. */
export const tableOf = (shell: Shell, spec: Spec, top: Scope): string => {
  const table = new Table(shell, spec);
  for (const scope of allScopes(top)) table.addScope(scope);
  return table.lines.map(line => `${line}\n`).join('');
};

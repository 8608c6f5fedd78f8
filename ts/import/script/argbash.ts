// Converts a script that argbash generated, or its template. The body keeps the variables and helpers that it had.
import {quote} from '../../shell/quote.ts';
import {type Generated, readGenerated} from './argbash-generated.ts';
import {type Macro, readMacros} from './argbash-macros.ts';
import {
  type Attribute,
  attribute,
  type Conversion,
  declaration,
  emptyBlock,
  expandList,
  type Note,
} from './conversion.ts';

export const isArgbash = (text: string): boolean =>
  /^#\s*(ARGBASH_(GO|PREPARE)|ARG_(OPTIONAL|POSITIONAL)_\w+\()/m.test(text);

const variableOf = (name: string): string => `_arg_${name.toLowerCase().replace(/\W/g, '_')}`;

const prose = (text = ''): string =>
  text
    .replaceAll('\\n', '\n')
    .replace(/\\(["$`])/g, '$1')
    .trim();

const unquoted = (word: string): string => word.replace(/^(["'])(.*)\1$/s, '$2');

/** argbash puts a default between double quotes, unless it has quotes of its own. */
const shellWord = (text: string): string => (/^(["']).*\1$/s.test(text) ? text : `"${text}"`);

const types: Record<string, string> = {
  int: 'type=int',
  pint: 'type=int min=1',
  nnint: 'type=int min=0',
  float: 'type=number',
  decimal: 'type=number',
  string: '',
};

const harmless =
  /^(ARGBASH_(GO|SET_INDENT|SET_DELIM)|ARG_(POSITIONAL_DOUBLEDASH|DEFAULTS_POS|OPTION_STACKING|RESTRICT_VALUES|TYPE_GROUP)|ARGBASH_INDICATE_SUPPLIED)$/;

const helpers = `\
print_help() { args_help; }
die() {
  [ "\${_PRINT_HELP:-no}" != yes ] || print_help >&2
  echo "$1" >&2
  exit "\${2:-1}"
}`;

class Converter {
  readonly declarations: string[] = [];
  /** The code that goes above the block, and below it. */
  readonly above: string[] = [];
  readonly below: string[] = [];
  readonly notes: Note[] = [];
  readonly options = new Set(['--help']);
  readonly #macros: Macro[];
  readonly #generated: Generated;

  constructor(macros: Macro[], generated: Generated) {
    this.#macros = macros;
    this.#generated = generated;
  }

  #named(name: string): Macro[] {
    return this.#macros.filter(macro => macro.name === name);
  }

  /** The word that a variable starts as. What the script does counts for more than what its macro says. */
  #startOf(variable: string, word: string): string {
    const found = this.#generated.defaults.get(variable);
    const plain = (text: string): string => text.replace(/["']|\s+(?=[)\s])|(?<=\()\s+/g, '');
    if (!found || plain(found.word) === plain(word)) return word;
    const text = `the default of ${variable} was edited: the macro says ${word}, and the script ${found.word}, which is kept`;
    this.notes.push({line: found.line, text});
    return found.word;
  }

  /** A default that the shell must expand is assigned above the block. */
  #defaultOf(variable: string, text: string): Attribute {
    const word = this.#startOf(variable, shellWord(text));
    if (!/[$`\\~]/.test(word) || /^'[^']*'$/.test(word)) return unquoted(word) && attribute('default', unquoted(word));
    this.above.push(`${variable}=${word}`);
    return 'preset';
  }

  #rulesOf(name: string): {value?: string; rules: Attribute[]} {
    const has = ({parameters}: Macro): boolean => !!parameters[2]?.split(/\s*,\s*/).includes(name);
    const [group, set] = [this.#named('ARG_TYPE_GROUP').find(has), this.#named('ARG_TYPE_GROUP_SET').find(has)];
    const type = group && types[group.parameters[0] ?? ''];
    if (group && type === undefined)
      this.notes.push({line: group.line, text: `the type ${group.parameters[0]} is not checked`});
    const [choices, suffix] = [set?.parameters[3]?.split(/\s*,\s*/) ?? [], set?.parameters[4]];
    const arms = choices.map((choice, index) => `${quote(choice)}) ${variableOf(name)}_${suffix}=${index} ;;`);
    if (suffix) this.below.push(`case $${variableOf(name)} in ${arms.join(' ')} esac`);
    return {value: (group ?? set)?.parameters[1], rules: [type, ...choices.map(choice => attribute('choice', choice))]};
  }

  #option(call: 'flag' | 'param', [long = '', short, help]: string[], ...attributes: Attribute[]): void {
    const variable = variableOf(long);
    const {value, rules} = this.#rulesOf(long);
    const isTold = this.#named('ARGBASH_INDICATE_SUPPLIED').some(({parameters}) => parameters.includes(long));
    if (isTold) this.above.push(`_supplied${variable}=0`, `_note${variable}() { _supplied${variable}=1; }`);
    const fixed = [
      `--${long}${short ? `, -${short}` : ''}`,
      prose(help),
      ...(call === 'param' ? [value || 'arg'] : []),
    ];
    this.options.add(`--${long}`).add(`--no-${long}`);
    this.declarations.push(
      declaration(call, fixed, `variable=${variable}`, ...rules, ...attributes, isTold && `call=_note${variable}`),
    );
  }

  #action(parameters: string[], code: string): void {
    const name = `_act${variableOf(parameters[0] ?? '')}`;
    this.above.push(`${name}() {\n  ${code}\n  exit 0\n}`);
    this.#option('flag', parameters, `call=${name}`);
  }

  #count(parameters: string[], start = ''): void {
    const variable = variableOf(parameters[0] ?? '');
    this.#option('flag', parameters, 'count');
    this.below.push(`${variable}=$((${unquoted(this.#startOf(variable, start || '0'))} + \${${variable}:-0}))`);
  }

  #positional(name: string, help: string | undefined, variable: string, ...attributes: Attribute[]): void {
    const plain = name.replace(/[^\w-]/g, '_').replace(/^(?=\d|-)/, '_');
    this.declarations.push(
      declaration(
        'positional',
        [plain, prose(help)],
        `variable=${variable}`,
        ...this.#rulesOf(name).rules,
        ...attributes,
      ),
    );
  }

  add({name, parameters, line}: Macro, program: string): void {
    const [first = '', second, third, fourth = ''] = parameters;
    const variable = variableOf(first);
    switch (name) {
      case 'ARG_OPTIONAL_SINGLE':
        this.#option('param', parameters, this.#defaultOf(variable, fourth));
        break;
      case 'ARG_OPTIONAL_BOOLEAN': {
        const start = unquoted(this.#startOf(variable, `"${fourth || 'off'}"`));
        this.below.push(`: "\${${variable}:=off}"`);
        this.#option('flag', parameters, 'value=on', 'negatable', start === 'on' && 'default=true');
        break;
      }
      case 'ARG_OPTIONAL_INCREMENTAL':
        this.#count(parameters, fourth);
        break;
      case 'ARG_VERBOSE':
        this.#count(['verbose', first, 'Say more; may be repeated']);
        break;
      case 'ARG_OPTIONAL_REPEATED': {
        const start = this.#startOf(variable, `(${fourth})`).slice(1, -1).trim();
        if (start) this.below.push(`${variable}=(${start} ${expandList(variable)})`);
        this.#option('param', parameters, 'repeat');
        break;
      }
      case 'ARG_OPTIONAL_ACTION':
        this.#action(parameters, fourth);
        break;
      case 'ARG_VERSION':
        this.#action(
          [third || 'version', parameters.length > 1 ? (second ?? '') : 'v', fourth || 'Show the version'],
          first,
        );
        break;
      case 'ARG_VERSION_AUTO': {
        const code = `printf '%s\\n' ${[`${program} ${first}`, ...(second ? ['', prose(second)] : [])].map(quote).join(' ')}`;
        this.#action([fourth || 'version', parameters.length > 2 ? (third ?? '') : 'v', 'Show the version'], code);
        break;
      }
      case 'ARG_HELP':
        if ((third && third !== 'h') || (fourth && fourth !== 'help'))
          this.#action([fourth || 'help', third ?? '', 'Show help'], 'print_help');
        break;
      case 'ARG_POSITIONAL_SINGLE':
        this.#positional(first, second, variable, third ? this.#defaultOf(variable, third) : 'required');
        break;
      case 'ARG_POSITIONAL_MULTI': {
        const [count, defaults] = [Number(third), parameters.slice(3)];
        const parts = Array.from({length: count}, (_, index) => `${variable}_${index + 1}`);
        for (const [index, part] of parts.entries()) {
          const start = defaults[index - count + defaults.length];
          this.#positional(
            `${first}-${index + 1}`,
            second,
            part,
            start === undefined ? 'required' : this.#defaultOf(part, start),
          );
        }
        this.below.push(`${variable}=(${parts.map(part => `"$${part}"`).join(' ')})`);
        break;
      }
      case 'ARG_POSITIONAL_INF': {
        const least = Number(third || 0);
        if (least > 1)
          this.below.push(
            `((\${#${variable}[@]} >= ${least})) || args_fail ${quote(`<${first}> needs at least ${least} values.`)}`,
          );
        this.below.push(
          ...parameters.slice(3).map((start, index) => `: "\${${variable}[${least + index}]=${unquoted(start)}}"`),
        );
        this.#positional(first, second, variable, 'repeat', least > 0 && 'required');
        break;
      }
      case 'ARG_LEFTOVERS':
        this.#positional('leftovers', first, '_arg_leftovers', 'forward');
        break;
      case 'ARG_USE_ENV':
        this.declarations.push(declaration('env', [first, prose(third)]));
        if (second) this.below.push(`: "\${${first}:=${unquoted(second)}}"`);
        break;
      case 'ARG_USE_PROGRAM': {
        const holder = second || first.toUpperCase().replace(/\W/g, '_');
        this.below.push(
          `${holder}=$(command -v "\${${holder}:-${first}}") || die ${shellWord(third || `${first} is not installed`)}`,
        );
        break;
      }
      case 'DEFINE_SCRIPT_DIR':
      case 'DEFINE_SCRIPT_DIR_GNU': {
        const file = name.endsWith('GNU') ? '$(readlink -e "${BASH_SOURCE[0]}")' : '${BASH_SOURCE[0]}';
        this.below.push(
          `${first || 'script_dir'}=$(cd "$(dirname "${file}")" && pwd) || die "cannot find the script's folder" 2`,
        );
        break;
      }
      case 'DEFINE_LOAD_LIBRARY':
        this.below.push(
          `${first || 'load_lib_relativepath'}() { . "$(dirname "\${BASH_SOURCE[0]}")/$1" || die "cannot load $1"; }`,
        );
        break;
      case 'ARGBASH_PREPARE':
        this.notes.push({
          line,
          text: 'the block parses where it stands, so the calls of parse_commandline and its like now do nothing',
        });
        this.above.push(
          ...['parse_commandline', 'handle_passed_args_count', 'assign_positional_args'].map(
            each => `${each}() { :; }`,
          ),
        );
        break;
      default:
        if (!harmless.test(name) && name !== 'ARG_TYPE_GROUP_SET')
          this.notes.push({line, text: `${name} has no counterpart, and is left out`});
    }
  }
}

export const convertArgbash = (text: string, program: string): Conversion => {
  const lines = text.split('\n');
  const [start, end] = [
    /^#.*(needed because of Argbash --> m4_ignore|START OF CODE GENERATED BY Argbash)/,
    /^### END OF CODE GENERATED BY Argbash/,
  ].map(mark => lines.findIndex(line => mark.test(line))) as [number, number];
  const macros = readMacros(start < 0 ? lines : lines.slice(0, start));
  const names = macros.flatMap(({name, parameters: [first, second]}) => {
    if (name.startsWith('DEFINE_')) return first || 'script_dir';
    return /^ARG_(USE|TYPE)/.test(name) ? [first ?? '', second ?? ''] : [];
  });
  const generated = readGenerated(end > start ? lines.slice(start, end).join('\n') : '', start + 1, names);
  const converter = new Converter(macros, generated);
  for (const macro of macros) converter.add(macro, program);

  const [first, last] = [(macros[0]?.line ?? 1) - 1, Math.max(end + 1, macros.at(-1)?.lastLine ?? 0)];
  const isScaffolding = (line: string): boolean =>
    /^#\s*[[\]]?\s*(<-- )?needed because of Argbash|^#\s*(Created by argbash|m4_ignore\()/.test(line);
  const between = lines
    .slice(first, start < 0 ? last : start)
    .filter(
      (_, index) => !macros.some(({line, lastLine}) => line <= first + index + 1 && first + index + 1 <= lastLine),
    );
  const head = lines
    .slice(0, first)
    .join('\n')
    .replace(/^# m4_ignore\(\n[\s\S]*?^exit \d+.*#\).*$/m, '')
    .split('\n');
  const body = lines.slice(last).filter(line => !isScaffolding(line));
  const readsArguments = /\$\{?#?[@*1-9#]/.test(body.join('\n')) && /^#!.*bash/.test(text);
  const [summary, details] = macros.find(({name}) => name === 'ARG_HELP')?.parameters ?? [];
  const restricts = macros.some(
    ({name, parameters}) => name === 'ARG_RESTRICT_VALUES' && parameters[0]?.startsWith('no-'),
  );
  const strangers = [...generated.options].filter(([name]) => !converter.options.has(name));
  return {
    text: [
      ...[...head, ...between].filter(line => !isScaffolding(line)),
      declaration(
        'program',
        [program, '', prose(summary)],
        !!details && attribute('details', prose(details)),
        !restricts && 'dash_values=yes',
      ),
      ...converter.declarations,
      '',
      helpers,
      ...generated.additions.map(({code}) => code),
      ...converter.above,
      ...(readsArguments ? ['_arg__all=("$@")'] : []),
      '',
      ...emptyBlock,
      '',
      ...(readsArguments
        ? [`set -- ${expandList('_arg__all')} # The code below expects every word, as argbash left them.`]
        : []),
      ...converter.below,
      ...body,
    ].join('\n'),
    notes: [
      ...converter.notes,
      ...generated.additions,
      ...strangers.map(([name, line]) => ({
        line,
        text: `${name} is in the generated parser and in no macro, and is left out`,
      })),
    ],
  };
};

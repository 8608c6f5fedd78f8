// The macros of argbash that declare no argument. A generated script has their code already, and a template gets it here.
import {quote} from '../../shell/quote.ts';
import {helpText, shellWord, type Translation} from './argbash-arguments.ts';
import type {Macro} from './argbash-macros.ts';
import {declaration} from './declaration.ts';

/** These only shape argbash's code, or are read along with the arguments that they name. */
const needNothing =
  /^(ARGBASH_(GO|PREPARE|SET_INDENT|SET_DELIM|INDICATE_SUPPLIED)|ARG_(POSITIONAL_DOUBLEDASH|DEFAULTS_POS|OPTION_STACKING|RESTRICT_VALUES|TYPE_GROUP(_SET)?))$/;

const folderOf = (file: string): string => `$(cd "$(dirname "${file}")" && pwd)`;

const codeOf = ({name, parameters: [first, second, third]}: Macro): string[] | undefined => {
  const orDie = '|| die "cannot find the folder of the script" 2';
  switch (name) {
    case 'ARG_USE_ENV':
      return second ? [`[ -n "\${${first}-}" ] || ${first}=${shellWord(second)}`] : [];
    case 'ARG_USE_PROGRAM': {
      const variable = second || (first ?? '').toUpperCase().replace(/\W/g, '_');
      const message = third ? shellWord(third) : quote(`${first} is not installed`);
      return [`${variable}=$(command -v "\${${variable}:-${first}}") || die ${message}`];
    }
    case 'DEFINE_SCRIPT_DIR':
      return [`${first || 'script_dir'}=${folderOf('${BASH_SOURCE[0]}')} ${orDie}`];
    case 'DEFINE_SCRIPT_DIR_GNU':
      return [`${first || 'script_dir'}=${folderOf('$(readlink -e "${BASH_SOURCE[0]}")')} ${orDie}`];
    case 'DEFINE_LOAD_LIBRARY':
      return [
        `${first || 'load_lib_relativepath'}() { . "${folderOf('${BASH_SOURCE[0]}')}/$1" || die "cannot load $1"; }`,
      ];
    default:
      return needNothing.test(name) ? [] : undefined;
  }
};

export const translateSetting = (macro: Macro, isTemplate: boolean): Translation => {
  const {name, parameters} = macro;
  const code = codeOf(macro);
  if (name === 'ARGBASH_WRAP') {
    const lists = `the lists _args_${(parameters[0] ?? '').replace(/^.*\//, '').replace(/\W/g, '_')}*`;
    const lost = isTemplate ? `the arguments of ${parameters[0]} are left out, and ${lists}` : lists;
    return {notes: [`${name} has no counterpart: ${lost} stay empty`]};
  }
  if (!code) return {notes: [`${name} has no counterpart, and is left out`]};
  return {
    declarations: name === 'ARG_USE_ENV' ? [declaration('env', [parameters[0] ?? '', helpText(parameters[2])])] : [],
    below: isTemplate ? code : [],
  };
};

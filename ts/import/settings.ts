// Finds a bashly project's settings file and its bashly.yml.
import {posix} from 'node:path';
import {show, UserError} from '../spec/problem.ts';
import {Fields, isFalse, isNull, isTrue} from './fields.ts';
import type {Folder} from './folder.ts';
import {type Place, startOf} from './notes.ts';
import type {Tree, YamlReader} from './yaml.ts';

export interface Settings {
  configPath: string;
  sourceDir: string;
  libDirs: {path: string; place: Place}[];
  commandsDir?: string;
  extension: string;
  /** The `set` command that the author's code runs under. It may be empty. */
  strict: string;
  splitsClusters: boolean;
  splitsValues: boolean;
  argfileVariable: string;
  keepsDeps: boolean;
  keepsVariableNames: boolean;
  /** Further names for `args` and the other arrays, each with the name that it stands for. */
  aliases: [string, string][];
  runFunction: string;
  initializeFunction: string;
}

const settingsFiles = ['bashly-settings.yml', 'settings.yml'];

/** Settings that shape only the text of bashly's script, or how bashly itself works. */
const withoutEffect = `tab_indent formatter watch_evented watch_latency enable_header_comment enable_bash3_bouncer
  enable_view_markers enable_inspect_args`.split(/\s+/);

/** Settings that have no counterpart: bashly's default, and what to tell an author who changed it. */
const withoutCounterpart: Record<string, [RegExp, string]> = {
  target_dir: [/^\.\/?$/, 'the tool runs from its project; "options-bash build --out FILE" writes one file'],
  word_wrap: [/^80$/, 'help wraps at the width of the terminal'],
  show_examples_on_error: [/^$/, 'an error points to --help, which has the examples'],
  private_reveal_key: [/^$/, 'what is private stays hidden, whatever the environment says'],
  usage_colors: [/^$/, 'help has colors of its own; set the args_help_ variables in common.sh to change them'],
  enable_sourcing: [/^(development|never)$/, 'sourcing the tool runs it; source the files in lib/ instead'],
};

const textsIn = (tree: Tree): string[] => {
  if (tree.kind === 'text') return isNull(tree) || isFalse(tree) ? [] : [tree.text];
  return tree.kind === 'list'
    ? []
    : [...tree.entries.values()].flatMap(({value}) => (value.kind === 'text' ? textsIn(value) : []));
};

/** The keys of the settings file, where `KEY_production` replaces `KEY` when `env` is production. */
class SettingFields {
  readonly fields: Fields;
  readonly env: string;

  constructor(fields: Fields) {
    this.fields = fields;
    this.env = fields.text('env') ?? 'development';
  }

  key(name: string): string {
    const variants = [name, `${name}_development`, `${name}_production`, `${name}_${this.env}`];
    return variants.filter(key => this.fields.value(key)).includes(`${name}_${this.env}`)
      ? `${name}_${this.env}`
      : name;
  }

  text(name: string): string | undefined {
    return this.fields.text(this.key(name));
  }

  isOn(name: string): boolean {
    return !this.fields.value(this.key(name)) || this.fields.toggle(this.key(name));
  }

  isEnabled(feature: string): boolean {
    return ['always', this.env].includes(this.text(`enable_${feature}`) ?? 'always');
  }

  /** A mapping of names to other names, without those that are null. */
  renamings(name: string): Map<string, string> {
    const tree = this.fields.given(this.key(name));
    if (!tree) return new Map();
    const names = new Fields(tree, name, this.fields.notes);
    const pairs = names.keys.flatMap(key => names.texts(key).map(other => [key, other] as const));
    for (const [key, other] of pairs)
      if (!/^\w+$/.test(key) || !/^[A-Za-z_][\w:-]*$/.test(other))
        names.notes.fault(names.at(key), `${key}: ${show(other)} is not a name that Bash takes`);
    return new Map(pairs);
  }

  strict(): string {
    const value = this.fields.given(this.key('strict'));
    if (!value) return 'set -e';
    return isTrue(value) ? 'set -euo pipefail' : (this.text('strict') ?? '');
  }

  finish(): void {
    for (const name of withoutEffect) this.key(name);
    for (const [name, [bashlyDefault, instead]] of Object.entries(withoutCounterpart)) {
      const value = this.fields.value(this.key(name));
      if (value && textsIn(value).some(text => !bashlyDefault.test(text)))
        this.fields.notes.add(this.fields.at(this.key(name)), `${name}: ${instead}`);
    }
    this.fields.finish();
  }
}

const readSettingsFile = (folder: Folder, yaml: YamlReader): Fields => {
  const atTop = settingsFiles.find(name => folder.has(name));
  const file = atTop ?? settingsFiles.map(name => `src/${name}`).find(path => folder.has(path));
  if (file && !atTop)
    folder.notes.add(startOf(file), 'taken for the settings, though bashly reads it only through BASHLY_SETTINGS_PATH');
  const tree = file && yaml.read(file);
  const none: Tree = {place: startOf('.'), kind: 'mapping', entries: new Map()};
  return new Fields(tree && !isNull(tree) ? tree : none, 'the settings', folder.notes);
};

const findConfig = (folder: Folder, settings: SettingFields, sourceDir: string): string => {
  const named = settings.text('config_path')?.replaceAll('%{source_dir}', sourceDir);
  const place = settings.fields.at(settings.key('config_path'));
  if (named && !folder.has(named, place)) folder.notes.refuse(place, `config_path: ${show(named)}: no such file`);
  const candidates = [...new Set([posix.join(sourceDir, 'bashly.yml'), 'bashly.yml'])];
  const found = named ?? candidates.find(path => folder.has(path));
  if (!found)
    throw new UserError(`${folder.dir}: no ${candidates.join(' or ')} here; give the folder of a bashly project`);
  return folder.locate(found);
};

export const readSettings = (folder: Folder, yaml: YamlReader): Settings => {
  const fields = readSettingsFile(folder, yaml);
  const settings = new SettingFields(fields);
  const placeOf = (name: string) => fields.at(settings.key(name));
  const defaultDir = folder.has('src') || !folder.has('bashly.yml') ? 'src' : '.';
  const sourceDir = folder.locate(settings.text('source_dir') ?? defaultDir, placeOf('source_dir'));
  const extraDirs = fields.texts(settings.key('extra_lib_dirs')).flatMap(dirs => dirs.split(/\s*,\s*/));
  const functions = settings.renamings('function_names');
  const result: Settings = {
    configPath: findConfig(folder, settings, sourceDir),
    sourceDir,
    libDirs: [
      {path: posix.join(sourceDir, settings.text('lib_dir') ?? 'lib'), place: placeOf('lib_dir')},
      ...extraDirs.map(path => ({path, place: placeOf('extra_lib_dirs')})),
    ],
    commandsDir: settings.text('commands_dir'),
    extension: settings.text('partials_extension') ?? 'sh',
    strict: settings.strict(),
    splitsClusters: settings.isOn('compact_short_flags'),
    splitsValues: settings.isOn('conjoined_flag_args'),
    argfileVariable: settings.text('argfile_var') ?? 'ARGFILE',
    keepsDeps: settings.isEnabled('deps_array'),
    keepsVariableNames: settings.isEnabled('env_var_names_array'),
    aliases: [...settings.renamings('var_aliases')].map(([original, alias]) => [alias, original]),
    runFunction: functions.get('run') ?? 'run',
    initializeFunction: functions.get('initialize') ?? 'initialize',
  };
  settings.finish();
  return result;
};

// Converts a script that argc parses. Its tags become `#:` lines where they stand, and the block replaces the call of argc.

import {convertTag} from './argc-tags.ts';
import {type Attribute, attribute, type Conversion, declaration, emptyBlock, type Note} from './conversion.ts';

const tagLine = /^#\s*@(describe|cmd|alias|arg|option|flag|env|meta|version|author)\b\s*(.*)$/;
const call = /^\s*eval\s.*argc.*--argc-eval/;

export const isArgc = (text: string): boolean =>
  /^#\s*@(describe|cmd|arg|option|flag)\b/m.test(text) || call.test(text);

interface Scope {
  /** The index of the line that its declarations take the place of. */
  at: number;
  /** The function, which names the command. The top has none. */
  name: string;
  description: string;
  aliases: string[];
  attributes: Attribute[];
  declarations: string[];
  hasPositionals: boolean;
  body: string;
}

const newScope = (at: number, description = ''): Scope => ({
  at,
  name: '',
  description,
  aliases: [],
  attributes: [],
  declarations: [],
  hasPositionals: false,
  body: '',
});

/** argc turns the underscores inside a function's name into dashes, and takes both. */
const wordsOf = (name: string): string[] => name.split('::').map(word => word.replace(/(?<=[^_])_(?=[^_])/g, '-'));

export const convertArgc = (text: string, defaultName: string): Conversion => {
  const lines = text.split('\n');
  const functionAt = (line: string): string | undefined =>
    /^(?:function\s+([\w:.@-]+)|([\w:.@-]+)\s*\(\s*\))/.exec(line)?.slice(1).find(Boolean);
  const functions = new Set(lines.map(functionAt));
  const program = /^#\s*@meta\s+binname\s+(\S+)/m.exec(text)?.[1] ?? defaultName;
  const top = newScope(lines.findIndex(line => tagLine.test(line)));
  const [scopes, notes, variables, dropped] = [[top], [] as Note[], new Set<string>(), new Set<number>()];
  let [scope, last, version] = [top, top, ''];
  for (const [index, line] of lines.entries()) {
    const [, tag, start = ''] = tagLine.exec(line) ?? [];
    const name = functionAt(line);
    if (name) {
      last = scope === top ? newScope(index) : Object.assign(scope, {name});
      scope = top;
    }
    if (!tag) {
      last.body += `${line}\n`;
      continue;
    }
    let rest = start.trim();
    dropped.add(index);
    for (
      let next = index + 1;
      /^#(?!!|\s*@)/.test(lines[next] ?? '') &&
      !/^(meta|alias|version)$/.test(tag) &&
      !/^# ARGC-BUILD/.test(lines[next] ?? '');
      next++
    ) {
      rest += `\n${lines[next]?.replace(/^# ?/, '')}`;
      dropped.add(next);
    }
    rest = rest.trim();
    const report = (note: string): void => void notes.push({line: index + 1, text: note});
    const [key, ...values] = rest.split(/\s+/);
    if (tag === 'cmd') {
      scope = newScope(index, rest);
      scopes.push(scope);
    } else if (tag === 'describe') scope.description = rest;
    else if (tag === 'alias') scope.aliases.push(...rest.split(/\s*,\s*/));
    else if (tag === 'version' || (tag === 'meta' && key === 'version' && scope === top))
      version = tag === 'meta' ? values.join(' ') : rest;
    else if (tag === 'meta' && key === 'default-subcommand') scope.attributes.push('default');
    else if (tag === 'meta' && key === 'require-tools')
      scope.declarations.push(
        ...values
          .flatMap(each => each.split(','))
          .filter(Boolean)
          .map(each => declaration('requires', [each])),
      );
    else if (tag === 'meta' || tag === 'author') {
      if (!/^(binname|inherit-flag-options|combine-shorts)$/.test(key ?? ''))
        report(`@${tag} ${key} has no counterpart, and is left out`);
    } else {
      const parameter = convertTag(tag, rest, program, report);
      if (!parameter) continue;
      scope.declarations.push(parameter.line);
      scope.hasPositionals ||= tag === 'arg';
      variables.add(parameter.variable);
      if (parameter.hasSingleDash && !top.attributes.includes('single_dash=yes'))
        top.attributes.push('single_dash=yes');
    }
  }

  const declarationsOf = (each: Scope): string[] => {
    const {name, description, aliases, attributes, declarations, hasPositionals, body} = each;
    const isParent = scopes.some(other => other !== each && other.name.startsWith(name && `${name}::`));
    const handler = !name || isParent ? `${name}${name && '::'}main` : name;
    const [summary = '', ...details] = description.split('\n');
    const own = [
      functions.has(handler) && `run=${handler}`,
      details.join('').trim() !== '' && attribute('details', details.join('\n').trim()),
      ...attributes,
    ];
    const path = wordsOf(name);
    const names = [...new Set([path.at(-1), name.split('::').at(-1), ...aliases])].join(', ');
    // argc lets a command that declares no positionals have any.
    const takesAny =
      !hasPositionals &&
      !isParent &&
      /\$\{?[@*1-9#]|argc__positionals/.test(
        name ? body.replace(/^\s*eval.*argc.*/m, '') : text.replace(/^\s*eval.*argc.*/m, ''),
      );
    return [
      name
        ? declaration(
            'command',
            [names, summary],
            path.length > 1 && attribute('parent', path.slice(0, -1).join(' ')),
            ...own,
          )
        : declaration('program', [program, version, summary], ...own),
      ...declarations,
      ...(takesAny ? [declaration('positional', ['args', ''], 'variable=argc__rest', 'repeat')] : []),
    ];
  };
  for (const {at} of scopes.slice(1).filter(({name}) => !name))
    notes.push({line: at + 1, text: 'this @cmd has no function, and is left out'});
  const kept = scopes.filter(each => each === top || each.name);

  const uses = (name: string): boolean => text.includes(name);
  const tested = [...variables].filter(name => new RegExp(`\\$\\{${name}[-+=?]|-v\\s+"?${name}\\b`).test(text));
  const runs = kept.flatMap(declarationsOf).some(line => /^#: (command|program) .* run=/s.test(line));
  const ending = [
    ...(uses('argc__args') ? ['argc__args=("$0" "$@")'] : []),
    ...emptyBlock,
    ...tested.map(name => `[ -n "\${${name}-}" ] || unset ${name} # argc set no variable for what was not given.`),
    ...(uses('argc__positionals') ? ['argc__positionals=("$@")'] : []),
    ...(uses('argc__fn') ? ['argc__fn=${args_command// /::} argc__fn=${argc__fn//-/_}'] : []),
    ...['_argc_before', runs && 'args_run "$@"', '_argc_after'].filter(
      (each): each is string => !!each && (each.startsWith('args') || functions.has(each)),
    ),
  ];
  for (const [index, line] of lines.entries())
    if (/\bargc(__(cmd|dash|option)|\s+--argc-(?!eval))/.test(line))
      notes.push({line: index + 1, text: 'this needs argc itself, and is left as it is'});
  const [built, builtEnd] = ['{', '}'].map(brace => lines.indexOf(`# ARGC-BUILD ${brace}`)) as [number, number];
  const place = built < 0 ? lines.findLastIndex(line => call.test(line)) : built;
  const converted = lines.flatMap((line, index) => [
    ...kept.filter(({at}) => at === index).flatMap(declarationsOf),
    ...(index === place ? ending : dropped.has(index) || (built < index && index <= builtEnd) ? [] : [line]),
  ]);
  const start = /^#!.*\bbash\b/.test(text)
    ? converted
    : ['#!/usr/bin/env bash', ...converted.slice(Number(text.startsWith('#!')))];
  return {text: `${[...start, ...(place < 0 ? ending : [])].join('\n').trimEnd()}\n`, notes};
};

// argbash and argc scripts: the body runs unchanged, with the names that it had.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {importProject} from '../../ts/cli/import.ts';
import {capture} from '../support/generator-support.js';
import {bash, run, tempDir} from '../support/support.js';

const imported = async text => {
  const [old, out] = ['old', 'tool'].map(name => join(tempDir(), name));
  writeFileSync(old, text);
  const {failure, ...said} = await capture(() => importProject(old, {out}));
  if (failure) throw new Error(failure);
  return {
    report: Object.values(said).flat().join('\n'),
    text: readFileSync(out, 'utf8'),
    tool: (...words) => run(bash, [out, ...words]),
  };
};

test('argbash', async t => {
  const body =
    '[[ $_arg_source != bad ]] || die "no good" 3\necho "$_arg_out_file $_arg_print $_arg_verbose ${_arg_rest[*]}"';
  const {tool, text, report} = await imported(`#!/bin/bash
# ARG_OPTIONAL_SINGLE([out-file],[o],[Where],[a.txt])
# ARG_OPTIONAL_BOOLEAN([print],[p],[Print])
# ARG_OPTIONAL_INCREMENTAL([verbose],[V],[More])
# ARG_POSITIONAL_SINGLE([source],[Source])
# ARG_POSITIONAL_INF([rest],[Rest])
# ARGBASH_WRAP([other])
# ARG_HELP([A tool])
# ARGBASH_GO
# [ <-- needed because of Argbash
${body}
# ] <-- needed because of Argbash
`);
  t.ok(text.includes(body), 'the body is unchanged');
  t.equal(tool('s').stdout, 'a.txt off 0 \n');
  t.equal(tool('-pVV', '--out-file=b', 's', 'x', 'y').stdout, 'b on 2 x y\n');
  t.deepEqual(tool('bad'), {code: 3, stdout: '', stderr: 'no good\n'});
  t.matchString(tool().stderr, /missing required argument <source>/);
  t.matchString(report, /old:7: .*ARGBASH_WRAP/);
});

test('argc', async t => {
  const {tool, report} = await imported(`#!/usr/bin/env bash
# @describe A tool
# @meta dotenv
# @flag -f --force required

# @cmd Upload
# @alias u
# @option -t --tag* Tags
# @option --mode[=fast|slow] How
# @arg target! Where
upload() { echo "$argc_force $argc_mode \${argc_tag[*]} $argc_target"; }

eval "$(argc --argc-eval "$0" "$@")"
`);
  t.equal(tool('-f', 'u', '-t', 'a', '-t', 'b', 'here').stdout, '1 fast a b here\n');
  t.matchString(tool('upload', '--mode', 'odd', 'here').stderr, /one of fast, slow/);
  t.matchString(report, /old:3: @meta dotenv/);
});

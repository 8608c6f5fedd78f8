// What a tool can do without. The library marks a line that only some tools need with `# only with FEATURE`.
import {pageOf} from '../model/help.ts';
import {defaultOf, type Model, type Scope} from '../model/resolve.ts';
import {isRunnable} from '../spec/model.ts';
import type {Uses} from './uses.ts';

const hooks = ['message', 'getopt', 'unknown_option', 'unknown_command', 'no_command'];

/** A word that names none of its commands is a positional, so a misspelled command may pass for one. */
export const hasFallback = (scope: Scope): boolean =>
  scope.children.length > 0 && (isRunnable(scope.command) || !!defaultOf(scope));

export const featuresOf = ({spec, scopes, values, top}: Model, uses: Uses) => {
  const parts = values.filter(({isBuiltin}) => !isBuiltin).map(({part}) => part);
  const items = scopes.flatMap(scope => pageOf(spec, scope));
  return {
    callbacks: parts.some(({complete, choicesFrom}) => complete || choicesFrom),
    calls: uses.mentions('cli::call') || uses.mentions('cli::run'),
    choices: parts.some(({choices, choicesFrom}) => choices || choicesFrom),
    commands: top.children.length > 0,
    examples: items.some(([kind]) => kind === 'example'),
    exemptions: parts.some(({optional, stdin}) => optional || stdin),
    fallbacks: scopes.some(hasFallback),
    files: !!(spec.dotenv || spec.configFiles) || parts.some(({config}) => config),
    hooks: hooks.some(name => uses.mentions(`args::error::${name}`)),
    misuse: uses.mayMisread,
    prompts: parts.some(({prompt}) => prompt),
    secrets: parts.some(({secret}) => secret),
    // Otherwise each byte of help is one cell, and no text is too long for the simplest way to wrap.
    unicode: items.some(item => item.join(' ').length >= 1900 || /[^ -~\n]|\\[e0x]/.test(item.join(' '))),
    url: !!spec.url,
  };
};

/** An exported function must not pass for one of the author's. */
export const dropInheritedHooks = `unset -f args::error::{${hooks}}`;

#!/usr/bin/env node
// The options-bash command. Each action imports its own code, so that a command loads only what it needs.
import {CommanderError, Option, program} from 'commander';
import {packageRoot, packageVersion} from '../generate/package.ts';
import {reportError} from './errors.ts';

program
  .name('options-bash')
  .description('Write command-line tools in pure Bash, from a spec.')
  .version(packageVersion, '-v, --version')
  // Exiting at once would hide that the output could not be written.
  .exitOverride()
  .showHelpAfterError("Try 'options-bash --help' for more information.");

program
  .command('embed')
  .description('write a parser into a script, from its #: comments')
  .argument('<file...>', 'shell scripts')
  .addOption(
    new Option('--check', 'write nothing, and fail if a block is stale or was edited').conflicts(['new', 'force']),
  )
  .option('--new', 'write a starter script')
  .option('--force', 'overwrite a block that was edited')
  .action(async (files, options) => (await import('./embed.ts')).embed(files, options));

program
  .command('new')
  .description('make a project that runs at once')
  .argument('<dir>', 'a new or empty folder')
  .addOption(
    new Option('--format <format>', "the spec's format (default: as --spec, or ts)").choices(['ts', 'yaml', 'json']),
  )
  .option('--spec <file>', "start from this spec, or from a script's #: comments")
  .action(async (dir, options) => (await import('./new.ts')).newProject(dir, options));

program
  .command('import')
  .description('convert a bashly project, or an argbash or argc script')
  .argument('<source>', "the bashly project's folder, or the script")
  .requiredOption('--out <path>', 'a new or empty folder, or a new file for a script')
  .addOption(new Option('--format <format>', "the spec's format (default: yaml)").choices(['ts', 'yaml', 'json']))
  .action(async (dir, options) => (await import('./import.ts')).importProject(dir, options));

program
  .command('generate')
  .description('rewrite the generated files, and add handlers for new commands')
  .argument('[dir]', 'the project', '.')
  .addOption(new Option('--check', 'write nothing, and fail if a file is stale').conflicts(['watch', 'force']))
  .option('--watch', 'generate again whenever the spec changes')
  .option('--force', 'overwrite vendored modules that were edited')
  .action(async (dir, options) =>
    options.watch
      ? (await import('./watch.ts')).watch(dir, options)
      : (await import('./generate.ts')).generate(dir, options),
  );

program
  .command('check')
  .description('find mistakes without running anything')
  .argument('[source]', 'a project, or a script with #: comments', '.')
  .action(async source => (await import('./check.ts')).check(source));

program
  .command('build')
  .description('write the tool as one executable file that needs only Bash')
  .argument('[source]', 'a project, or a script that sources the modules', '.')
  .requiredOption('--out <file>', 'the file to write')
  .option('--force', 'replace a built file that was edited')
  .action(async (source, options) => (await import('./build.ts')).build(source, options));

program
  .command('docs')
  .description("write the tool's manual")
  .argument('[source]', 'a project, or a script that has #: comments or calls args::parse', '.')
  .addOption(
    new Option('--format <format>', 'default: man for an --out such as tool.1, else markdown').choices([
      'man',
      'markdown',
    ]),
  )
  .option('--out <file>', 'write to this file, not to standard output')
  .action(async (source, options) => (await import('./docs.ts')).docs(source, options));

program
  .command('dist')
  .description('write what you publish: the built tool, its man page, its completions and their checksums')
  .argument('[source]', 'a project, or a script with #: comments', '.')
  .requiredOption('--out <folder>', 'a new or empty folder, or one that dist wrote')
  .option('--archive', 'also pack it as NAME-VERSION.tar.gz, with an install.sh')
  .action(async (dir, options) => (await import('./dist.ts')).dist(dir, options));

program
  .command('path')
  .description('print the folder of the Bash modules')
  .action(() => console.log(packageRoot));

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  reportError(error);
  process.exitCode = 1;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode ||= error.exitCode;
  else {
    reportError(error);
    process.exitCode = 1;
  }
}

// Writes wiki/report.svg from the colored output of examples/report. Run: npx tsx tools/write-report-picture.ts [FILE]
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {drawPicture} from './picture.ts';

const output = execFileSync(process.env.TEST_BASH || 'bash', ['examples/report/report'], {
  cwd: new URL('..', import.meta.url),
  encoding: 'utf8',
  env: {...process.env, FORCE_COLOR: '1'},
});
writeFileSync(
  process.argv[2] ?? new URL('../wiki/report.svg', import.meta.url),
  drawPicture('The output of examples/report: disk space and recent commits as tables and charts', output),
);

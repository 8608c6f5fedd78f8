// log.sh beside progress.sh, on a real terminal.
import {scenarios} from '../support/scenario.js';

const scenario = scenarios('log.sh', 'progress.sh');

scenario(
  'a line lands above a bar, and an error ends it',
  `progress::start 4 Copy; log::info one; id=$(log::warn two); log::info filed 2>file; gate seen; log::die three`,
  async (t, {waitFor, open, read, ended}) => {
    await waitFor(/script\none\nscript: warning: two\n\[ +\] +0% 0\/4 {2}Copy$/);
    open('seen');
    t.deepEqual(await ended(), ['one', 'script: warning: two', 'script: error: three', 'status 1>']);
    t.equal(read('file'), 'filed\n', 'a file gets no part of the bar');
  },
);

scenario(
  'a line lands above a spinner, which lands above a bar',
  `work() { gate turning; log::warn one; gate seen; }
  progress::start 1 All; progress::spin Work work; gate over; progress::finish`,
  async (t, {waitFor, open, ended}) => {
    await waitFor(/script\n. Work \(.*\)$/);
    open('turning');
    await waitFor(/script\nscript: warning: one\n. Work \(.*\)$/);
    open('seen');
    await waitFor(/done in .*\n\[ +\] +0% 0\/1 {2}All$/);
    open('over');
    t.deepEqual((await ended()).slice(0, 2), ['script: warning: one', '✓ Work: done in T']);
  },
);

scenario(
  'quiet hides a bar and a spinner, but no error',
  `log_level=error; progress::start 2; progress::step; log::error one; progress::finish; progress::spin Good true; progress::spin Bad false`,
  async (t, {ended}) =>
    t.deepEqual(await ended(), ['script: error: one', 'Bad: failed with status 1 after T', 'status 1>']),
);

// A build leaves out the library's lines that end in `# only with FEATURE`, for the features that a tool lacks.
import test from 'tape-six';
import {Library} from '../../ts/build/library.ts';
import {featuresOf} from '../../ts/compile/features.ts';
import {resolveModel} from '../../ts/model/resolve.ts';
import {validateSpec} from '../../ts/spec/load.ts';
import {bash, root, run} from '../support/support.js';

const model = resolveModel(validateSpec({data: {name: 'tool'}}, 'cli.json'));
const features = Object.keys(featuresOf(model, {mentions: () => false}));
const marked = run('git', ['grep', '--no-index', '-oE', '# only with [a-z]+$', 'internal.sh'], {cwd: root})
  .stdout.trim()
  .split('\n')
  .map(line => /^(.*):# only with (.*)/.exec(line).slice(1));

test('each mark names a feature, and each feature has a mark', t => {
  t.deepEqual([...new Set(marked.map(([, feature]) => feature))].sort(), features);
});

test('a file is still Bash without the lines of any feature, or of all', t => {
  const library = new Library(root);
  const broken = marked.flatMap(([path, feature]) =>
    [[feature], features].flatMap(
      unused => run(bash, ['-n'], {input: library.unit(path, unused).source.code}).stderr || [],
    ),
  );
  t.deepEqual(broken, []);
});

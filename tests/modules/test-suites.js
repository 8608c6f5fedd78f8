// Runs every test.sh suite through the plugin. The bats files are in test-bats.js, so that two cores share the work.
import {readdirSync} from 'node:fs';
import {join} from 'node:path';
import {testSuites} from '../support/suites.js';
import {root} from '../support/support.js';

for (const folder of readdirSync(join(root, 'tests'))) {
  const pattern = /^test-.*\.sh$/;
  if (!folder.includes('.') && readdirSync(join(root, 'tests', folder)).some(name => pattern.test(name)))
    testSuites(`tests/${folder}`, pattern);
}

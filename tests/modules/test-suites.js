// Runs every test.sh suite through the plugin. The bats files are in test-bats.js, so that two cores share the work.
import {testSuites} from '../support/suites.js';

testSuites('tests', /^test-.*\.sh$/);

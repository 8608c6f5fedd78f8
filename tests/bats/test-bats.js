// Runs every bats file through the plugin.
import {testSuites} from '../support/suites.js';

testSuites('tests/bats', /\.bats$/);

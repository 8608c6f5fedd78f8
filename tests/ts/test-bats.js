// Runs every bats file through the plugin.
import {testSuites} from './suites.js';

testSuites('tests/bats', /\.bats$/);

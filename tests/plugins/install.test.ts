import { bundleTests } from './bundles.ts';
import { manualTests } from './manual.ts';
import { ohMyOpenclawTest, publishedTests } from './published.ts';
import { pluginRig } from './rig.ts';
import { settingsTests } from './settings.ts';
import { sourceTests } from './sources.ts';

const rig = pluginRig();

describe('published plugins', () => {
  ohMyOpenclawTest(rig);
  publishedTests(rig);
});
describe('the manual', () => manualTests(rig));
describe('sources', () => sourceTests(rig));
describe('settings', () => settingsTests(rig));
describe('bundles', () => bundleTests(rig));

import { brokenTests } from './broken.ts';
import { hookTests } from './hooks.ts';
import { pluginRig } from './rig.ts';
import { surfaceTests } from './surfaces.ts';
import { toolTests } from './tools.ts';
import { workerTests } from './worker.ts';

const rig = pluginRig({ env: { ROOKERY_ALLOWED_ADDRESSES: '127.0.0.1' } });

describe('tools', () => toolTests(rig));
describe('hooks', () => hookTests(rig));
describe('providers and slots', () => workerTests(rig));
describe('ways in', () => surfaceTests(rig));
describe('a broken plugin', () => brokenTests(rig));

import { sharedRookery } from '../kit/tenant.ts';
import { briefingTests } from './briefing.ts';
import { graphTests } from './graph.ts';
import { memoryTests } from './memory.ts';
import { obey } from './rig.ts';
import { searchTests } from './search.ts';

const setUp = sharedRookery({ script: obey });

describe('memory', () => memoryTests(setUp));
describe('the knowledge graph', () => graphTests(setUp));
describe('search', () => searchTests(setUp));
describe('the briefing', () => briefingTests(setUp));

import { sharedRookery } from '../kit/tenant.ts';
import { petitionTests } from './petitions.ts';
import { obey } from './rig.ts';
import { skillTests } from './skills.ts';
import { soulFileTests } from './soul-files.ts';
import { vaultTests } from './vault.ts';

const setUp = sharedRookery({ script: obey });

describe('a vault', () => vaultTests(setUp));
describe('skills', () => skillTests(setUp));
describe('petitions', () => petitionTests(setUp));
describe("petitions and a soul's file", () => soulFileTests(setUp));

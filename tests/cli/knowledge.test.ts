import { sharedRookery } from '../kit/tenant.ts';
import { memoryCommands } from './knowledge/memory.ts';
import { petitionCommands } from './knowledge/petitions.ts';
import { skillCommands } from './knowledge/skills.ts';
import { vaultCommands } from './knowledge/vault.ts';

const newTenant = sharedRookery();

describe('memory', () => memoryCommands(newTenant));
describe('skills', () => skillCommands(newTenant));
describe('petitions', () => petitionCommands(newTenant));
describe('vault', () => vaultCommands(newTenant));

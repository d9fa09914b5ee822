import { sharedRookery } from '../kit/tenant.ts';
import { agentGateTests } from './agent-gates.ts';
import { boardTests } from './board.ts';
import { delegationTests } from './delegation.ts';
import { endpointTests } from './endpoint.ts';
import { everyToolTests } from './every-tool.ts';
import { handoffTests } from './handoff.ts';
import { messagingTests } from './messaging.ts';
import { outsideWorkTests } from './outside-work.ts';
import { scripted, type SetUp } from './rig.ts';
import { terminalTests } from './terminal.ts';

const newTenant = sharedRookery();
const setUp: SetUp = (scripts) => newTenant(scripted(scripts));

describe('the endpoint', () => endpointTests(setUp));
describe('the tools', () => everyToolTests(setUp));
describe("outside agents' work", () => outsideWorkTests(setUp));
describe('messages', () => messagingTests(setUp));
describe('goals and the team board', () => boardTests(setUp));
describe('delegation', () => delegationTests(setUp));
describe('agent gates', () => agentGateTests(setUp));
describe("handoff and an agent's threads", () => handoffTests(setUp));
describe('other ways in', () => terminalTests(setUp));

// The bare loop as a DBOS workflow: the input, each model call and each round of tools is a step.
import { DBOS } from '@dbos-inc/dbos-sdk';
import { sdkLoop } from './loop.ts';
import { servePeer } from './peer.ts';

servePeer(async (context) => {
  const loop = await sdkLoop(context, (name, work) => DBOS.runStep(work, { name }));
  const workflow = DBOS.registerWorkflow(loop, { name: 'turn' });
  const { connectionString, max } = context.pool.options;
  DBOS.setConfig({
    ...{ name: 'bench', systemDatabaseUrl: connectionString, systemDatabasePoolSize: max },
    ...{ runAdminServer: false, enableOTLP: false, logLevel: 'error' },
  });
  await DBOS.launch();
  return workflow;
});

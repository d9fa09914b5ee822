export { foundColony } from './found.ts';
export { startColonyModel } from './paced-model.ts';
export { colonyScript } from './script.ts';

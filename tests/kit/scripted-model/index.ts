export type * from './script.ts';
export { SCRIPTED_MODELS, startScriptedModel } from './server.ts';
export type { ScriptedModel } from './server.ts';
export { SCRIPTED_EMBEDDING_MODEL } from './embeddings.ts';

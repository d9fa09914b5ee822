// The CLI loads this entry alone, so nothing in this folder may import the database.
export { installedIn, neededBy } from './dependencies.ts';
export { readManifest, slug } from './manifest.ts';
export { findInMarketplace } from './marketplace.ts';
export { isFields, parseJsonFile, readPluginFolder, type Fields } from './tree.ts';

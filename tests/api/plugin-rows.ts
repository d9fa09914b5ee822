import { join } from 'node:path';
import { packArchive } from '@rookery/core/definitions';
import { readPluginFolder } from '@rookery/core/plugin-files';
import { PACKAGE_ROOT, readConfig } from '@rookery/platform';

export const PLUGIN_FOLDER = join(PACKAGE_ROOT, 'tests/plugins/fixture');

export const PLUGIN_ARCHIVE = await packArchive(
  (await readPluginFolder(PLUGIN_FOLDER, readConfig({}))).files,
);

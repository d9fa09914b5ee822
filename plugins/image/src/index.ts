import { definePluginEntry } from '@rookery/plugin-sdk/plugin-entry';

export default definePluginEntry({ id: 'image', register() {} });

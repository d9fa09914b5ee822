import { definePluginEntry } from '@rookery/plugin-sdk/plugin-entry';
import { brave } from './brave.ts';
import { duckduckgo } from './duckduckgo.ts';
import { searxng } from './searxng.ts';
import { tavily } from './tavily.ts';

export default definePluginEntry({
  id: 'web-search',
  register(api) {
    // In the order in which they are tried.
    for (const provider of [tavily, brave, searxng, duckduckgo])
      api.registerWebSearchProvider(provider(api.env));
  },
});

/** A service's part of the configuration. */
export interface Settings {
  apiKey?: string;
  baseUrl?: string;
  model?: string;
}

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Service {
  /** Also its name in the configuration, and in capitals the start of its variables. */
  id: string;
  label: string;
  defaultUrl: string;
  /** The plugin's id, for errors that name a setting. */
  plugin: string;
  timeoutMs: number;
  maxBytes: number;
}

export interface Account extends Service {
  isConfigured: boolean;
  url: string;
  key?: string;
  /** Where the owner corrects each. */
  keySetting: string;
  urlSetting: string;
}

/**
 * The key and the address come together, from the configuration or from the environment, so that
 * no key goes to an address that was meant for another.
 */
export function accountOf(service: Service, settings: Settings, env: Environment): Account {
  const { id, defaultUrl, plugin } = service;
  if (settings.apiKey || settings.baseUrl) {
    return {
      ...service,
      isConfigured: true,
      url: settings.baseUrl ?? defaultUrl,
      key: settings.apiKey?.trim(),
      keySetting: `${id}.apiKey of the ${plugin} plugin`,
      urlSetting: `${id}.baseUrl of the ${plugin} plugin`,
    };
  }
  const keySetting = `${id.toUpperCase()}_API_KEY`;
  const urlSetting = `${id.toUpperCase()}_BASE_URL`;
  const key = env[keySetting]?.trim();
  const url = env[urlSetting] || defaultUrl;
  // An address alone is that of a local chat model, which has no such service.
  return { ...service, isConfigured: Boolean(key), url, key, keySetting, urlSetting };
}

export interface SatelliteOptions {
  agent?: string;
  project?: string;
  profile?: string;
  dir: string;
  claude: string;
  model?: string;
  tools: string;
  allow?: string[];
  permissionMode: string;
  runUsd: number;
  dailyUsd: number;
  timeout: number;
  attempts: number;
  backoff: number;
  machine?: string;
}

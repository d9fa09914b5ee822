/** Names that models learn elsewhere and use here. The real tool's capability is still needed. */
const ALIASES = new Map([
  ['bash', 'shell_exec'],
  ['shell', 'shell_exec'],
  ['exec', 'shell_exec'],
  ['run_command', 'shell_exec'],
  ['read_file', 'file_read'],
  ['write_file', 'file_write'],
  ['edit_file', 'file_edit'],
  ['list_files', 'file_list'],
  ['search_files', 'file_search'],
  ['curl', 'http_request'],
  ['fetch', 'http_request'],
  ['create_agent', 'spawn_agent'],
  ['memory_search', 'search_memory'],
  ['memory_get', 'read_memory'],
  ['get_memory', 'read_memory'],
]);

export function realName(name: string): string {
  const lower = name.toLowerCase();
  return ALIASES.get(lower) ?? lower;
}

export const SOURCES = {
  builtin: 'Built in',
  file: 'File',
  api: 'Saved',
  petition: 'Petition',
  rollback: 'Rollback',
  profile: 'Profile',
};

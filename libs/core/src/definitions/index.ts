// The CLI loads this entry alone, so nothing in this folder may import the database.
export * from './archive.ts';
export type { ReadOptions } from './definition-file.ts';
export type { FileProblem } from './folder-entries.ts';
export * from './note.ts';
export * from './project.ts';
export * from './projects-folder.ts';
export * from './rename-soul.ts';
export * from './skill-folder.ts';
export { skillsIn, type SkillPackage, type Skills } from './skill.ts';
export * from './soul-folder.ts';
export * from './soul.ts';
export * from './vault-folder.ts';

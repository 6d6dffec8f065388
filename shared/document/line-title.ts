import type { Project } from './project';

/** What an exported file calls one of the project's lines. */
export function titleOfLine(project: Project, name: string): string {
  return project.name ? `${project.name}, ${name}` : name;
}

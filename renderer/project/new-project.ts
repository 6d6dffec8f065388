import { emptyProject, type Project } from '../../shared/document/project';

/** Its ends are taken for stations. A case that is opened says so itself, or keeps the line that it always had. */
export const newProject = (): Project => ({ ...emptyProject(), stationWorks: { termini: true } });

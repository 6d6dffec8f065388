import { z } from 'zod';

export const fileRequestSchema = z.object({
  mode: z.enum(['one', 'many', 'folder', 'save']),
  title: z.string(),
  /** Extensions without their dot, or `*`. A saved file takes the first. */
  filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })),
  /** A name or a whole path to start from. */
  suggestion: z.string().optional(),
});

export type FileRequest = z.infer<typeof fileRequestSchema>;

export type LayerKind = 'terrain' | 'backdrop' | 'features' | 'map';
export type FileKind = 'project' | LayerKind;

/** Headers, attributes, coordinate systems and world files, which readers look for beside a data file. */
export const COMPANION = /\.(hdr|prj|stx|wld|tfw|tiff?w|blw|aux\.xml|msk|dbf|shx|cpg|qix|sb[nx])$/i;

export interface FolderEntry {
  name: string;
  path: string;
  isFolder: boolean;
  bytes: number;
}

export interface FolderListing {
  folder: string;
  parent: string;
  home: string;
  entries: FolderEntry[];
}

/** The last part of a path of any system. */
export function fileNameOf(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? path;
}

/** All of a path but its last part; empty for a bare name. */
export function folderOf(path: string): string {
  return path.replace(/[^\\/]*$/, '');
}

export function withoutExtension(name: string): string {
  return name.replace(/(?<=[^\\/])\.[^.\\/]*$/, '');
}

/** A path for a project on this terrain, with no extension: `N46E008.SRTMGL3.hgt.zip` gives `N46E008`. */
export function projectStemFor(terrain: string): string {
  const stem = terrain.replace(/(?<=[^\\/])(\.[a-z][a-z\d]{1,3})?(\.zip|\.gz)?$/i, '');
  return stem.replace(/(?<=[NS]\d\d[EW]\d{3})\.[^\\/]*$/i, '');
}

export function hasExtension(name: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => extension === '*' || name.toLowerCase().endsWith(`.${extension}`));
}

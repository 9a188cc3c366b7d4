import path from 'node:path';

export interface Workspace {
  /** Absolute. Every `file` is relative to it. */
  root: string;
}

/** Whether an absolute path is the folder or lies under it. */
export function isWithin(folder: string, target: string): boolean {
  const relative = path.relative(folder, target);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** With forward slashes on every system, and empty for the root itself. */
export function relativeTo(root: string, target: string): string {
  return path.relative(root, target).replaceAll(path.sep, '/');
}

/** An absolute folder and each one above it, the nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

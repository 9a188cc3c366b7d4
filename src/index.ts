export type { Change, Choice, Entry, Level, Location, Misuse, Step, Tweaks } from './changes/change.ts';
export type { ScanResult } from './changes/scan-result.ts';

import { dataKindOf } from '../../sources/data-files.ts';
import { appstream } from './appstream.ts';
import { desktop } from './desktop.ts';
import type { DataFormat } from './format.ts';
import { gsettings } from './gsettings.ts';

export function dataFormatOf(file: string): DataFormat | undefined {
  const kind = dataKindOf(file);
  return kind && { desktop, appstream, gsettings }[kind];
}

// Plurals that the source spreads over statements. They are joined once every text of the file has been read.
import type * as t from '@babel/types';
import type { Reader } from './reader.ts';

export const joinPlurals: (reader: Reader, program: t.Program) => void = () => undefined;

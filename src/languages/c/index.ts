import { UserError } from '../../errors.ts';
import type { Language } from '../language.ts';

export async function load(): Promise<Language> {
  throw new UserError('This language has no front end yet');
}

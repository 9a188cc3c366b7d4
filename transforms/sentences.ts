import { transformWith } from '../src/jscodeshift/driver.ts';
import { sentences } from '../src/scan/rules/sentences.ts';

export { sentences };
export default transformWith([sentences]);

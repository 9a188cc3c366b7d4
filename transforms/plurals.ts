import { transformWith } from '../src/jscodeshift/driver.ts';
import { plurals } from '../src/scan/rules/plurals.ts';

export { plurals };
export default transformWith([plurals]);

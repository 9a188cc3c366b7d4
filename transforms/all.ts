import { transformWith } from '../src/jscodeshift/driver.ts';
import { RULES } from '../src/scan/rules/all.ts';

export { RULES };
export default transformWith(RULES);

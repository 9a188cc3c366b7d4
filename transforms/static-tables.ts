import { transformWith } from '../src/jscodeshift/driver.ts';
import { staticTables } from '../src/scan/rules/static-tables.ts';

export { staticTables };
export default transformWith([staticTables]);

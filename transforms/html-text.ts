import { transformWith } from '../src/jscodeshift/driver.ts';
import { htmlText } from '../src/scan/rules/html-text.ts';

export { htmlText };
export default transformWith([htmlText]);

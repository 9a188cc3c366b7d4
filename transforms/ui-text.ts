import { transformWith } from '../src/jscodeshift/driver.ts';
import { uiText } from '../src/scan/rules/ui-text.ts';

export { uiText };
export default transformWith([uiText]);

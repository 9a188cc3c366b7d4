// Some projects write a name such as `app_save_changes` where others write the English text.

const SHAPE = /^[A-Za-z][A-Za-z\d-]*(?:(?:_{1,2}|\.)[A-Za-z\d][A-Za-z\d-]*)+$/;
/** `E_xit`, `Pre_ferences` */
const MNEMONIC = /^[A-Z][a-z-]*_[a-z][a-z-]*$/;
const ABBREVIATION = /^\w(\.\w)+$/;
const FILE_KINDS = 'txt|log|md|pdf|html?|xml|json|csv|ini|cfg|conf|png|jpe?g|svg|zip|gz|dat|bak|tmp|c|h|js|exe';
const FILE_OR_HOST = new RegExp(`^[\\w-]+(\\.tar)?\\.(${FILE_KINDS}|com|org|net)$`, 'i');

/** Whether a msgid has the shape of a name that stands for a text. */
export function isLogicalId(id: string): boolean {
  return id.length <= 200 && SHAPE.test(id) && ![MNEMONIC, ABBREVIATION, FILE_OR_HOST].some((text) => text.test(id));
}

/** Tells the logical ids among the msgids of a project. Among sentences, `re_name` is a word with a mnemonic. */
export function logicalIdTest(ids: readonly string[]): (id: string) => boolean {
  const areUsual = 2 * ids.filter(isLogicalId).length >= ids.length;
  return (id) => isLogicalId(id) && (areUsual || id.split(/[_.]+/).length > 2);
}

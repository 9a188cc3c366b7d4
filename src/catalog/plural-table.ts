const SLAVIC_FEW = 'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)';

/** Each rule for whole numbers, with its count of forms and its languages. The forms are in gettext's order. */
const RULES: [number, string, string][] = [
  [1, '0', 'bm bo dz id ig ja jbo jv km ko lo ms my sah su th to vi wo yo yue zh'],
  [
    2,
    '(n != 1)',
    'af an ast az bg ca ce ckb da de dv ee el en eo es et eu fi fo fur fy gl ha haw he hu ia io it ka kab kk kl ks ' +
      'ku ky lb lg mai ml mn mr nb nd nds ne nl nn no ny om or os ps pt rm sc sco sd sn so sq ss st sv sw ta te tk ' +
      'tn tr ts ug ur uz ve xh yi',
  ],
  [2, '(n > 1)', 'ak am as bn br fa ff fil fr gu hi hy kn ln mg nso oc pa pt_BR si tg ti tl wa zu'],
  [2, '(n%10!=1 || n%100==11)', 'is mk'],
  [3, `(n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2)`, 'be bs hr ru sr uk'],
  [3, `(n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2)`, 'csb pl szl'],
  [3, '(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2)', 'cs sk'],
  [3, '(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2)', 'lt'],
  [3, '(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2)', 'lv'],
  [3, '(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2)', 'ro'],
  [3, '(n==1 ? 0 : n==2 ? 1 : 2)', 'iu se smn sms'],
  [4, '(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3)', 'dsb hsb sl'],
  [4, '(n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3)', 'gd'],
  [5, '(n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>=3 && n%100<=10) ? 2 : n%100>=11 && n%100<=19 ? 3 : 4)', 'mt'],
  [5, '(n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4)', 'ga'],
  [6, '(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5)', 'cy'],
  [6, '(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5)', 'ar'],
];

export const PLURAL_FORMS: ReadonlyMap<string, string> = new Map(
  RULES.flatMap(([count, rule, languages]) =>
    languages.split(' ').map((language): [string, string] => [language, `nplurals=${count}; plural=${rule};`]),
  ),
);

/** The Plural-Forms header of a language such as `pl`, `pt_BR` or `sr@latin`. */
export function pluralFormsOf(language: string): string | undefined {
  return PLURAL_FORMS.get(language.split(/[.@]/)[0]) ?? PLURAL_FORMS.get(language.split(/[_.@-]/)[0]);
}

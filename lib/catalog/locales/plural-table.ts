/**
 * Each plural rule for whole numbers, as `[forms, expression, languages]`. They follow Unicode's CLDR, except that
 * the Romance languages have no form for "a million of", as is the custom in PO files.
 */
export const PLURAL_TABLE: readonly (readonly [number, string, string])[] = [
  [
    1,
    '0',
    'bm bo dz hnj id ig ii ja jbo jv kde kea km ko lkt lo ms my nqo osa sah ses sg su th to tpi vi wo yo yue zh',
  ],
  [
    2,
    'n != 1',
    `af an asa ast az bal bem bez bg brx ca ce cgg chr ckb da de dv ee el en eo es et eu fi fo fur fy gl gsw ha haw
    hu ia ie io it jgo jmc ka kaj kcg kk kkj kl ks ksb ku ky lb lg lij lld mas mgo ml mn mr nah nb nd ne nl nn nnh
    no nr ny nyn om or os pap ps pt-PT rm rof rwk saq sc scn sd sdh seh sn so sq ss ssy st sv sw syr ta te teo tig
    tk tn tr ts ug ur uz ve vec vo vun wae xh xog yi`,
  ],
  [2, 'n > 1', 'ak am as bho bn csw doi fa ff fr gu guw hi hy kab kn kok ln mg nso oc pa pcm pt si ti wa zu'],
  [2, 'n%10!=1 || n%100==11', 'is mk'],
  [2, 'n%10==4 || n%10==6 || n%10==9', 'ceb fil'],
  [2, 'n>=2 && (n<11 || n>99)', 'tzm'],
  [3, 'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2', 'cs sk'],
  [
    3,
    'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2',
    'be bs hr ru sr uk',
  ],
  [3, 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2', 'pl szl'],
  [3, 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2', 'lt'],
  [3, 'n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2', 'lv prg'],
  [3, 'n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2', 'ro'],
  [3, 'n==1 ? 0 : n==2 ? 1 : 2', 'he iu naq sat se sma smi smj smn sms'],
  [3, 'n==0 ? 0 : n==1 ? 1 : 2', 'blo cv ksh lag'],
  [3, 'n<=1 ? 0 : n<=10 ? 1 : 2', 'shi'],
  [4, 'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3', 'dsb hsb sl'],
  [4, 'n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3', 'gd'],
  [4, 'n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3', 'gv'],
  [4, 'n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n%10>=2 && (n%100<10 || n%100>=20) ? 2 : 3', 'sgs'],
  [5, 'n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4', 'ga'],
  [5, 'n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>=3 && n%100<=10) ? 2 : n%100>=11 && n%100<=19 ? 3 : 4', 'mt'],
  [
    5,
    'n%100/10==1 || n%100/10==7 || n%100/10==9 ? 4 : n%10==1 ? 0 : n%10==2 ? 1 : ' +
      'n%10==3 || n%10==4 || n%10==9 ? 2 : n!=0 && n%1000000==0 ? 3 : 4',
    'br',
  ],
  [6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5', 'ar ars'],
  [6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5', 'cy'],
  [
    6,
    'n==0 ? 0 : n==1 ? 1 : n%20==2 || n%1000000==100000 || (n%1000==0 && n%100000!=0 && ' +
      '(n%100000<=20000 || n%20000==0)) ? 2 : n%20==3 ? 3 : n%20==1 ? 4 : 5',
    'kw',
  ],
];

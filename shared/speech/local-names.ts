import { rewrite, table, type Rewrite } from './say';

/** Names that the built-in voice makes unrecognisable. An agency's own entry comes before these. */
const SOUNDS = table(`noaa Noah, fema Feema, gema Jeema, alea Aleeya,
  meigs Megs, scioto sigh-oh-tuh, chillicothe Chilla-cawthy, gallipolis Galla-police, bellefontaine Bell-fountain,
  wapakoneta Wappa-kanetta, glouster Glawster,
  mobile Mo-beel, opelika Opa-lyka, sylacauga Silla-cogga, conecuh Kuh-necka,
  dahlonega Duh-lonna-guh, taliaferro Tah-liver, ellijay Ella-jay,
  kenai Keen-eye, utqiagvik Oot-key-ahg-vick, wasilla Wah-silla, valdez Val-dees,
  unalakleet Yoona-la-cleat, soldotna Sole-dotna,
  manteo Mannio, rodanthe Ro-danthy`);

/** Names that are said one way here and another there, which the voice says as in the best-known place. */
const TWO_WAYS =
  table(`albany all-benny, arab ay-rab, beaufort bo-fert, bellaire bell-air, berlin burl-in, bertie burr-tee,
  cairo kay-roe, concord con-cord, delhi dell-high, houston house-ton, lafayette la-fay-it, lancaster lanka-stir,
  lima lie-muh, louisville lewis-ville, martinez martin-ez, medina muh-dye-nuh, milan my-lun, monticello monta-sello,
  rio rye-oh, russia roo-she, versailles ver-sales, vienna vie-enna`);

const NAME = new RegExp(String.raw`\b(?:${Object.keys({ ...SOUNDS, ...TWO_WAYS }).join('|')})\b(?=(.{0,12}))`, 'gi');

const ON_WHEELS =
  /^[ -](?:homes?|phones?|devices?|apps?|units?|command|clinics?|service|network|alerts?|number|data|hous)/i;

export const sayLocalNames: Rewrite = rewrite(NAME, (name, next) => {
  const key = name.toLowerCase();
  if (key === 'mobile' && (name === key || ON_WHEELS.test(next))) return name;
  const otherWay = TWO_WAYS[key];
  return otherWay ? [name, otherWay] : (SOUNDS[key] ?? name);
});

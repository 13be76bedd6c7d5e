import { Dice } from "./dice.js";
import { type Row, TABLES, type TableName, writeTable } from "./tables.js";

const SEED = 20240607;
const [CITIES, COUNTRIES, COMMUNITY_SIZE] = [5000, 50, 250];
const INTERESTS = `art baking birding board_games camping chess climbing coding cooking cycling dancing fishing football
  gardening golf hiking history jazz karaoke knitting movies museums opera painting photography poetry pottery reading
  rowing running sailing skiing surfing swimming tennis theatre travel wine writing yoga`.split(/\s+/);
const SYLLABLES =
  "al an ar be ca da del el fa go ha in ja ka la li lo ma mi na nor ol pe ra ri sa son ta ti ul va wen".split(" ");

export function personsAt(scale: number): number {
  return Math.round(100_000 * scale);
}

function* numbered(count: number, rest: (id: number) => Row): Iterable<Row> {
  for (let id = 1; id <= count; id++) yield [id, ...rest(id)];
}

function nameOf(dice: Dice, syllables: number): string {
  const name = Array.from({ length: syllables }, () => dice.pick(SYLLABLES)).join("");
  return name[0].toUpperCase() + name.slice(1);
}

/** People follow their community, their friends' friends and the famous. Nobody follows themselves, or anyone twice. */
function* follows(dice: Dice, persons: number): Iterable<Row> {
  // Communities are ranges of positions, which the ids must not give away.
  const idOrder = dice.permutation(persons);
  const byFame = dice.permutation(persons);
  const followed = Array.from({ length: persons }, (): number[] => []);
  const link = (fan: number, idol: number): Row => {
    followed[fan].push(idol);
    return [idOrder[fan] + 1, idOrder[idol] + 1, 2000 + dice.below(25)];
  };
  for (const fan of dice.permutation(persons)) {
    const community = fan - (fan % COMMUNITY_SIZE);
    const paretoDegree = Math.floor(11.35 / Math.sqrt(1 - dice.fraction()));
    for (let missing = Math.min(paretoDegree, 2000, persons >> 2); missing > 0; ) {
      const reason = dice.fraction();
      const isNeighbour = reason < 0.45;
      const idol: number | undefined = isNeighbour
        ? community + dice.below(Math.min(COMMUNITY_SIZE, persons - community))
        : reason < 0.65 && followed[fan].length > 0
          ? dice.pick(followed[dice.pick(followed[fan])])
          : byFame[dice.rankBelow(persons)];
      if (idol === undefined || idol === fan || followed[fan].includes(idol)) continue;
      yield link(fan, idol);
      missing--;
      if (isNeighbour && dice.fraction() < 0.2 && !followed[idol].includes(fan)) yield link(idol, fan);
    }
  }
}

function* interests(dice: Dice, persons: number): Iterable<Row> {
  for (let person = 1; person <= persons; person++) {
    const drawn = Array.from({ length: dice.below(6) }, () => 1 + dice.below(INTERESTS.length));
    for (const interest of new Set(drawn)) yield [person, interest];
  }
}

/** Scale 1 has 100,000 persons and 2.4 million `Follows` edges. */
export function writeSocialGraph(folder: string, scale: number): void {
  const [dice, persons] = [new Dice(SEED), personsAt(scale)];
  const rows: Record<TableName, Iterable<Row>> = {
    Person: numbered(persons, () => [
      `${nameOf(dice, 2)} ${nameOf(dice, 3)}`,
      18 + dice.below(63),
      dice.pick(["female", "male"]),
      dice.fraction() < 0.45,
    ]),
    City: numbered(CITIES, (id) => [nameOf(dice, 4), 1000 + Math.floor(9_000_000 / id)]),
    Country: numbered(COUNTRIES, () => [`${nameOf(dice, 3)}ia`]),
    Interest: numbered(INTERESTS.length, (id) => [INTERESTS[id - 1]]),
    Follows: follows(dice, persons),
    LivesIn: numbered(persons, () => [1 + dice.rankBelow(CITIES)]),
    CityIn: numbered(CITIES, () => [1 + dice.below(COUNTRIES)]),
    HasInterest: interests(dice, persons),
  };
  for (const table of TABLES) writeTable(folder, table, rows[table.name]);
}

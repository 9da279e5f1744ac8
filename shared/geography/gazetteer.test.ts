import { describe, expect, it } from 'vitest';
import { townKey } from './gazetteer';
import { findGazetteer } from './gazetteers';
import states from './generated/states.json' with { type: 'json' };

const named = (state: string, name: string) => findGazetteer(state).towns.filter((town) => town.name === name);

describe('the gazetteer', () => {
  it.each([
    ['13', 'Macon', ['13021']],
    ['39', 'Nelsonville', ['39009']],
    ['02', 'Utqiagvik', ['02185']],
    ['02', 'Kivalina', ['02188']],
    ['02', 'Adak', ['02016']],
    ['02', 'Valdez', ['02063']],
    ['37', 'Davidson', ['37119']],
    ['08', 'Lone Tree', ['08035']],
    ['02', 'Whittier', ['02063']],
    ['02', 'Kake', ['02198']],
    ['31', 'Offutt A F B', ['31153']],
    ['13', 'South Fulton', ['13121']],
    ['72', 'Ponce', ['72113']],
    ['66', 'Dededo', ['66010']],
    ['13', 'Jefferson', ['13157']],
    ['13', 'West Point', ['13285']],
    ['13', 'Georgetown', ['13051', '13239']],
  ])('in state %s has %s in %j, and no misplaced twin', (state, name, counties) => {
    expect(named(state, name).map((town) => town.counties[0])).toEqual(counties);
  });

  it.each([
    ['13', 'Atlanta', '13089'],
    ['39', 'Dublin', '39041'],
    ['37', 'Rocky Mount', '37065'],
    ['36', 'New York City', '36047'],
  ])('in state %s knows that %s may cross into %s', (state, name, county) => {
    expect(named(state, name)[0]?.counties).toContain(county);
  });

  it('gives a ZIP code every county that it serves', () => {
    const zip = findGazetteer('13').zipCodes.find(({ code }) => code === '30339');
    expect(zip).toMatchObject({ town: 'Atlanta', counties: ['13067', '13121'] });
  });

  it('has places in every state and territory, each in counties of that state', () => {
    for (const { fips, counties } of states) {
      const { towns, zipCodes } = findGazetteer(fips);
      const known = new Set(counties.map((county) => county.fips));
      expect(Math.min(towns.length, zipCodes.length), fips).toBeGreaterThan(0);
      expect([...towns, ...zipCodes].filter((place) => !place.counties.every((code) => known.has(code)))).toEqual([]);
    }
  });

  it('reads short forms as the words that they stand for', () => {
    expect(['Mt. Airy', 'Ft Payne', "St Mary's"].map(townKey)).toEqual(
      ['MOUNT AIRY', 'Fort Payne', 'Saint Marys'].map(townKey),
    );
  });
});

import { countiesCovered, describeLocations } from '@shared/geography/location';
import { readCountyList } from '@shared/geography/read-county-list';
import { removeCounties } from '@shared/geography/selection';
import { Button } from '@web/components/button';
import { TextAreaField } from '@web/components/field';
import { addInReach, type Outcome, type Picking, type Tool } from './picking';

function choose(picking: Picking, text: string): Outcome {
  const { geography } = picking;
  const list = readCountyList(geography, text);
  if (!list.ok) return { message: list.reason, isFault: true };
  const { locations, excepted, unmatched } = list.value;
  if (excepted) {
    const kept = removeCounties(geography, picking.locations, countiesCovered(geography, excepted));
    const said = addInReach(picking, locations, { locations: kept });
    return { message: `${said} Excepted: ${describeLocations(geography, excepted)}.` };
  }
  const said = addInReach(picking, locations);
  if (unmatched.length === 0) return { message: said };
  return {
    message: `${said} Not matched in ${geography.name}:`,
    details: unmatched.map((entry) => (entry.hint ? `${entry.text} (${entry.hint})` : entry.text)),
    isFault: true,
  };
}

function takeList(picking: Picking, list: string): void {
  picking.setSketch({ tool: 'Paste', list, outcome: choose(picking, list) });
}

/** What is pasted into the search may be towns, and "Macon" among them is not Macon County. */
export function offerList(picking: Picking, list: string): void {
  const read = readCountyList(picking.geography, list);
  if (!read.ok || read.value.unmatched.length === 0) {
    takeList(picking, list);
    return;
  }
  const message = 'Nothing was chosen: not all of that is counties. Check it below, or search for one place at a time.';
  picking.setSketch({ tool: 'Paste', list, outcome: { message, isFault: true } });
}

export function pasteTool(picking: Picking): Tool {
  const { list = '' } = picking.sketch;
  return {
    panel: (
      <>
        <TextAreaField
          label="Names or FIPS codes"
          rows={6}
          spellCheck={false}
          placeholder="From a spreadsheet or an e-mail"
          value={list}
          onChange={({ target }) => picking.setSketch({ list: target.value })}
        />
        <Button disabled={list.trim() === ''} onClick={() => takeList(picking, list)}>
          Choose these
        </Button>
      </>
    ),
  };
}

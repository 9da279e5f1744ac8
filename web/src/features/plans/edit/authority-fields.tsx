import type { ReactNode } from 'react';
import type { Authority, Grant } from '@shared/plans/authority';
import { freshAuthorityId } from '@shared/plans/authority-id';
import { countyNames } from '@shared/plans/matrix';
import { describeGrant } from '@shared/plans/rule-words';
import { listedCodes } from '@shared/plans/standing';
import { CheckGrid, codeOptions, countyOptions } from '@web/components/check-grid';
import { Choice, SelectField, TextField } from '@web/components/field';
import { FieldRow, Stack } from '@web/components/layout';
import { flag, text, type Editor } from './editor';
import { Entries } from './entries';
import { GrantFields } from './grant-fields';
import { LinesField } from './lines-field';
import { NEW } from './openings';

function Limits(editor: Editor<Authority>): ReactNode {
  const { plan, value, set, fault } = editor;
  const { reach, officials, byIpaws, listeningArea } = value;
  function limitIpaws(change: Partial<NonNullable<Authority['byIpaws']>>): void {
    const next = { ...NEW, ...byIpaws, ...change };
    set({ byIpaws: (next.events ?? next.ownCountyOnly) ? next : undefined });
  }
  return (
    <Stack>
      <CheckGrid
        label="Its reach"
        hint="The only counties that it may alert. With none, the whole state."
        options={countyOptions(plan.geography.counties)}
        chosen={reach?.counties}
        onChange={(counties) => set({ reach: counties.length > 0 ? { ...NEW, ...reach, counties } : undefined })}
      />
      {value.originator === 'EAS' && (
        <SelectField
          label="Beyond its listening area"
          value={listeningArea?.beyond ?? ''}
          onChange={({ target: { value: beyond } }) =>
            set({ listeningArea: beyond === 'warn' || beyond === 'refuse' ? { ...NEW, beyond } : undefined })
          }
        >
          <option value="">Allow</option>
          <option value="warn">Warn</option>
          <option value="refuse">Refuse</option>
        </SelectField>
      )}
      <CheckGrid
        label="By IPAWS, it sends stations only"
        hint="With none, any of its codes."
        options={codeOptions(listedCodes(plan))}
        chosen={byIpaws?.events}
        onChange={(events) => limitIpaws({ events: events.length > 0 ? events : undefined })}
      />
      <Choice
        label="By IPAWS, it alerts stations for its own county alone"
        checked={byIpaws?.ownCountyOnly ?? false}
        onChange={({ target }) => limitIpaws({ ownCountyOnly: target.checked || undefined })}
      />
      <LinesField
        label="Offices whose holders may act for it"
        lines={officials?.titles}
        error={fault('officials')}
        onChange={(titles) => set({ officials: titles.length > 0 ? { ...NEW, titles } : undefined })}
      />
      <TextField label="What to do when a code is refused" {...text(editor, 'refusal')} />
    </Stack>
  );
}

export function AuthorityFields({ isNew, ...editor }: Editor<Authority> & { isNew: boolean }): ReactNode {
  const { plan, value, set, fault } = editor;
  const summary = (grant: Grant): string =>
    grant.events.length === 0
      ? 'New rule'
      : `${grant.counties ? `For ${countyNames(plan, grant.counties)}: ` : ''}${describeGrant(plan, grant)}`;
  return (
    <>
      <FieldRow>
        <TextField
          label="Name"
          {...text(editor, 'name')}
          onChange={({ target }) =>
            set({ name: target.value, id: isNew ? freshAuthorityId(plan, target.value) : value.id })
          }
        />
        <SelectField label="Sends as" {...text(editor, 'originator')}>
          <option value="CIV">A civil authority (CIV)</option>
          <option value="EAS">A station (EAS)</option>
          <option value="WXR">The Weather Service (WXR)</option>
        </SelectField>
      </FieldRow>
      <Choice label="Each county has an agency of this kind" {...flag(editor, 'local')} />
      <p>The first rule that settles whether it sends a code wins. Failing that, it may ask as its rules say.</p>
      <Entries<Grant>
        plan={plan}
        noun="rule"
        entries={value.grants}
        blank={{ ...NEW, may: 'send', events: [], ownCountyOnly: value.local }}
        onChange={(grants) => set({ grants })}
        fault={(path) => fault(`grants.${path}`)}
        summary={summary}
        fields={(grant) => <GrantFields {...grant} local={value.local ?? false} />}
      />
      <details>
        <summary>Reach, routes and officials</summary>
        <Limits {...editor} />
      </details>
    </>
  );
}

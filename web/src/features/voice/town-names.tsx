import { useQuery } from '@tanstack/react-query';
import { Fragment, useState, type ReactNode } from 'react';
import { getPlan } from '@shared/api/plans';
import { getTownNamesHeard, markTownNamesHeard } from '@shared/api/town-names';
import { listPronunciations, PRONUNCIATION_ROLES } from '@shared/api/voices';
import type { StateGeography } from '@shared/geography/state';
import { pronunciationKey } from '@shared/speech/pronunciations';
import { Button } from '@web/components/button';
import { SelectField } from '@web/components/field';
import { FieldRow, Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { gazetteerQuery } from '@web/components/map/map-queries';
import { Badge, FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Time } from '@web/components/time';
import { useAction, useApi } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';
import { ListenButton } from '@web/state/sound/listen-button';
import { PronunciationForm } from './pronunciation-form';
import { loadSample } from './sample';
import styles from './voice.module.css';

function Names({ names }: { names: string[] }): ReactNode {
  const mayChange = useHolds(PRONUNCIATION_ROLES);
  const entries = useApi(listPronunciations, {}).data ?? [];
  const [mending, setMending] = useState<string>();
  return (
    <ul aria-label="Names" className={styles.names}>
      {names.map((written) => {
        const spoken = entries.find((entry) => pronunciationKey(entry.written) === pronunciationKey(written))?.spoken;
        return (
          <Fragment key={written}>
            <li>
              <ListenButton
                variant="quiet"
                aria-label={`Hear ${written}`}
                load={() => loadSample({ written, spoken: spoken ?? written })}
              >
                {written}
              </ListenButton>
              <small className={styles.sound}>{spoken}</small>
              {mayChange && (
                <Button variant="quiet" aria-label={`Mend ${written}`} onClick={() => setMending(written)}>
                  Mend
                </Button>
              )}
            </li>
            {mending === written && (
              <li className={styles.mending}>
                <PronunciationForm start={{ written, spoken: spoken ?? '' }} onDone={() => setMending(undefined)} />
              </li>
            )}
          </Fragment>
        );
      })}
    </ul>
  );
}

function CountyNames({ geography }: { geography: StateGeography }): ReactNode {
  const [fips, setFips] = useState(useSession().agency.county ?? '');
  const gazetteer = useQuery(gazetteerQuery(geography.fips));
  const county = geography.counties.find((each) => each.fips === fips);
  return (
    <>
      <FieldRow>
        <SelectField label="County" value={fips} onChange={({ target }) => setFips(target.value)}>
          {!county && <option value="">Choose…</option>}
          {geography.counties.map((each) => (
            <option key={each.fips} value={each.fips}>
              {each.fullName}
            </option>
          ))}
        </SelectField>
      </FieldRow>
      {county && (
        <Loaded query={gazetteer}>
          {({ towns }) => {
            const names = towns.filter(({ counties }) => counties.includes(fips)).map(({ name }) => name);
            return <Names names={[...new Set([county.name, ...names])]} />;
          }}
        </Loaded>
      )}
    </>
  );
}

function Heard(): ReactNode {
  const at = useApi(getTownNamesHeard, {}).data?.at;
  const mark = useAction(markTownNamesHeard);
  const mayMark = useHolds(markTownNamesHeard.access);
  return (
    <>
      <Row>
        {mayMark && (
          <Button busy={mark.isPending} onClick={() => mark.mutate({})}>
            They all sound right
          </Button>
        )}
        <span role="status">
          {at && (
            <Badge tone="good">
              Checked <Time at={at} />
            </Badge>
          )}
        </span>
      </Row>
      <FailureNotice error={mark.error} />
    </>
  );
}

/** For a quiet day: each name that an alert is likely to need, the largest place first. */
export function TownNames(): ReactNode {
  const plan = useApi(getPlan, { params: { id: useSession().agency.plan } });
  return (
    <Panel title="Town names" lead="Hear how the voice says each, and mend any that is wrong.">
      <Loaded query={plan}>{({ geography }) => <CountyNames geography={geography} />}</Loaded>
      <Heard />
    </Panel>
  );
}

import { useState, type ReactNode } from 'react';
import { countyLocation } from '@shared/geography/location';
import { findCounty } from '@shared/geography/state';
import type { Plan, Station } from '@shared/plans/plan';
import { byRole, isLocalPrimary } from '@shared/plans/relays';
import { countiesServed } from '@shared/plans/territory';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { AreaMap } from '@web/components/map/area-map';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { Cited } from './cited';
import { EditButton } from './edit/edit-button';
import { areaEdit, stationEdit } from './edit/openings';
import styles from './plan.module.css';

const SAME_SITE_DEGREES = 0.1;

interface Shown {
  name: string;
  counties: readonly string[];
}

/** Stations that share a site share a marker, so that their names do not overprint. */
function markersOf(stations: readonly Station[]): { label: string; at: [number, number] }[] {
  const markers: { label: string; at: [number, number] }[] = [];
  for (const { name, at } of stations) {
    if (!at) continue;
    const near = markers.find((marker) => Math.hypot(marker.at[0] - at[0], marker.at[1] - at[1]) < SAME_SITE_DEGREES);
    if (near) near.label += `, ${name}`;
    else markers.push({ label: name, at });
  }
  return markers;
}

export function Stations({ plan }: { plan: Plan }): ReactNode {
  const covered = plan.stations.flatMap(({ name, counties }) => (counties ? [{ name, counties }] : []));
  const [shown, show] = useState<Shown | undefined>(plan.areas[0] ?? covered[0]);
  const markers = markersOf(plan.stations);
  const names = (counties: readonly string[]): string =>
    counties.map((fips) => findCounty(plan.geography, fips)?.name).join(', ');
  // Two stations can share a call sign.
  const isShown = ({ name, counties }: Shown): boolean =>
    shown?.name === name && shown.counties.join() === counties.join();
  const shownArea = plan.areas.find(isShown);
  const toggle = ({ name, counties }: Shown): ReactNode => (
    <Button
      key={name}
      variant={isShown({ name, counties }) ? 'primary' : 'plain'}
      aria-pressed={isShown({ name, counties })}
      onClick={() => show({ name, counties })}
    >
      {name}
    </Button>
  );

  return (
    <Panel
      id="areas"
      title="Areas and stations"
      actions={
        <>
          <EditButton edit={areaEdit()}>Add an area</EditButton>
          <EditButton edit={stationEdit()}>Add a station</EditButton>
        </>
      }
    >
      {plan.notes
        .filter(({ aboutStations }) => aboutStations)
        .map(({ text, section }) => (
          <Notice key={text} tone="info">
            <Cited section={section}>{text}</Cited>
          </Notice>
        ))}
      {plan.areas.length > 0 && (
        <Row>
          {plan.areas.map(toggle)}
          {shownArea && <EditButton edit={areaEdit(shownArea)}>Edit {shownArea.name}</EditButton>}
        </Row>
      )}
      <div className={styles.atlas}>
        <div>
          {byRole(plan.stations).map(({ role, stations }) => (
            <details key={role} open={stations.some(isLocalPrimary)}>
              <summary>
                <b>{role}</b>{' '}
                <small>
                  ({stations.length}, {stations[0]?.section})
                </small>
              </summary>
              <Table label={`${role} stations`} columns={['Station', 'Tuning', 'Serves']}>
                {stations.map((station, index) => {
                  const counties = countiesServed(plan, station);
                  return (
                    <tr key={index}>
                      <th scope="row">
                        {counties ? toggle({ name: station.name, counties }) : station.name}{' '}
                        <EditButton edit={stationEdit(station)} of={`${station.name}, ${role}`} />
                      </th>
                      <td>
                        {station.frequency} <small>{station.place}</small>
                      </td>
                      <td>
                        {station.counties ? <small>{names(station.counties)}</small> : station.area}
                        {station.monitors && (
                          <div>
                            <small>Monitors {station.monitors.join(', ')}</small>
                          </div>
                        )}
                      </td>
                    </tr>
                  );
                })}
              </Table>
            </details>
          ))}
        </div>
        {(shown ?? markers.length > 0) && (
          <div className={styles.map}>
            <AreaMap
              geography={plan.geography}
              label={shown ? `${shown.name}: ${names(shown.counties)}` : 'Transmitter sites'}
              layers={
                shown
                  ? [{ label: shown.name, locations: shown.counties.map((fips) => countyLocation(fips)), tone: 'info' }]
                  : []
              }
              markers={markers}
            />
          </div>
        )}
      </div>
    </Panel>
  );
}

import { useMutation } from '@tanstack/react-query';
import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { describeChannels, type Channel } from '@shared/alert/channel';
import { phoneFacts } from '@shared/alert/phone';
import { shapeText } from '@shared/cap/cap-shapes';
import { capitalized } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Facts, Row } from '@web/components/layout';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import styles from './hand-over.module.css';

function Copyable({ name, text }: { name: string; text: string }): ReactNode {
  const copy = useMutation({ mutationFn: () => navigator.clipboard.writeText(text) });
  return (
    <div className={styles.piece}>
      <Button aria-label={`Copy: ${name}`} onClick={() => copy.mutate()}>
        {copy.isSuccess ? <Check /> : <Copy />} {copy.isSuccess ? 'Copied' : 'Copy'}
      </Button>
      <span>{text}</span>
      {copy.isError && <small role="alert">The browser would not copy it. Select the text and copy it yourself.</small>}
    </div>
  );
}

/** Each piece that another alerting tool asks for. `children` offers the whole as a file. */
export function HandOver(props: { alert: Alert; channels: Channel[]; children: ReactNode }): ReactNode {
  const { alert, channels, children } = props;
  const { draft } = alert;
  const shapes = draft.shapes ?? [];
  const shapeNames = shapes.map(({ kind }, index) => capitalized(kind) + (shapes.length > 1 ? ` ${index + 1}` : ''));
  const pieces = Object.entries({
    ...(channels.includes('phones') && phoneFacts(draft)),
    ...(channels.includes('weather-radio') && { 'For weather radio': draft.message?.trim() }),
    ...Object.fromEntries(shapes.map((shape, index) => [shapeNames[index] ?? '', shapeText(shape)])),
    'SAME codes': draft.locations.join(', '),
  });
  return (
    <Panel title="Copy this into another tool">
      <Notice tone="warning" title={`The studio has not alerted ${describeChannels(channels)}.`}>
        {shapes.length > 0 && 'Before you send it there, see that the other tool’s map shows the shape.'}
      </Notice>
      <Facts
        facts={Object.fromEntries(pieces.map(([name, text]) => [name, text && <Copyable name={name} text={text} />]))}
      />
      <Row>{children}</Row>
    </Panel>
  );
}

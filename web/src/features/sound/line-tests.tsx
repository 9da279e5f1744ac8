import { useMutation } from '@tanstack/react-query';
import { Square } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { LineCheck } from '@shared/same/receive/line-check';
import { Button } from '@web/components/button';
import { Choice } from '@web/components/field';
import { Columns, Row, Stack } from '@web/components/layout';
import { describeDbfs, LevelMeter } from '@web/components/level-meter';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useSession } from '@web/state/session';
import { useRoute } from '@web/state/sound/line';
import { useReturnInput } from '@web/state/sound/return-input';
import { CALIBRATION_TONES, checkLine, playTone, TONE_SECONDS, useTestSignal } from './test-signals';

type Test = (stop: AbortSignal) => Promise<LineCheck | undefined>;

const VERDICTS = {
  good: { tone: 'good', title: 'The line is good.', advice: '' },
  weak: { tone: 'warning', title: 'The return is weak.', advice: 'Raise the encoder level or the input’s gain.' },
  clipping: {
    tone: 'warning',
    title: 'The return is clipping.',
    advice: 'Lower the encoder level or the input’s gain.',
  },
} as const;

function LineCheckNotice({ check }: { check: LineCheck }): ReactNode {
  if (check.verdict === 'not-heard') {
    return (
      <Notice tone="failed" title="The sweep did not come back.">
        Check the cables, the channel and the system’s volume. A receiver on a station will not hear it, since only
        alerts are relayed.
      </Notice>
    );
  }
  const { tone, title, advice } = VERDICTS[check.verdict];
  return (
    <Notice tone={tone} title={title}>
      The sweep came back at {describeDbfs(check.levelDbfs)}, from {check.fromHz} to {check.toHz} Hz. {advice}
    </Notice>
  );
}

export function LineTests(): ReactNode {
  const practice = useSession().mode === 'practice';
  const route = useRoute('encoder');
  const listening = useReturnInput(({ status }) => status === 'listening');
  const { playback } = useTestSignal();
  const [armed, setArmed] = useState(false);
  const stopper = useRef<AbortController>(undefined);
  const test = useMutation({ mutationFn: (run: Test) => run((stopper.current = new AbortController()).signal) });
  const ready = route.ok && !practice && !test.isPending;

  // A test ends when its page is left, or Practice is chosen in another tab.
  useEffect(() => () => stopper.current?.abort(), [practice]);

  return (
    <Panel
      title="Test the line"
      lead={practice && 'Nothing reaches the encoder in Practice. Change mode to test the line.'}
    >
      <Columns>
        <Stack>
          <h3>Line check</h3>
          <p>Checks the cable and its level with a rising tone, which is not an alert signal.</p>
          <Row>
            <Button disabled={!ready || !listening} onClick={() => test.mutate(checkLine)}>
              Check the line
            </Button>
            {!listening && <small>It needs a return input.</small>}
          </Row>
        </Stack>
        <Stack>
          <h3>Calibration tones</h3>
          <p>One tone alone, for {TONE_SECONDS} seconds. 1050 Hz can wake weather radios.</p>
          <Choice
            label="The encoder and any radio link are off the air"
            checked={armed && !practice}
            disabled={!route.ok || practice}
            onChange={({ target }) => setArmed(target.checked)}
          />
          <Row>
            {CALIBRATION_TONES.map((tone) => (
              <Button
                key={tone.name}
                disabled={!ready || !armed}
                onClick={() => test.mutate((stop) => playTone(tone, stop))}
              >
                {tone.name}
              </Button>
            ))}
            <Button disabled={!test.isPending} onClick={() => stopper.current?.abort()}>
              <Square /> Stop
            </Button>
          </Row>
        </Stack>
      </Columns>
      <LevelMeter label="Level to the encoder" readPeak={() => playback?.peak() ?? 0} />
      <FailureNotice error={test.error} />
      {test.data && <LineCheckNotice check={test.data} />}
    </Panel>
  );
}

import { Component, type ReactNode } from 'react';
import { Button } from '@web/components/button';
import { FailureNotice } from '@web/components/notice';
import { Page } from '@web/components/page';
import { whenAirIsFree } from '@web/state/sound/air-lock';

const RELOAD_MS = 5000;

interface Props {
  /** Nobody is there to press Reload. */
  unattended?: boolean;
  children: ReactNode;
}

interface State {
  fault?: Error;
}

export class FaultBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(fault: Error): State {
    return { fault };
  }

  override componentDidCatch(): void {
    if (!this.props.unattended) return;
    setTimeout(() => whenAirIsFree(() => location.reload(), new AbortController().signal), RELOAD_MS);
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    return (
      <Page
        narrow
        title="This page could not be shown"
        lead="Your draft is kept. Check that the server is running. If an alert is playing, let it end before you reload."
        actions={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        <FailureNotice error={this.state.fault} />
      </Page>
    );
  }
}

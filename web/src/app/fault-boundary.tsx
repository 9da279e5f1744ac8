import { Component, type ReactNode } from 'react';
import { Button } from '@web/components/button';
import { FailureNotice } from '@web/components/notice';
import { Page } from '@web/components/page';

interface State {
  fault?: Error;
}

export class FaultBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(fault: Error): State {
    return { fault };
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

import { isPromptCorrection } from '@shared/follow-up/drafts';
import { readAlerts } from '@server/alerts/store';
import type { HasFixedVoice } from '@server/voices/voice-desk';

export const hasFixedVoice: HasFixedVoice = async (store, _caller, plan, draft) => {
  const [corrected] = await readAlerts(store, draft.follows ? [draft.follows.alertId] : []);
  return isPromptCorrection(plan, draft, corrected, store.now());
};

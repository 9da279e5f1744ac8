import { z } from 'zod';
import { DEFAULT_LEVEL_DBFS } from '@shared/same/generator';
import { CHANNELS } from '@web/same-worklet/playback';
import { stored } from '@web/state/stored';

export const LEVEL_DBFS = { min: -40, max: -1 };
export const MAX_LEAD_IN_SECONDS = 5;
/** Sound leaves three or four buffers late. The long one is the default, because a dropout ruins a burst. */
export const BUFFER_SECONDS = { long: 0.1, short: 0.05 };
const DEFAULT_MONITOR_LEVEL_DBFS = -18;

const device = z.object({ id: z.string().min(1), name: z.string() }).optional();
const level = z.number().min(LEVEL_DBFS.min).max(LEVEL_DBFS.max);

/** A bad value falls back alone: forgetting which device is the encoder would let a preview reach it. */
const settingsSchema = z.object({
  encoder: device,
  monitor: device.catch(undefined),
  returnInput: device.catch(undefined),
  /** The id of an encoder device that was shown to work although it looked as if it had not opened. */
  trustedId: z.string().optional().catch(undefined),
  levelDbfs: level.catch(DEFAULT_LEVEL_DBFS),
  monitorLevelDbfs: level.catch(DEFAULT_MONITOR_LEVEL_DBFS),
  channels: z.enum(CHANNELS).catch('both'),
  leadInSeconds: z.number().min(0).max(MAX_LEAD_IN_SECONDS).catch(0),
  bufferSeconds: z.literal(Object.values(BUFFER_SECONDS)).catch(BUFFER_SECONDS.long),
});

export type SoundSettings = z.infer<typeof settingsSchema>;

/** Device ids mean nothing to another browser, so these are not kept on the server. */
export const soundSettings = stored('eas-studio.sound', settingsSchema);
export const useSoundSettings = soundSettings.use;

/** For when the return input, or a person at the encoder, has heard a sound that seemed to go to the browser's stand-in for the device. */
export function trustEncoder(): void {
  soundSettings.update({ trustedId: soundSettings.read().encoder?.id });
}

/**
 * The folders of `server` and `shared`, from the top floor down. A folder imports only from the rows below its own, so
 * those that share a row know nothing of each other, and no cycle can form.
 */
export const FLOORS = {
  server: {
    entry: [['cli'], ['studio.ts']],
    'what uses a release': [['readiness'], ['training', 'backup']],
    release: [['release']],
    routes: [
      ['delivery/encoder', 'delivery/feed', 'delivery/hand', 'delivery/ipaws'],
      ['delivery/route.ts', 'delivery/outcomes.ts', 'cap'],
    ],
    'work between people': [['approvals', 'requests', 'templates', 'amendments', 'heard'], ['follow-up']],
    records: [
      ['audit', 'ipaws-account', 'live', 'voices', 'map', 'drafts', 'consoles'],
      ['alerts'],
      ['accounts'],
      ['plans'],
    ],
    ground: [
      ['http', 'log', 'settings', 'speech'],
      ['database', 'threads'],
      ['failure.ts', 'sha256.ts', 'version.ts'],
    ],
  },
  shared: {
    entry: [['api']],
    'what uses a release': [['training']],
    routes: [['cap']],
    'work between people': [['drafts'], ['approvals', 'requests', 'templates', 'advice', 'heard'], ['follow-up']],
    records: [['plans', 'log'], ['accounts', 'ipaws'], ['alert']],
    ground: [['speech', 'zones'], ['same'], ['audio', 'geography'], ['text'], ['result.ts']],
  },
};

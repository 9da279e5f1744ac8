import { pathToFileURL } from 'node:url';
import { BUILT_COMMAND, readyCheckout } from './checkout.js';

readyCheckout();
await import(pathToFileURL(BUILT_COMMAND).href);

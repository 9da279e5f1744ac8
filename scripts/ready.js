import { readyCheckout } from './checkout.js';

readyCheckout();

import { config } from 'zod';

// zod would otherwise try eval, which the Content-Security-Policy reports. This must run before any schema is made.
config({ jitless: true });

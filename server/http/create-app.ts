import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import swagger from '@fastify/swagger';
import websocket from '@fastify/websocket';
import Fastify, { type FastifyInstance } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import { parseWith } from '@shared/text/read-json';
import { VERSION } from '@server/version';
import { CallCounter } from './call-counter';
import { clientAddress } from './client-address';
import { requireOwnSite } from './origin';
import { answerWithProblem } from './problems';
import { Refusal } from './refusal';

export interface HttpOptions {
  /** The https address that people use beyond loopback. */
  origin?: URL | undefined;
  tls?: { cert: Buffer; key: Buffer } | undefined;
  /** The addresses or ranges of the proxies whose word is taken for a client's address. */
  proxies?: string[] | undefined;
}

const SELF = ["'self'"];
const NONE = ["'none'"];

const CONTENT_SECURITY_POLICY = {
  defaultSrc: NONE,
  scriptSrc: SELF,
  styleSrc: SELF,
  fontSrc: SELF,
  imgSrc: SELF,
  manifestSrc: SELF,
  connectSrc: SELF,
  formAction: SELF,
  baseUri: NONE,
  frameAncestors: NONE,
};

/** A server with no routes yet, and all that holds for every route. */
export async function createApp({ origin, tls, proxies }: HttpOptions): Promise<FastifyInstance> {
  const app = Fastify({
    ...(tls && { https: tls }),
    trustProxy: proxies ?? false,
    forceCloseConnections: true,
    requestTimeout: 120_000,
  });

  app.setErrorHandler(answerWithProblem);
  app.setValidatorCompiler<z.ZodType>(({ schema }) => (data) => {
    const parsed = parseWith(schema, data);
    return parsed.ok ? { value: parsed.value } : { error: new Refusal(400, parsed.reason) };
  });
  // Parsing an answer drops whatever its schema does not name.
  app.setSerializerCompiler<z.ZodType>(
    ({ schema }) =>
      (data) =>
        JSON.stringify(schema.parse(data)),
  );
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );

  await app.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: CONTENT_SECURITY_POLICY },
    strictTransportSecurity: origin !== undefined && { includeSubDomains: false },
  });
  await app.register(websocket, { options: { maxPayload: 1024 } });
  app.decorate('guestHosts', []);
  app.addHook('onRequest', (request) => requireOwnSite(request, origin));
  await app.register(rateLimit, {
    global: false,
    store: CallCounter,
    keyGenerator: (request) => request.caller?.person.id ?? request.knownAs ?? clientAddress(request),
    errorResponseBuilder: (_request, { max, after }) =>
      new Refusal(429, `That is over the limit of ${max} a minute. Try again in ${after}.`),
  });
  await app.register(swagger, {
    openapi: { openapi: '3.1.0', info: { title: 'EAS Studio', version: VERSION } },
    transform: jsonSchemaTransform,
  });
  return app;
}

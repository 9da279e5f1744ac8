import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

/** Serves the built page. Any address that a browser opens gets index.html, and the page's router takes it from there. */
export async function servePage(app: FastifyInstance, root: string | undefined): Promise<void> {
  if (root !== undefined) {
    await app.register(fastifyStatic, {
      root,
      cacheControl: false,
      setHeaders(response, path) {
        const namedByContent = /[\\/]assets[\\/][^\\/]+$/.test(path);
        response.setHeader('cache-control', namedByContent ? 'public, max-age=31536000, immutable' : 'no-cache');
      },
    });
  }
  app.setNotFoundHandler(({ method, url, headers }, reply) =>
    root !== undefined && method === 'GET' && !url.startsWith('/api/') && headers.accept?.includes('text/html')
      ? reply.sendFile('index.html')
      : reply.status(404).send({ message: 'There is nothing at that address. /api/openapi.json lists what there is.' }),
  );
}

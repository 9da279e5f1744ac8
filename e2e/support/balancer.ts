import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands in for a load balancer: each connection goes to the first of these loopback ports that takes it. */
export async function startBalancer(ports) {
  const sockets = new Set();

  function relay(client, [port, ...others]) {
    if (port === undefined) return client.destroy();
    const server = connect(port, '127.0.0.1');
    const tryNext = () => relay(client, others);
    server.once('error', tryNext).once('connect', () => {
      server.off('error', tryNext).on('error', () => undefined);
      server.on('close', () => client.destroy());
      client.on('close', () => server.destroy());
      client.pipe(server).pipe(client);
    });
  }

  const balancer = createServer((client) => {
    sockets.add(client.on('error', () => undefined));
    relay(client, ports);
  }).listen(0, '127.0.0.1');
  await once(balancer, 'listening');

  return {
    address: `http://127.0.0.1:${balancer.address().port}`,
    stop() {
      balancer.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

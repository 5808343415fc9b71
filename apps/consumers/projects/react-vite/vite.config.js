export default { server: { host: '127.0.0.1', port: 0 }, preview: { port: 0 } };

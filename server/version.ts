// eslint-disable-next-line no-restricted-imports -- package.json is in no layer.
export { version as VERSION } from '../package.json';

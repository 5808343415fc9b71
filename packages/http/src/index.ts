export { httpAdapter, type HttpOptions } from './http-adapter';

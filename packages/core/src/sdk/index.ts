export { DEFAULT_GROUP_TYPE } from './group-type';

/** For vendors that need a group's type, when the app gave none. */
export const DEFAULT_GROUP_TYPE = 'company';

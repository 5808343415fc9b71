export * from 'trackcue/amplitude';
export * from 'trackcue/core';
export * from 'trackcue/ga4';
export * from 'trackcue/http';
export * from 'trackcue/mixpanel';
export * from 'trackcue/mixpanel/http';
export * from 'trackcue/posthog';
export * from 'trackcue/segment';

import { own } from '@trackcue/core/internal';
import { CliError } from '../../../exit';

const REGIONS: Record<string, { app: string; data: string }> = {
  us: { app: 'https://mixpanel.com', data: 'https://data.mixpanel.com' },
  eu: { app: 'https://eu.mixpanel.com', data: 'https://data-eu.mixpanel.com' },
  in: { app: 'https://in.mixpanel.com', data: 'https://data-in.mixpanel.com' },
};

const USERNAME = 'MIXPANEL_SERVICE_ACCOUNT_USERNAME';
const SECRET = 'MIXPANEL_SERVICE_ACCOUNT_SECRET';

export interface AccountOptions {
  project?: string;
  region?: string;
  host?: string;
}

export interface Account {
  projectId: string;
  appHost: string;
  dataHost: string;
  authorization: string;
  /** Masks the credentials in text from elsewhere, such as a server's error. */
  conceal(text: string): string;
}

/** The credentials come only from the environment, where no shell history or process list has them. */
export function readAccount(options: AccountOptions, env = process.env): Account {
  const read = (name: string): string => env[name]?.trim() ?? '';
  const missing = [USERNAME, SECRET].filter((name) => !read(name));
  if (missing.length) {
    const where = "Mixpanel makes service accounts in the organization's settings.";
    throw new CliError(`Set ${missing.join(' and ')} in the environment. ${where}`);
  }
  const projectId = options.project ?? read('MIXPANEL_PROJECT_ID');
  if (!/^\d+$/.test(projectId))
    throw new CliError(
      "Give the project's number, not its token, with --project or MIXPANEL_PROJECT_ID.",
    );
  const region = (options.region ?? (read('MIXPANEL_REGION') || 'us')).toLowerCase();
  const hosts = own(REGIONS, region === 'india' ? 'in' : region);
  if (!hosts) throw new CliError('The region must be us, eu or in.');
  const host = options.host ?? (read('MIXPANEL_HOST') || undefined);
  const token = Buffer.from(`${read(USERNAME)}:${read(SECRET)}`).toString('base64');
  return {
    projectId,
    appHost: host === undefined ? hosts.app : checkedHost(host),
    dataHost: host === undefined ? hosts.data : checkedHost(host),
    authorization: `Basic ${token}`,
    conceal: (text) =>
      [token, read(SECRET), read(USERNAME)]
        .sort((a, b) => b.length - a.length)
        .reduce((masked, secret) => masked.replaceAll(secret, '***'), text),
  };
}

function checkedHost(host: string): string {
  const url = URL.canParse(host) ? new URL(host) : undefined;
  const isLocal =
    url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (!url || url.username || url.password || !(url.protocol === 'https:' || isLocal)) {
    throw new CliError(
      'The host must be an https:// address with no password in it. Plain http:// would expose ' +
        'the service account, so it is only for this machine.',
    );
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}

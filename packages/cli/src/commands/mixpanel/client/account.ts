import { own } from '@trackcue/core/internal';
import { CliError } from '../../../exit';

type Hosts = Record<'app' | 'data' | 'api', string>;

const REGIONS: Record<string, Hosts> = {
  us: { app: 'mixpanel.com', data: 'data.mixpanel.com', api: 'api.mixpanel.com' },
  eu: { app: 'eu.mixpanel.com', data: 'data-eu.mixpanel.com', api: 'api-eu.mixpanel.com' },
  in: { app: 'in.mixpanel.com', data: 'data-in.mixpanel.com', api: 'api-in.mixpanel.com' },
};

const USERNAME = 'MIXPANEL_SERVICE_ACCOUNT_USERNAME';
const SECRET = 'MIXPANEL_SERVICE_ACCOUNT_SECRET';

export interface AccountOptions {
  project?: string;
  region?: string;
  host?: string;
  workspace?: string;
}

export interface Account {
  projectId: string;
  /** Queries need one where the project has Data Views. */
  workspaceId?: string;
  appHost: string;
  dataHost: string;
  apiHost: string;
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
  const hostOf = (kind: keyof Hosts): string =>
    host === undefined ? `https://${hosts[kind]}` : checkedHost(host);
  const token = Buffer.from(`${read(USERNAME)}:${read(SECRET)}`).toString('base64');
  return {
    projectId,
    workspaceId: options.workspace ?? (read('MIXPANEL_WORKSPACE_ID') || undefined),
    appHost: hostOf('app'),
    dataHost: hostOf('data'),
    apiHost: hostOf('api'),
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

declare const posthog: { capture(event: string, data: object): void };

function trackLink(href: string, section?: string) {
  posthog.capture('link_clicked', { href, section });
}

trackLink('/');
trackLink('/docs/install', 'Docs');

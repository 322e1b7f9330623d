// The conversation with the OpenID Connect provider: the authorization code flow, with PKCE.
import type { ClientAuth, Configuration, UserInfoResponse } from 'openid-client';
import type { Challenge } from '@/core/accounts/challenges';
import { config } from '@/lib/config';
import { messageOf, Refusal } from '@/lib/errors';
import { log } from '@/lib/log';
import { msg } from '@/lib/messages';
import { singleton } from '@/lib/singleton';
import type { SsoSettings } from '@/lib/sso-settings';
import { fromNow, hasPassed, HOUR } from '@/lib/time';

type Client = typeof import('openid-client');
type Checks = Omit<Challenge<'sso'>['detail'], 'next'>;

const TIMEOUT_SECONDS = 10;

const discovered = singleton('ssoProvider', () => ({
  last: undefined as { provider: Configuration; until: Date } | undefined,
}));

export interface Visitor {
  subject: string;
  /** Names that they go by. These are the provider's unverified word, so they never identify an account. */
  profile(): Promise<UserInfoResponse>;
}

export function ssoSettings(): SsoSettings {
  const { sso } = config();
  if (!sso) throw new Refusal('not-found', 'Sso.notSetUp');
  return sso;
}

/** The library's own also escapes `-`, `_` and `.`, which providers that do not unescape then fail to recognise. */
function basicAuth(secret: string): ClientAuth {
  return (_server, { client_id }, _body, headers) =>
    headers.set('authorization', `Basic ${btoa([client_id, secret].map(encodeURIComponent).join(':'))}`);
}

async function discover(
  client: Client,
  { issuer, clientId, clientSecret, clientAuth }: SsoSettings,
): Promise<Configuration> {
  if (discovered.last && !hasPassed(discovered.last.until)) return discovered.last.provider;
  const withSecret = clientAuth === 'post' ? client.ClientSecretPost : basicAuth;
  const provider = await client.discovery(
    new URL(issuer),
    clientId,
    undefined,
    clientSecret ? withSecret(clientSecret) : client.None(),
    // The settings allow plain HTTP on loopback alone.
    { timeout: TIMEOUT_SECONDS, execute: issuer.startsWith('http:') ? [client.allowInsecureRequests] : [] },
  );
  discovered.last = { provider, until: fromNow(HOUR) };
  return provider;
}

/** Messages and error codes only: the library's errors also carry whole answers, tokens included. */
function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return messageOf(error);
  const code = 'error' in error && typeof error.error === 'string' ? ` (${error.error})` : '';
  const status = 'status' in error && typeof error.status === 'number' ? ` (HTTP ${error.status})` : '';
  return `${error.message}${code}${status}${error.cause instanceof Error ? `: ${reasonFor(error.cause)}` : ''}`;
}

async function withProvider<T>(work: (client: Client, provider: Configuration) => Promise<T>): Promise<T> {
  const settings = ssoSettings();
  const client = await import('openid-client');
  try {
    return await work(client, await discover(client, settings));
  } catch (error) {
    if (error instanceof client.AuthorizationResponseError && error.error === 'access_denied') {
      throw new Refusal('forbidden', msg('Sso.cancelled', { provider: settings.name }));
    }
    log().warn({ issuer: settings.issuer, reason: reasonFor(error).slice(0, 500) }, 'Single sign-on failed');
    throw new Refusal('unavailable', msg('Sso.failed', { provider: settings.name }));
  }
}

/** Where to send the browser, and what its answer must then be checked against. */
export function askProvider(redirectUri: string): Promise<{ url: string; checks: Checks }> {
  return withProvider(async (client, provider) => {
    const [verifier, state, nonce] = [client.randomPKCECodeVerifier(), client.randomState(), client.randomNonce()];
    const url = client.buildAuthorizationUrl(provider, {
      redirect_uri: redirectUri,
      scope: 'openid profile',
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      state,
      nonce,
    });
    return { url: url.href, checks: { verifier, state, nonce, redirectUri } };
  });
}

/** `query` is what the provider sent the browser back with. */
export function hearProvider(query: string, { verifier, state, nonce, redirectUri }: Checks): Promise<Visitor> {
  return withProvider(async (client, provider) => {
    const tokens = await client.authorizationCodeGrant(provider, new URL(redirectUri + query), {
      pkceCodeVerifier: verifier,
      expectedState: state,
      expectedNonce: nonce,
    });
    const claims = tokens.claims();
    if (!claims || !/^[^\p{Cc}\p{Cs}]{1,255}$/u.test(claims.sub)) throw new Error('The ID token has no usable subject');
    const isComplete = 'preferred_username' in claims || !provider.serverMetadata().userinfo_endpoint;
    return {
      subject: claims.sub,
      profile: async () =>
        isComplete ? claims : withProvider(() => client.fetchUserInfo(provider, tokens.access_token, claims.sub)),
    };
  });
}

import { z } from 'zod';
import { t } from '@/lib/messages';

export interface SsoSettings {
  issuer: string;
  clientId: string;
  clientSecret: string | undefined;
  clientAuth: 'basic' | 'post';
  /** What people know the provider as. */
  name: string;
  signUp: boolean;
}

/** TLS is what shows that an ID token came from the provider, so plain HTTP is for loopback alone. */
function isIssuer(text: string): boolean {
  if (!URL.canParse(text) || /[?#@]|\/\.well-known\//.test(text)) return false;
  const { protocol, hostname } = new URL(text);
  return protocol === 'https:' || (protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname));
}

export const ssoShape = z.object({
  OIDC_ISSUER: z
    .string()
    .refine(isIssuer, 'must be the provider’s https:// issuer address, without /.well-known/…')
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_CLIENT_AUTH: z.enum(['basic', 'post'], 'must be basic or post').default('basic'),
  OIDC_NAME: z.string().max(40, 'must be at most 40 characters').optional(),
  OIDC_SIGNUP: z.stringbool({ error: 'must be true or false' }).default(false),
});

export function readSso(set: z.output<typeof ssoShape>): SsoSettings | undefined {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = set;
  if (!issuer && !clientId && !clientSecret) return undefined;
  if (!issuer || !clientId) throw new Error('Single sign-on needs both OIDC_ISSUER and OIDC_CLIENT_ID.');
  return {
    issuer: new URL(issuer).href,
    clientId,
    clientSecret,
    clientAuth: set.OIDC_CLIENT_AUTH,
    get name() {
      return set.OIDC_NAME ?? t('Sso.defaultName');
    },
    signUp: set.OIDC_SIGNUP,
  };
}

export const PASSWORD = 'correct horse';

export function basic(name, secret = PASSWORD) {
  return `Basic ${Buffer.from(`${name}:${secret}`).toString('base64')}`;
}

/** Calls the server over HTTP as one caller. A body that is not text or bytes is sent as JSON. */
export function client(url, standing: Record<string, string> = {}) {
  async function send(method, path, body?, headers = {}) {
    const raw =
      body === undefined || typeof body === 'string' || body instanceof Uint8Array || body instanceof FormData;
    const response = await fetch(url + path, {
      method,
      redirect: 'manual',
      headers: { ...(!raw && { 'content-type': 'application/json' }), ...standing, ...headers },
      body: raw ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const json: any =
      text && /[/+]json/.test(response.headers.get('content-type') ?? '') ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, text, body: json };
  }

  /** For setting a scene: gives the body, and throws unless the call succeeds. */
  async function must(method, path, body?) {
    const answer = await send(method, path, body);
    if (answer.status >= 300) throw new Error(`${method} ${path} gave ${answer.status}: ${answer.text}`);
    return answer.body;
  }

  return {
    headers: standing,
    send,
    must,
    get: (path, headers?) => send('GET', path, undefined, headers),
    post: (path, body?, headers?) => send('POST', path, body, headers),
    put: (path, body, headers?) => send('PUT', path, body, headers),
    patch: (path, body, headers?) => send('PATCH', path, body, headers),
    delete: (path, headers?) => send('DELETE', path, undefined, headers),
    /** Items are texts, or whole item objects. */
    newList: (title, items: any[] = [], more = {}) =>
      must('POST', '/api/checklists', {
        title,
        checklistItems: items.map((item) => (typeof item === 'string' ? { itemText: item } : item)),
        ...more,
      }),
    texts: async (listId) =>
      (await must('GET', `/api/checklists/${listId}`)).checklistItems.map((item) => item.itemText),
  };
}

export type Client = ReturnType<typeof client>;

/** The callers of a server whose admin is `admin`. `addAccount` gives the new id, or nothing if the name is taken. */
export function callers(url, addAccount?: (name: string) => Promise<number | undefined>) {
  const admin = client(url, { authorization: basic('admin') });
  const names = new Set();
  addAccount ??= async (name) => {
    const { status, text, body } = await admin.post('/api/users', { name, password: PASSWORD });
    if (status !== 201 && status !== 409) throw new Error(`Could not make ${name}: ${text}`);
    return body.userId;
  };
  return {
    admin,
    nobody: client(url),
    bearer: (secret) => client(url, { authorization: `Bearer ${secret}` }),
    /** A new account, calling with its password. A name that is taken gets a number. */
    async newUser(wanted = 'alice') {
      for (let name = wanted, count = 2; ; name = `${wanted}${count++}`) {
        if (names.has(name)) continue;
        names.add(name);
        const userId = await addAccount(name);
        if (userId) return { ...client(url, { authorization: basic(name) }), name, userId };
      }
    },
  };
}

export type User = Awaited<ReturnType<ReturnType<typeof callers>['newUser']>>;

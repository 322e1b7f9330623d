/**
 * Next draws a server action's answer while it arrives, so one that the network cuts short replaces the page with an
 * error. Read whole first, it fails as a request does, which every caller is ready for.
 */
export function awaitWholeAnswers(signal: AbortSignal): void {
  const own = window.fetch;
  window.fetch = async (input, init) => {
    const response = await own(input, init);
    if (new Headers(init?.headers).has('next-action')) await response.clone().arrayBuffer();
    return response;
  };
  signal.addEventListener('abort', () => (window.fetch = own));
}

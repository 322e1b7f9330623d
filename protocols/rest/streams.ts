/** Pulls a chunk only when the client is ready for one. */
export function streamOf(chunks: AsyncGenerator<string>): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = (await chunks.next()) as IteratorResult<string, undefined>;
        if (done) controller.close();
        else controller.enqueue(Buffer.from(value));
      },
      cancel: async () => void (await chunks.return(undefined)),
    },
    { highWaterMark: 0 },
  );
}

/** RFC 6266. What a file system or a header could misread goes, and old clients get an ASCII stand-in. */
export function attachment(title: string, extension: string): string {
  const words = title.replace(/[\p{Cc}\p{Bidi_Control}\s"%*/:<>?\\|]+/gu, ' ').replace(/^[ .]+/, '');
  const name = [...words].slice(0, 60).join('').trim() || 'list';
  const ascii = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w .,()+-]+/g, '_');
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${ascii}.${extension}"; filename*=UTF-8''${encoded}.${extension}`;
}

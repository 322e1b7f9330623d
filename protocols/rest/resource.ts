// What a resource declares. The pipeline decides everything else.
import type { z } from 'zod';
import type { Actor } from '@/core/actor';
import type { Content, HttpRequest } from '@/protocols/http';

export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;
export type Method = (typeof METHODS)[number];

export interface Call<Query = unknown, Body = unknown> {
  request: HttpRequest;
  url: URL;
  params: Record<string, string>;
  /** Not for an `open` operation, which may have none. */
  actor: Actor;
  /** For an operation that is open to anyone. */
  caller: Actor | undefined;
  query: Query;
  body: Body;
}

/** Which version of a resource this is. The pipeline makes an entity tag from it for each representation. */
export interface ResourceState {
  tag: string;
  modified?: Date;
  /** The caller may not change it, which is said before a failed precondition is. */
  readOnly?: boolean;
}

export interface Answer<T> {
  value: T;
  /** Without one, the tag of a GET is a hash of its body. */
  state?: ResourceState;
  /** The path of what was made, under /api. Makes the status 201. */
  created?: string;
  /** The `cursor` of the next page. */
  next?: string;
}

/** What a representation with its own request documents and query parameters adds. */
export interface Dialect {
  /** The name of the thing that it wraps, for OpenAPI. */
  type: string;
  cursorParameter: string;
  /** The query string in the operation's own terms. */
  query(url: URL): string;
  /** Whether the answer holds other resources, which the state does not cover. */
  showsOthers(url: URL): boolean;
  /** A request document as the JSON that the operation's codec reads. */
  unwrap(json: unknown, call: Call): unknown;
  /** Points a refusal of that JSON at the document. */
  relocate(error: unknown): unknown;
}

/** A form of the answer other than plain JSON, chosen by Accept. */
export interface Representation<T> {
  mediaType: string;
  /** Tells its entity tags from the others'. Letters only. */
  name: string;
  render(answer: Answer<T>, call: Call): Promise<Content> | Content;
  dialect?: Dialect;
}

export interface Endpoint<Query = unknown, Body = unknown, T = unknown> {
  summary: string;
  description?: string;
  /** Needs no credentials: always, or when the settings say so. */
  open?: boolean | (() => boolean);
  /** Refuses callers who may never use it, before their input is looked at. */
  guard?(actor: Actor): unknown;
  /** Unknown parameters are refused. */
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** Also takes the body as a real form post. */
  forms?: boolean;
  /** In place of `body`: the handler gets the bytes, of any type, as its body. */
  upload?: { maxBytes: number };
  /** Encodes the answer's value. An operation with neither this nor `produces` answers 204. */
  returns?: z.ZodType<T>;
  /** Whether it may answer 201. */
  creates?: 'always' | 'sometimes';
  offers?: Representation<T>[];
  /** The media types of a handler that makes its own Response. */
  produces?: string[];
  /** How long an Idempotency-Key is remembered, if longer than a day. */
  replayDays?: number;
  /** What a retry gets in place of a JSON answer that is too large to keep. Without it, it is sent to the resource. */
  abridge?(json: string): string;
  /** Runs before the write's transaction, for a check whose failure must be recorded and not rolled back. */
  before?(call: Call<Query, Body>): Promise<unknown>;
  handle(call: Call<Query, Body>): Promise<Answer<T> | Response | undefined> | Promise<void>;
}

export interface Resource extends Partial<Record<Method, Endpoint>> {
  /** As in OpenAPI: `/api/checklists/{id}`. */
  path: string;
  /** Refuses callers who may use none of its methods. */
  guard?(actor: Actor): unknown;
  /**
   * A cheap look at the current version, which refuses as a GET would. It lets a GET be answered from the cache or with
   * 304, and inside a write it must lock what it read. Without it, preconditions are checked against a hash of GET.
   */
  state?(call: Call): Promise<ResourceState>;
  /** Where a browser that asks for HTML is sent. */
  page?(call: Call): Promise<string>;
}

/** Checks a handler against its codecs. */
export function endpoint<Query = undefined, Body = undefined, T = undefined>(
  declared: Endpoint<Query, Body, T>,
): Endpoint {
  return declared;
}

import type { UserActor } from '@/core/actor';
import type { HttpRequest } from '@/protocols/http';
import type { DavTarget } from './paths';

/** A signed-in request for one kind of thing. */
export interface DavCall<Kind extends DavTarget['kind'] = DavTarget['kind']> {
  request: HttpRequest;
  actor: UserActor;
  target: DavTarget & { kind: Kind };
}

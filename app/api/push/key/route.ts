import { route } from '@/protocols/rest/pipeline';
import { pushKey } from '@/protocols/rest/resources/push';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(pushKey);

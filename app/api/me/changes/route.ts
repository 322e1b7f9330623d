import { route } from '@/protocols/rest/pipeline';
import { meChanges } from '@/protocols/rest/resources/me';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(meChanges);

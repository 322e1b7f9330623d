import { route } from '@/protocols/rest/pipeline';
import { events } from '@/protocols/rest/resources/events';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(events);
